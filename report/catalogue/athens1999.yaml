order: 6
citation: A test on Athens 1999
findings:
  - title: The published RC curves miss the worst of Athens
    exhibit: extra_table_ratios
    text: >-
      The curves of Pomonis et al. (2014) predict
      {{ (100 * value('extra_table_scores', 'RC, pomonis2014:published', 'damaged'))|number(0) }} % of the damaged RC
      buildings of 1999, but {{ (100 * value('extra_table_ratios', 'RC, pomonis2014:published', 'extensive'))|number(0) }} %
      of those extensively damaged. Our hybrid curves err further, on the other side.
advice_stage: athens
advice:
  - >-
    For the repair bill of RC in intensity, use pomonis2014, and expect it to be low: it gives
    {{ value('extra_table_scores', 'RC, pomonis2014:published', 'cost')|number(2) }} of the Athens cost. Athens was
    designed for a lower zone than the curves, which would explain part of that.
  - >-
    For masonry, use penelis2002a:fitted_beta for the number of damaged buildings
    ({{ value('extra_table_scores', 'masonry, penelis2002a:fitted_beta', 'damaged')|number(2) }} of the observed), and
    pomonis2014 for heavy damage ({{ value('extra_table_ratios', 'masonry, pomonis2014:published', 'extensive')|number(2) }}
    of the extensive). Their costs bracket the observed one.
  - >-
    Use no set for RC collapses or casualties. The published curves give
    {{ value('extra_table_ratios', 'RC, pomonis2014:published', 'collapse')|number(2) }} times the collapses of Table 8,
    and our hybrid ones {{ value('extra_table_ratios', 'RC, kappos2016:hybrid_without_athens', 'collapse')|number(0) }} times.
  - >-
    Use our hybrid curves only to compare classes that no survey covers, not for amounts: without Athens they give
    {{ value('extra_table_scores', 'RC, kappos2016:hybrid_without_athens', 'cost')|number(1) }} times its cost. Their first
    state starts at a loss of 0.1 %, far below what earns a green tag, and a lognormal spread about each threshold adds
    heavy damage that the calibrated mean loss does not hold.
  - One earthquake is one test. Where you have a local survey, fit your own curves.
exhibits:
  extra_table_sets:
    stage: athens
    title: The sets under test
    caption: What each set took from Athens.
    reason: >-
      Three cannot be applied. Table 3 of Kappos (2016) is for eight storeys and more, which the census does not count;
      the curves of Penelis et al. (2002b) need spectral displacements; and the free ordinal refits lack the newer classes.
  extra_table_scores:
    stage: athens
    title: Scores on Athens
    caption: >-
      Damaged and cost are predicted over observed. Cell error sums the misses over every type, band and level, per
      damaged building. Share error is the part of the damaged buildings put in the wrong level.
    reason: >-
      Share error needs no stock; the last columns repeat the others under the second assumed stock. Both sides are
      priced at the pooled rates of Eleftheriadou et al. (2014), so the observed cost is itself an estimate.
  extra_table_ratios:
    stage: athens
    title: Athens by level and intensity
    caption: Predicted over observed buildings. A total near 1 can hide errors that cancel.
    reason: >-
      Collapse in Table 8 is a far wider class than in Pomonis et al. (2014), who count 69 RC collapses in Athens.
      V is below the range of every empirical set, and IX beyond that of the relation to PGA.
  extra_figure_prediction:
    stage: athens
    title: Athens, predicted and observed
    caption: Damaged buildings in each intensity band.
