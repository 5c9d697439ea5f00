import shutil
import zipfile

from rocrate.rocrate import ROCrate

from support import Project, checksums


def test_the_archive_is_a_crate_that_rebuilds_to_the_same_bytes_anywhere(built, project, tmp_path):
    """The rebuild also has a folder with spaces and Greek letters, one core, and another locale and hash seed."""
    assert project.build("archive") == {"write_archive"}
    elsewhere = Project(tmp_path / "έργο Αθήνα 1999")
    with zipfile.ZipFile(project.results / "archive.zip") as archive:
        archive.extractall(elsewhere.root)
        packed = set(archive.namelist())
    crate = ROCrate(elsewhere.root)
    assert {entity.id for entity in crate.data_entities} == packed - {"ro-crate-metadata.json"}
    assert crate.mainEntity.id == "Snakefile"
    assert {"uv.lock", "Makefile", "results/report.html"} <= packed
    shutil.rmtree(elsewhere.results)
    elsewhere.build("--cores", "1", LC_ALL="C", PYTHONHASHSEED="7", TZ="Asia/Tokyo")
    assert checksums(elsewhere.results) == checksums(built.results)


def test_snakemakes_own_report_works(project):
    project.build("--report", "own.html")
    assert "figure_7.svg" in (project.root / "own.html").read_text(encoding="utf-8")
