# trotos: from survey tables to one report. `snakemake --list-target-rules` names the targets.

import sys
from pathlib import Path

from snakemake.utils import min_version

min_version("9.20")
sys.dont_write_bytecode = True  # an installed package is never written to
sys.path.insert(0, str(Path(workflow.basedir, "scripts")))


configfile: Path(workflow.basedir, "config", "config.yaml")


include: "rules/common.smk"


with plain_errors():
    plan = Plan(config)

    include: "rules/harmonise.smk"
    include: "rules/intensity.smk"
    include: "rules/fragility.smk"
    include: "rules/analysis.smk"
    include: "rules/hybrid.smk"
    include: "rules/loss.smk"
    include: "rules/exhibits.smk"
    include: "rules/report.smk"
    include: "rules/jobs.smk"


rule all:
    """The report and the manifest of everything behind it."""
    default_target: True
    input:
        plan.locate("results/manifest.json"),
