# Ground motions and structural analysis. Nothing here reads a survey, so no edit to one reruns it.

add_analysis(plan, "kappos2016")
plan.add(
    "penelis2002b", "analysis", "push 36 masonry buildings over", raw=["methods/masonry_models"], writes=["capacity"]
)

HYBRID = plan.study.get("hybrid")
if HYBRID and "analytical" not in HYBRID:
    TABLE = plan.study_files("hybrid")
    add_analysis(plan, "study", TABLE, {"class_table": next(iter(TABLE), None), "classes": HYBRID.get("classes")})
