"""The report on the five papers."""

from collections import Counter
from functools import cache
from pathlib import PurePosixPath

from trotos.audit.provenance import Chain
from trotos.formats.job import Job
from trotos.report.dag import layout
from trotos.report.html import data_uri, environment, load_exhibit, read_provenance, read_records, read_rows


def assumptions_in(chain: Chain, assumptions: dict) -> list[str]:
    """An assumption enters through a setting, a file or a function, and affects whatever has that in its chain."""
    used = {*chain.settings, *chain.sources, *chain.functions}
    return [key for key, assumption in assumptions.items() if used & set(assumption["through"])]


def source_files(job: Job) -> dict[str, dict]:
    files = {}
    for register in job.inputs("raw/", "tables.yaml"):
        for table, about in job.yaml(register).items():
            if job.has(name := f"{PurePosixPath(register).parent}/{table}.csv"):
                content = job.path(name).read_bytes()
                files[name] = {
                    "note": "",
                    "repairs": [],
                    **about,
                    "sha256": job.spec["sources"][name][1],
                    "download": data_uri(content),
                    "text": content.decode("utf-8", "replace"),
                }
    for name in job.inputs("records/") + job.inputs("events/"):
        checksum = job.spec["sources"][name][1]
        files[name] = {
            "source": "A record named in the config",
            "note": "",
            "repairs": [],
            "sha256": checksum,
            "download": "",
            "text": "",
        }
    return files


def run(job: Job) -> None:
    provenance, templates, guide = read_provenance(job), environment(job), job.yaml("report/catalogue/guide.yaml")
    ledger = read_records(job, "results/ledger.csv")
    marks: dict[tuple[str, str], dict] = {}
    for entry in ledger:
        marks.setdefault((entry["paper"], entry["exhibit"]), {})[entry["row"], entry["column"]] = entry

    @cache
    def cells(paper: str, exhibit: str) -> dict:
        header, *rows = read_rows(job, f"results/{paper}/exhibits/{exhibit}.csv")
        return {(row[0], column): cell for row in rows for column, cell in zip(header, row, strict=True)}

    def fill(text: str, paper: str) -> str:
        """Numbers in prose come from results; one that an edit has removed reads as nan."""
        lookups = {
            "value": lambda exhibit, row, column="value": float(cells(paper, exhibit).get((row, column)) or "nan"),
            "printed": lambda exhibit, row, column="value": float(
                marks[paper, exhibit].get((row, column), {}).get("printed", "nan")
            ),
            "count": lambda exhibits, verdict, row="", column="": sum(
                entry["verdict"] == verdict and row in entry["row"] and column in entry["column"]
                for exhibit in exhibits.split()
                for entry in marks[paper, exhibit].values()
            ),
        }
        return templates.from_string(text).render(lookups) if "{{" in text else text

    groups = {}
    for name in job.inputs("report/catalogue/"):
        if (group := PurePosixPath(name).stem) == "guide":
            continue
        catalogue = job.yaml(name)
        for key, about in catalogue["exhibits"].items():
            title = about.get("title") or key.replace("_", " ").capitalize()
            exhibit = load_exhibit(
                job,
                provenance,
                f"results/{group}/exhibits/{key}",
                {"stage": "", **about, "title": title, "id": f"{group}-{key}"},
            )
            exhibit |= {
                "marks": marks.get((group, key), {}),
                "assumptions": assumptions_in(exhibit["chain"], guide["assumptions"]),
            }
            exhibit["label"] = title if exhibit["stage"] else f"{catalogue['citation']}, {title}"
            catalogue["exhibits"][key] = exhibit
        if job.has(text := f"results/{group}/exhibits/text.csv"):
            about = {
                "id": f"{group}-text",
                "title": "Numbers in the text",
                "caption": "Results that the paper gives in its running text.",
            }
            catalogue["text"] = load_exhibit(
                job, provenance, text.removesuffix(".csv"), about | {"marks": marks[group, "text"]}
            )
            catalogue["text"]["rows"] = [
                [row, cells(group, "text").get((row, "value"), "")] for row, _ in marks[group, "text"]
            ]
            catalogue["text"]["decimals"] = {}
            catalogue["text"]["assumptions"] = assumptions_in(catalogue["text"]["chain"], guide["assumptions"])
        for finding in catalogue["findings"]:
            finding["text"] = fill(finding["text"], group)
        catalogue["advice"] = [fill(text, group) for text in catalogue.get("advice", [])]
        catalogue["verdicts"] = Counter(entry["verdict"] for entry in ledger if entry["paper"] == group)
        catalogue["statuses"] = Counter(
            exhibit["status"] for exhibit in catalogue["exhibits"].values() if not exhibit["stage"]
        )
        groups[group] = catalogue
    groups = dict(sorted(groups.items(), key=lambda item: item[1]["order"]))
    page = templates.get_template("papers.html").render(
        groups=groups,
        papers={key: group for key, group in groups.items() if "text" in group},
        guide=guide,
        exhibits=[exhibit for group in groups.values() for exhibit in group["exhibits"].values()],
        ledger=ledger,
        ledger_download=data_uri(job.path("results/ledger.csv").read_bytes()),
        verdicts=Counter(entry["verdict"] for entry in ledger),
        sources=source_files(job),
        warnings=provenance.warnings(),
        dag=layout(provenance),
        receipts=provenance.receipts,
    )
    job.write_text("report.html", page)
