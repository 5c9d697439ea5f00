"""The report on a study."""

import yaml

from trotos.formats.job import Job
from trotos.report.dag import layout
from trotos.report.html import environment, load_exhibit, read_provenance


def run(job: Job) -> None:
    provenance, catalogue = read_provenance(job), job.yaml("report/study.yaml")
    exhibits = [
        load_exhibit(job, provenance, f"results/exhibits/{key}", {**about, "id": key})
        for key, about in catalogue["exhibits"].items()
        if job.has(f"results/exhibits/{key}.csv")
    ]
    sources = {
        name: {"source": "", "sha256": checksum}
        for receipt in provenance.receipts.values()
        for name, checksum in receipt["inputs"].items()
        if not name.startswith("results/")
    }
    study = {key: value for key, value in job.setting("study").items() if value}
    page = (
        environment(job)
        .get_template("study.html")
        .render(
            title=study.get("title", "A trotos study"),
            exhibits=[exhibit for exhibit in exhibits if exhibit["rows"]],
            sources=sources,
            statuses=catalogue["statuses"],
            warnings=provenance.warnings(),
            dag=layout(provenance),
            receipts=provenance.receipts,
            settings=yaml.safe_dump(study, allow_unicode=True),
        )
    )
    job.write_text("report.html", page)
