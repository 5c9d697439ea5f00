# Source, schema and repairs of each table in this folder. Column types: docs/editing.md.
damage_scales:
  source: Damage scales and their EMS-98 equivalents; each row cites its source
  key: [scale, label]
  columns: {scale: text, label: text, aliases: 'text?', ratio_up_to: 'fraction?', grades: text, grade_low: count, grade_high: count,
    ems98_low: count, ems98_high: count, citation: text}
  note: An EPPO green tag may or may not include undamaged buildings, and a red tag includes collapses, so both are
    intervals.
vulnerability_classes:
  source: Central vulnerability index of each EMS-98 class
  key: [class]
  columns: {class: text, index: number, basis: text, citation: text}
  labels:
    class: [A, B, C, D, E, F]
ems98_statements:
  source: The damage statements of EMS-98, degrees V to XI
  key: [degree, class, grade]
  columns: {degree: count, class: text, grade: count, quantity: few/many/most, citation: text}
  note: Recalled from the scale and not checked against its printed text.
relations:
  source: Relations between intensity and ground motion (cm/s2 or cm/s)
  key: [name]
  columns: {name: text, measure: PGA/PGV, form: ln_motion/intensity_ln/intensity_log10, intercept: number, slope: positive,
    valid_low: positive, valid_high: positive, basis: text, citation: text}
cost_factors:
  source: Repair cost as a fraction of replacement cost, by damage grade
  key: [set, grade]
  columns: {set: text, grade: count, scale: text, factor: fraction, citation: text}
displacement_limits:
  source: Where each masonry damage grade starts on a capacity curve
  key: [scheme, grade]
  columns: {scheme: text, grade: count, span_fraction: fraction, yield_factor: positive, ultimate_factor: positive,
    citation: text}
  labels:
    scheme: [penelis2002b, kappos2016]
