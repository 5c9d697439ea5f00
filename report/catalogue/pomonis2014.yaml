order: 1
citation: Pomonis et al. (2014)
reference: 'Pomonis, Gaspari and Karababa: Seismic vulnerability assessment for buildings in Greece based on observed
  damage data sets. doi:10.4430/bgta0069.'
summary: Survey totals and intensities reproduce; the fits only roughly.
findings:
- title: The fitted curves cannot be checked from the paper
  exhibit: table_14
  text: >-
    Refits on the published totals miss {{ count('table_13 table_14 table_15', 'unexplained', column='mu') }} medians
    by more than half a degree, and {{ count('table_14 table_15', 'not_computable', column='mu') }} curves of D1
    have no usable data at all. Mid-rise frames with a soft storey get a D3 median of {{ printed('table_15', 'RC2-MP
    D3', 'mu')|number(1) }} where least squares gives {{ value('table_15', 'RC2-MP D3', 'mu')|number(1) }}.
exhibits:
  table_1:
    status: input
    caption: How the tags of three RC surveys map to one scale.
  table_2:
    status: input
    caption: The EPPO+ scale for RC buildings.
  table_3:
    status: input
    caption: Mean Patras degrees of masonry damage as EMS-98 grades.
  table_4:
    status: reproduced
    caption: 'Kalamata 1986: RC buildings by EPPO+ grade, in per cent. The total is summed from recovered counts.'
  table_5:
    status: reproduced
    caption: 'Pyrgos 1993: masonry of one or two storeys by EMS-98 grade, in per cent.'
  table_6:
    status: reproduced
    caption: 'Aegion 1995: RC buildings by EPPO+ grade, in per cent.'
  table_7:
    status: reproduced
    caption: 'Aegion 1995: masonry of one or two storeys by EMS-98 grade, in per cent.'
  table_8:
    status: reproduced
    caption: 'Lefkas 2003: low-rise RC by EPPO+ grade, in per cent of the census stock.'
  table_9:
    status: reproduced
    caption: 'Lefkas 2003: masonry and mixed buildings by EMS-98 grade, in per cent of the census stock.'
  table_10:
    status: input
    caption: Peak values of the records made inside the survey areas.
  table_11:
    status: approximated
    caption: EMS-98 intensity of each event by maximum likelihood, with the span of its classes (low, high) and
      the estimate from the few/many/most statements.
    reason: 'The authors'' judgement is not specified, so ours is a substitute. Both come from the same damage:
      agreement is no validation.'
  table_12:
    status: approximated
    caption: The ten classes and the buildings that the published tables offer for each.
    reason: The authors dropped buildings zone by zone and do not list them. At event level most classes have fewer
      than the three intensities that they require.
  table_13:
    status: approximated
    caption: Cumulative normal curves of masonry and mixed buildings, by fixed-sigma least squares.
    reason: Refitted on one to three event totals per class; the authors used up to eleven unpublished zone samples.
      mu is in degrees. sigma/mu checks the printed parameters, a declared input.
  table_14:
    status: approximated
    caption: Cumulative normal curves of low-rise RC.
    reason: Refitted on one to three event totals per class; the authors used up to eleven unpublished zone samples.
      mu is in degrees. sigma/mu checks the printed parameters, a declared input.
  table_15:
    status: approximated
    caption: Cumulative normal curves of mid-rise RC.
    reason: Refitted on one to three event totals per class; the authors used up to eleven unpublished zone samples.
      mu is in degrees. sigma/mu checks the printed parameters, a declared input.
  figure_1:
    status: stand_in
    caption: Damage to each RC class in Aegion.
    reason: The original is a map. Building locations and the zone boundary are unpublished.
  figure_2:
    status: stand_in
    caption: Damage to each RC class on Lefkas.
    reason: The original is a map. Counts by municipal department are unpublished.
  figure_3:
    status: stand_in
    caption: Ground motion recorded in the four events.
    reason: Response spectra need the four accelerograms, which are not in the paper. Unless the config names them,
      this shows the peak values of Table 10.
  figure_4:
    status: approximated
    caption: Buildings of each event, surveyed and used.
    reason: About 2,000 Lefkas buildings are not tabulated, and the authors' selection by event is not printed.
      Kalamata masonry and mixed totals are back-solved.
  figure_5:
    status: approximated
    caption: Published and refitted curves of stone masonry and 1959-code low-rise RC, with the event totals.
    reason: The published curves are exact. The authors' zone-level points are unpublished.
  figure_6:
    status: approximated
    caption: The same two classes against their Italian counterparts.
    reason: The Italian indices are not printed. Those of RC are back-solved; the masonry band spans the values
      that fit the comparison in the text.
  figure_7:
    status: reproduced
    caption: Mean damage ratio of the seven RC classes. A class that lacks a curve gives a lower bound; the refits
      of RC2-LP, RC2-M and RC2-MP lack one too.
  extra_table_counts:
    stage: harmonisation
    title: Counts of the four surveys
    caption: Whole buildings recovered from the percentages of Pomonis et al. (2014). Merged grades stay merged.
  extra_figure_intensities:
    stage: intensity
    title: Intensity by vulnerability class
    caption: The two methods side by side on the surveys of Pomonis et al. (2014). Classes at one place differ by
      up to three degrees.
  extra_table_relations:
    stage: intensity
    title: Intensity and ground motion
    caption: PGA or PGV by each named relation. A blank lies outside its range.
  extra_table_likelihood:
    stage: fragility
    title: Ordinal fits to the four surveys
    caption: Maximum-likelihood curves in EMS-98 degrees with a free dispersion, and 95 % limits. Where the published
      data cannot identify a curve, the status says why and there is no number.
    reason: Most of these rest on two events, too few to resample, so the limits hold sampling error only and are
      too narrow.
  extra_table_scores:
    stage: fragility
    title: Prediction of a left-out event
    caption: Ranked probability score of the ordinal fits for an event that they have not seen; lower is better.
      The reference ignores intensity, and a skill above 0 beats it.
    reason: A class needs three events. Only folds in which the other two give a fit are scored.
  extra_figure_masonry_loss:
    stage: loss
    title: Loss curves of masonry, four surveys
    caption: Mean damage ratio from the curves of Pomonis et al. (2014) and from their refits.
ledger:
- exhibits: [table_4]
  rows: [Total]
  columns: [D*]
  tolerance: 0.1
  reason: Percentages fix the largest class's counts only to within 2 buildings, 0.05 points, on top of the printed
    rounding.
- exhibits: [table_8]
  rows: [Total]
  columns: [D*]
  tolerance: 0.08
  reason: Percentages fix the largest class's counts only to within 2 buildings, 0.03 points, on top of the printed
    rounding.
- exhibits: [text]
  rows: ['*first inspection*']
  tolerance: 0.1
  reason: It inherits the 2 buildings that the percentages of Table 4 leave open.
- exhibits: [table_11]
  rows: [Aegion, Lefkas]
  verdict: approximate
  tolerance: 0.5
  reason: The printed value is the middle of a range, and EMS-98 resolves no less than half a degree.
- exhibits: [table_12]
  rows: [LBSM-L, MIXS-L, RC1-L, RC2-L, RC3-L]
  verdict: not_computable
  reason: Needs the zone-level samples, of which the authors dropped some.
- exhibits: ['table_1[345]']
  columns: [R, data sets]
  verdict: not_computable
  reason: Needs the zone-level samples.
- exhibits: ['table_1[45]']
  rows: [RC2-LP D1, RC2-M D1, RC2-MP D1]
  columns: [mu]
  verdict: not_computable
  reason: Needs a split of D0 from D1, which neither survey of this class has. The paper fits the curve all the
    same.
- exhibits: ['table_1[345]']
  columns: [mu]
  tolerance: 0.5
  reason: The intensities of Aegion and Lefkas are published as ranges, and are not known to better than half a
    degree.
- exhibits: [text]
  rows: [Census*, Share of the database*, Buildings in the database]
  verdict: not_computable
  reason: Needs census tables or buildings that the paper does not itemise.
- exhibits: [text]
  rows: [Insurance*]
  verdict: not_computable
  reason: Needs the insurance claims.
- exhibits: [text]
  rows: [Aegion east*, Aegion west*, Lefkas town*]
  verdict: not_computable
  reason: Needs the damage by zone.
- exhibits: [text]
  rows: [Base shear*]
  verdict: not_computable
  reason: Needs the code coefficients for average ground, which are not given.
- exhibits: [text]
  rows: [Intensity from PGV*]
  verdict: back_solved
  reason: The coefficients of the relation are not printed and were inferred from these four values.
- exhibits: [text]
  rows: [RC1 DCM*]
  verdict: back_solved
  reason: The Italian indices are not printed and were inferred from these values.
- exhibits: [text]
  rows: [Kalamata buildings, Kalamata * share (%)]
  verdict: back_solved
  reason: The masonry and mixed totals are inferred from a count and its printed share.
- exhibits: [text]
  rows: [Kalamata RC purple*, Lefkas RC yellow]
  tolerance: 2.0
  reason: Percentages to one decimal fix a count in a class of some 3,000 only to within 2.
- exhibits: [text]
  rows: [RC2-* at IX (%)]
  relative: 0.015
  reason: Medians printed to 0.01 degree move these tail probabilities by up to 1.5 %.
- exhibits: [text]
  rows: [Aegion * class intensity]
  tolerance: 0.5
  reason: EMS-98 resolves no less than half a degree.
remarks:
- EPPO+ grades D3 and D4 are EMS-98 grades D4 and D5. Curves on the two scales cannot be compared grade by grade.
- The correlation coefficients suggest that Aegion enters the fits twice, whole and by zone. This is an inference.
- The 6,687 RC buildings of Lefkas are called both the whole RC stock and its regular low-rise part. The one collapse,
  a soft-storey building, is not in Table 8.
- The shares of the Lefkas stock add up to 102 %.
- The first three events span under nine years, not eleven.
- RC3 ends in 1995 in Tables 6 and 12, and in 1994 in Tables 8 and 14.
- The 22 % of heavy damage in Pyrgos is D4 and worse, though Table 3 calls D3 heavy. The authors doubt the 40 %
  of adobe in D5.
