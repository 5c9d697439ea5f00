from measure import snakemake
from support import Project


def test_rebuild_and_reruns(no_op_s, tmp_path):
    project = Project(tmp_path / "project").copy_sources()
    cost = snakemake(project)
    print(f"\nfull rebuild: {cost}; {cost.seconds / no_op_s:.1f} no-ops")
    for file, old, new in [
        ("raw/pomonis2014/table_4.csv", "2937", "2938"),
        ("raw/penelis2002a/table_6.csv", "48.3", "48.4"),
        ("raw/eleftheriadou2014/table_8.csv", "7030", "7031"),
    ]:
        project.edit(file, old, new)
        cost = snakemake(project)
        print(f"edit of {file}: {cost.seconds:.1f} s; {cost.seconds / no_op_s:.1f} no-ops")
