# The report's own words: verdicts, statuses, stages, and every assumption with the way it enters the computation.
verdicts:
  match: Agrees to the printed precision.
  approximate: Within a tolerance that the catalogue states and justifies.
  erratum: The paper is wrong; the evidence and the correction are recorded.
  unexplained: The stated method gives another value, and the cause is not established.
  back_solved: Rests on an input or reading that was inferred from it. Never counted as a match.
  not_computable: Needs unpublished data.
  mismatch: None of these. It appears only after an edit.

statuses:
  input: Data or definitions, transcribed.
  reproduced: Computed from raw inputs and in agreement, errata aside; or drawn from the paper's own numbers.
  approximated: Computed by the paper's method, with stated assumptions where its data are unpublished.
  stand_in: The original cannot be made from published data. This is the nearest thing that can.

stages:
  harmonisation:
    title: Harmonisation
    text: >-
      Percentages become whole buildings, and every survey is put on EMS-98 or EPPO+ grades. Grades that a survey did
      not tell apart stay an interval and are never split by guesswork.
  intensity:
    title: Intensity
    text: >-
      Each place gets the intensity that makes its damage likeliest, class by class, and then the mean over its
      buildings. The scale's own few/many/most statements give a second estimate. Curves fitted on these intensities
      are circular, because the same damage sets both axes; they are always shown beside fits on the papers' values.
  fragility:
    title: Fragility
    text: >-
      Each paper's form is refitted by its own method, and by ordinal maximum likelihood, whose curves cannot cross.
      Published and refitted sets both go on to the losses.
  hybrid:
    title: Hybrid scaling
    text: >-
      Analysis says how damage grows with shaking, and surveys say how much there is. The papers print only fragments
      of their analyses, so everything here is a re-implementation, tuned to no printed result.
  loss:
    title: Loss
    text: >-
      The probability of each grade times its cost gives the mean damage ratio. The Attica scenarios and repair costs
      are under Eleftheriadou et al. (2014).
  athens:
    title: A test on Athens
    text: >-
      None of the papers tests its curves on an earthquake that they have not seen. Here each set predicts the damage
      of 1999 in Table 8 of Eleftheriadou et al. (2014), with Modified Mercalli read as EMS-98 and no code-zone shift.

assumptions:
  athens_classes:
    title: Classes and tags of the Athens test
    text: The Attica types are matched to each paper's classes, and its grades to the four damage levels, by our judgement.
    through: [raw/athens1999/classes.csv]
  ems98:
    title: EMS-98 indices and statements
    text: >-
      The class indices and the damage statements are recalled from the literature and were not checked against their
      sources. Few, many and most start at the fractions in the config.
    through: [raw/methods/vulnerability_classes.csv, intensity.quantities]
  kalamata:
    title: Kalamata masonry
    text: Its total is back-solved from a count and a share. It is taken as class A, and purple tags as D4 or D5.
    through: [trotos.papers.pomonis2014.harmonise.kalamata_masonry]
  midpoints:
    title: One intensity for each event
    text: Aegion and all of Lefkas stand at the middle of their printed ranges, since zone-level damage is unpublished.
    through: [raw/pomonis2014/printed/table_11.csv]
  zone:
    title: Code-zone shift
    text: RC designed for the higher zone of Lefkas counts as zone II RC shaken half a degree less, as the paper assumes.
    through: [intensity.zone_shift]
  italy:
    title: Italian indices
    text: Back-solved from the values that Pomonis et al. (2014) quote; for masonry, a range that fits their words.
    through: [raw/pomonis2014/italian_classes.csv]
  relations:
    title: Intensity relations
    text: Some coefficients are back-solved or recalled; the raw file says which. Modified Mercalli is read as EMS-98.
    through: [raw/methods/relations.csv]
  thessaloniki:
    title: Thessaloniki and Aegion samples
    text: >-
      Sample sizes and the buildings moved by tag are back-solved from the printed shares. Aegion stone is assumed to
      be half one-storey and half two-storey.
    through: [raw/penelis2002a/thessaloniki_samples.csv, raw/penelis2002a/aegion_samples.csv]
  thresholds:
    title: Spread of masonry thresholds
    text: >-
      Each threshold is lognormal with the damage-state dispersion that Kappos (2016) takes from HAZUS. The open last
      displacement bin is given an upper edge.
    through: [masonry.threshold_dispersion]
  member_costs:
    title: Cost break-points of members
    text: Only full cost at a ductility of 4 is printed. The other points are our judgement.
    through: [raw/kappos2016/member_costs.csv]
  loss_thresholds:
    title: Loss thresholds of RC
    text: The paper confirms 1 % and 30 %. The others are those of a co-author's later public code.
    through: [raw/kappos2016/loss_thresholds.csv]
  rc_models:
    title: RC models
    text: Geometry, overstrength, yield drifts and ductility are our judgement, and each storey is three shear springs.
    through: [raw/methods/rc_classes.csv]
  records:
    title: Synthetic records
    text: Unless the config names a folder, the records are simulated, with a mean that matches the Greek code spectrum.
    through: [motions]
  masonry_models:
    title: Masonry models
    text: The 36 geometries, cohesion and friction are our judgement. Floors and spandrels are rigid.
    through: [raw/methods/masonry_models.csv]
  calibration:
    title: Calibration of the RC classes
    text: >-
      Surveyed classes are matched to infilled frames. Merged tags cost their mean, and undamaged buildings a very small
      loss. Beyond the last survey the curve returns to the analysis within a factor of about one degree in PGA.
      An elastic model is given a tiny loss in proportion to PGA, which sets the D1 medians of the low-rise classes.
    through: [hybrid.fade, hybrid.zero_cost_loss, hybrid.floor_per_g]
  athens_stock:
    title: Athens stock by type and intensity
    text: >-
      Table 8 counts damaged buildings only. The stock is either the mix of the damaged buildings fitted to the census
      margins, or one mix everywhere; both are shown.
    through: [hybrid.athens_stock]
  attica_stock:
    title: The Attica stock
    text: >-
      Period, height and pilotis are independent; every region has the same mix of types; regions of one intensity band
      hold equal stock. Two repairs of Table 4 were chosen by their agreement with Table 7.
    through: [trotos.papers.eleftheriadou2014.harmonise.exposure]
  rounded_rate:
    title: Rounding of a unit cost
    text: Where the rounded costs of Table 12 allow two whole rates, the printed one is used.
    through: [raw/eleftheriadou2014/printed/table_12.csv]
  attica_zone:
    title: Old code zone of Attica
    text: All of Attica is in one zone of the 1959 code, and buildings after 1995 were designed for 0.16 g.
    through: [attica.code_zone_1959]
  attica_shape:
    title: Growth of damage factors with demand
    text: >-
      All types follow the shape of the 1999 loss across intensity bands, priced with the factors of Pomonis et al.
      (2014), and a loss is capped at the whole value.
    through: [attica.damage_factor_shape]
