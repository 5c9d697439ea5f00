# What the stage files share. Each declares its steps with plan.add; rules/jobs.smk makes them rules.

from contextlib import contextmanager

from trotos.errors import InputError
from trotos.workflow.plan import PAPERS, Plan
from trotos.workflow.recipes import add_analysis, add_exhibits, add_study_exhibits
from trotos.workflow.specs import clear_leftovers, failures, fingerprint, write_spec
from trotos.workflow.revision import revision


@contextmanager
def plain_errors():
    try:
        yield
    except InputError as error:
        sys.exit(f"error: {error}")


def for_report(path, step):
    """Mark figures and the report for Snakemake's own --report."""
    return report(path, category=step.group or "report") if path.endswith((".svg", ".html")) else path
