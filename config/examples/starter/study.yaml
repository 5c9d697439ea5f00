# Run this with: trotos run study.yaml --out results
# Every number in the example files is simulated. Replace them with your own, and delete the sections you do not need.
title: Starter study (simulated data)

surveys:
  - file: survey.csv    # counts by grade; a row per building works too, with a column `damage`
    scale: ems98        # or eppo, eppo+, patras, cost_ratio, or a CSV of your own
    measure: PGA        # or EMS, MMI, PGV, SA(0.3), SD
    unit: g
    # columns: {class: Type, damage: Grade, shaking: pga, place: Town}   # if your columns have other names
