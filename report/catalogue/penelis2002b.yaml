order: 3
citation: Penelis et al. (2002b)
reference: 'Penelis, Kappos, Stylianidis and Panagiotopoulos: 2nd level analysis and vulnerability assessment of
  URM buildings.'
summary: Capacity ratios reproduce; the hybrid matrices and curves do not.
findings:
- title: The hybrid matrices do not follow from their surveys
  exhibit: table_8
  text: >-
    At Aegion, Table 8 puts {{ printed('table_8', 'D1', '1-2 mm')|number }} % of one-storey brick at D1 or worse,
    where the companion paper has {{ value('table_8', 'D1', '1-2 mm')|number(0) }} %. The Thessaloniki column of
    Table 7 drops collapse and starts at {{ printed('table_7', 'D0', '5-10 mm')|number }} %. {{ count('table_9',
    'unexplained') }} curve parameters could not be recovered.
exhibits:
  table_1:
    status: reproduced
    caption: The authors' capacity parameters, recomputed from Table 2, beside those of other sources.
  table_2:
    status: reproduced
    caption: Mean capacity of masonry by storeys. Ductility, drifts and the last row are computed; the rest is input.
      Below are the means of our own 36 pushovers, with assumed geometry.
  table_3:
    status: input
    caption: Damage grades by the ratio of repair cost to replacement cost.
  table_4:
    status: input
    caption: A grade starts at the given fraction of the way from 0.7 Dy to 0.9 Du. The last columns apply this
      to Table 2.
  table_5:
    status: approximated
    caption: PGA assigned to the two events.
    reason: The relation is named but not printed. Its coefficients here are recalled.
  table_6:
    status: input
    caption: Spectral displacement of the two events, and the accelerations that it implies.
    reason: The records, their components and their scaling are not given, so the displacements cannot be recomputed.
  table_7:
    status: approximated
    caption: 'Hybrid matrix of two-storey stone: per cent at or above each grade.'
    reason: Rebuilt from the surveys of Penelis et al. (2002a), with an assumed spread of the thresholds, since
      the authors' 36 capacity curves are unpublished.
  table_8:
    status: approximated
    caption: 'Hybrid matrix of one-storey brick: per cent at or above each grade.'
    reason: Rebuilt from the surveys of Penelis et al. (2002a), with an assumed spread of the thresholds, since
      the authors' 36 capacity curves are unpublished.
  table_9:
    status: approximated
    caption: 'Lognormal curves through the hybrid matrices: log-median (lambda, of mm) and dispersion (zeta).'
    reason: Rebuilt from the surveys of Penelis et al. (2002a), with an assumed spread of the thresholds, since
      the authors' 36 capacity curves are unpublished. The fitting method is not stated; ours is maximum likelihood.
  figure_1:
    status: reproduced
    caption: The two control points of a capacity curve.
  figure_2:
    status: stand_in
    caption: The two-storey capacity curve beside the Pavia and ISMES tests.
    reason: The measured curves and the frame models are unpublished. These are the bilinear values of Table 1.
  figure_5:
    status: approximated
    caption: Mean capacity curves, against tests, against HAZUS and against our own pushovers.
    reason: Only the bilinear form of the authors' pushovers is printed.
  figure_6:
    status: stand_in
    caption: Drifts at which walls crack, peak and fail, beside the ultimate drifts of Table 2.
    reason: The original is an envelope whose forces are not given.
  figure_8:
    status: reproduced
    caption: Damage index against roof displacement, by Tables 2 to 4.
  figure_16:
    status: reproduced
    caption: Curves of stone masonry, with the two surveys as points.
  figure_17:
    status: reproduced
    caption: Curves of brick masonry, with the two surveys as points.
  extra_table_crossings:
    stage: fragility
    title: Published curves that cross
    caption: Pairs in Table 9 of Penelis et al. (2002b) where a higher grade becomes likelier than a lower one by
      more than 0.01 point. Losses use the ordered envelope.
  extra_table_analytical:
    stage: hybrid
    title: Masonry matrices from our pushovers
    caption: Per cent at or above each grade, from the spread of our models and after scaling to Thessaloniki and
      Aegion.
    reason: A re-implementation with assumed geometry. Rigid floors and spandrels make our buildings stronger than
      those of Penelis et al. (2002b).
  extra_figure_loss:
    stage: loss
    title: Loss curves of masonry, hybrid
    caption: Mean damage ratio from the curves of Penelis et al. (2002b) and from ours.
ledger:
- exhibits: [table_1]
  rows: [period*]
  tolerance: 0.005
  reason: Table 2, the input, gives the periods to two decimals.
- exhibits: [table_2]
  columns: [ductility]
  relative: 0.005
  reason: Dy of about 1 mm is printed to 0.01 mm, which leaves the ratio open by 0.5 %.
remarks:
- Table 4 gives no grade beyond 0.9 Du, which three of the six displacements of Table 6 exceed. They count as D4
  here.
- On the mean curve two-storey buildings reach D4 in Thessaloniki, where 11 % did.
- Three of the four parameter sets of Table 9 are multiples of 0.05, which suggests fitting by eye.
- The periods of Table 2 do not follow from its masses and stiffnesses; separate averaging could explain that.
- Section 3.3 and Figures 3, 4 and 7 are absent, and Figures 16 and 17 are cited as 9 and 10.
