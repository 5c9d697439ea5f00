$schema: https://json-schema.org/draft/2020-12/schema
type: object
additionalProperties: false
properties:
  results: {type: string, description: Folder that the results are written to.}
  seed: {type: integer, minimum: 0, description: Seed of every random stream.}
  surveys:
    type: object
    additionalProperties: false
    properties:
      min_buildings:
        {type: integer, minimum: 1, description: Smallest sample of a class at a place that the papers' fits use.}
  intensity:
    type: object
    additionalProperties: false
    properties:
      ductility: {type: number, exclusiveMinimum: 0, description: Index Q of the macroseismic model.}
      quantities:
        type: object
        additionalProperties: false
        description: Smallest fraction of buildings that each EMS-98 quantity stands for.
        patternProperties:
          ^(few|many|most)$: {type: number, exclusiveMinimum: 0, maximum: 1}
      zone_shift: {type: number, minimum: 0, maximum: 2, description: Degrees of intensity that one code zone is worth.}
  masonry:
    type: object
    additionalProperties: false
    properties:
      scheme: {enum: [penelis2002b, kappos2016], description: Where damage grades start on a capacity curve.}
      threshold_dispersion:
        {type: number, exclusiveMinimum: 0, description: Lognormal dispersion of each damage threshold.}
  attica:
    type: object
    additionalProperties: false
    properties:
      code_zone_1959: {enum: [I, II], description: Zone of the 1959 code that all of Attica is taken to lie in.}
      damage_factor_shape:
        enum: [survey, linear]
        description: How damage factors grow with ag/ao, as the 1999 survey did or in proportion.
