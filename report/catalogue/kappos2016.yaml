order: 4
citation: Kappos (2016)
reference: 'Kappos: An overview of the development of the hybrid method for seismic vulnerability assessment of
  buildings. doi:10.1080/15732479.2016.1151448.'
summary: Little is printed that can be checked.
findings:
- title: Our hybrid curves are far from Table 3
  exhibit: table_3
  text: >-
    Rebuilt without tuning, the medians are {{ value('extra_table_ratios', 'hybrid', 'lowest')|number(2) }} to {{
    value('extra_table_ratios', 'hybrid', 'highest')|number(0) }} times the printed ones (typically {{ value('extra_table_ratios',
    'hybrid', 'median')|number(1) }}). The result turns on choices that the paper does not publish.
exhibits:
  table_1:
    status: reproduced
    caption: Damage matrix of medium-rise non-ductile frames by Modified Mercalli intensity, in per cent. The mean
      is computed.
  table_2:
    status: input
    caption: Damage states of masonry. A state starts at the given fraction of the way from 0.7 Dy to Du; the last
      columns apply this to the curves of Penelis et al. (2002b).
  table_3:
    status: approximated
    caption: Our median PGA (g) and dispersion of the high-rise, low-code classes, and the ratio of each median
      to the printed one.
    reason: 'A re-implementation: the authors'' models, records and observed losses are unpublished. Nothing is
      tuned to this table. Likely causes of the gaps: the paper scaled to Thessaloniki alone, while the later surveys
      show far less loss at the PGA of equation 9; no high-rise class was observed, so these borrow a medium-rise
      ratio; storey springs concentrate drift and miss wall bending, so our dual systems fail much sooner; and our
      cost break-points and records are assumed.'
  figure_1:
    status: stand_in
    caption: Cost of repair rises in steps with the technique that the damage calls for.
    reason: Every cost and break-point of the original is unpublished.
  figure_2:
    status: approximated
    caption: Normalised cost of members against their deformation.
    reason: Only the last point for RC members is printed. The others are assumed; the hybrid stage shows their
      influence.
  figure_3:
    status: stand_in
    caption: Table 1 accumulated into multilinear curves. Beyond VIII they are ATC-13 values.
    reason: The original uses the Volos matrix of dual systems, which is unpublished.
  figure_4:
    status: stand_in
    caption: 'The model of the nine-storey dual system with pilotis: three springs to a storey.'
    reason: The original is a frame model whose geometry is unpublished. Storey springs miss the bending of walls.
  figure_5:
    status: approximated
    caption: Primary vulnerability curves. Medium-rise frames have observations; the high-rise class borrows their
      ratio.
    reason: 'A re-implementation: the authors'' models, records and observed losses are unpublished.'
  figure_6:
    status: approximated
    caption: Hybrid curves of infilled frames at two code levels, and of the one class that Table 3 lets us compare.
    reason: 'A re-implementation: the authors'' models, records and observed losses are unpublished.'
  figure_7:
    status: approximated
    caption: Low-rise infilled frames, calibrated at one point and at several.
    reason: 'A re-implementation: the authors'' models, records and observed losses are unpublished.'
  figure_8:
    status: stand_in
    caption: Our records against code spectra, with the factor c of equation 14 at equal PGA.
    reason: The paper's records and the spectra of Grevena and Düzce are unpublished.
  extra_table_records:
    stage: hybrid
    title: The records
    caption: Peak values and spectral shape of the records. They are scaled to each PGA in turn.
  extra_table_observed:
    stage: hybrid
    title: Observed and analytical losses
    caption: The points that calibrate the RC classes. Tags are priced with the factors of Pomonis et al. (2014),
      and intensity becomes PGA by equation 9 of Kappos (2016).
    reason: The Athens stock by type and intensity is assumed. The Thessaloniki sample size is unpublished; it gets
      full weight.
  extra_table_classes:
    stage: hybrid
    title: Hybrid curves of 54 RC classes
    caption: Median PGA (g) of each damage state, and the total dispersion. A blank is a threshold that the curve
      never reaches.
    reason: A re-implementation. The surveys show little loss at PGAs where our frames collapse, so the upper medians
      are set by how fast the curve returns to the analysis beyond the last survey. Treat them as extrapolation.
  extra_table_ratios:
    stage: hybrid
    title: Our medians over those of Table 3
    caption: Summary of the ratios, for the weighted and single-point calibrations and for the analysis alone.
  extra_table_sensitivity:
    stage: hybrid
    title: Sensitivity of the RC curves
    caption: 'Medians of each variant over those of its base set: the middle class for each grade, and the extremes.'
    reason: Early and late costs move every break-point by a factor of 1.5. Low floor divides the least analytical
      loss by ten. Slow fade squares the factor by which the curve returns to the analysis. Single 1 to 3 are the
      three readings of the single-point ratio.
  extra_table_code_levels:
    stage: hybrid
    title: Where a newer code is not stronger
    caption: Every median that the next code level raises by less than 0.5 %.
    reason: A newer design has more strength at the same yield drift, so it is stiffer and can draw larger forces,
      and its triangular load pattern moves the critical storey. Where both models are elastic, they share the assumed
      least loss and so the same median.
  extra_table_spectrum_factors:
    stage: hybrid
    title: Spectrum factors
    caption: Equation 14 of Kappos (2016) for our records against each code spectrum, at equal PGA. Multiply the
      medians by c.
ledger:
- exhibits: [table_3]
  verdict: not_computable
  reason: Needs the authors' models, 16 records and observed losses. Our re-implementation is shown beside it.
- exhibits: [text]
  rows: [P(DS5)*]
  verdict: not_computable
  reason: Needs the curves of RC3.1LL, which are not printed.
- exhibits: [text]
  rows: [Spectrum factor*]
  verdict: not_computable
  reason: Needs the microzonation spectrum and the 16 records.
remarks:
- 'Table 1 is not monotone: the share at 80 % or more is 1.4, 0 and 1.3 % at VIII, IX and X. Its mean jumps fourfold
  where ATC-13 is spliced on.'
- Scaling the VII column of Table 1 by equation 2 does not give its VI and VIII columns; the smoothing is not described.
- In Table 3, frames with pilotis are stronger than regularly infilled ones in four states of five.
- The DS5 medians of dual systems, 3 g and more, lie far outside the range of equation 9.
- Thessaloniki 1978 is VII early in the paper and 6.5 later, a factor of 1.45 in PGA.
- Table 2 starts DS4 at Du; Penelis et al. (2002b) start it at about half of that.
- The sentence before equation 11 names the analytical loss, and the formula averages the observed one.
