order: 4
citation: Kappos (2016)
reference: 'Kappos: An overview of the development of the hybrid method for seismic vulnerability assessment of
  buildings. doi:10.1080/15732479.2016.1151448.'
summary: Little is printed that can be checked.
findings: []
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
    status: input
    caption: Median PGA (g) of high-rise, low-code RC classes.
    reason: The models, records and observed losses are unpublished.
  figure_1:
    status: stand_in
    caption: Cost of repair rises in steps with the technique that the damage calls for.
    reason: Every cost and break-point of the original is unpublished.
  figure_2:
    status: approximated
    caption: Normalised cost of members against their deformation.
    reason: Only the last point for RC members is printed. The others are assumed.
  figure_3:
    status: stand_in
    caption: Table 1 accumulated into multilinear curves. Beyond VIII they are ATC-13 values.
    reason: The original uses the Volos matrix of dual systems, which is unpublished.
  figure_4:
    status: stand_in
    caption: Curves of the nine-storey dual system with pilotis.
    reason: Needs the unpublished dynamic analyses. This shows what Table 3 allows.
  figure_5:
    status: stand_in
    caption: The loss curve through the printed medians.
    reason: Needs the unpublished dynamic analyses. This shows what Table 3 allows.
  figure_6:
    status: stand_in
    caption: Curves of two infilled classes.
    reason: Needs the unpublished dynamic analyses. This shows what Table 3 allows.
  figure_7:
    status: stand_in
    caption: Loss curves of the printed classes.
    reason: Needs the unpublished dynamic analyses. This shows what Table 3 allows.
  figure_8:
    status: stand_in
    caption: The effect of the spectrum factor on one class.
    reason: Needs the unpublished dynamic analyses. This shows what Table 3 allows.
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
