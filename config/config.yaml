# Settings of the papers' build, and the defaults of a study. config/config.schema.yaml explains each key.
results: results
seed: 1978

surveys:
  min_buildings: 20

intensity:
  ductility: 2.3
  quantities: {few: 0.01, many: 0.15, most: 0.55}
  zone_shift: 0.5

masonry:
  scheme: penelis2002b
  threshold_dispersion: 0.4

attica:
  code_zone_1959: I
  damage_factor_shape: survey
