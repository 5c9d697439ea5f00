order: 2
citation: Penelis et al. (2002a)
reference: 'Penelis, Kappos, Stylianidis and Lagomarsino: Statistical assessment of the vulnerability of unreinforced
  masonry buildings.'
summary: The matrices reproduce; their means are wrong.
findings:
- title: The mean damage factors leave out collapse
  exhibit: table_2
  text: >-
    {{ count('table_2 table_3 table_4 table_5', 'erratum', 'MDF') }} means in Tables 2-5 omit D5. Two-storey stone
    is printed as {{ printed('table_2', 'MDF', 'Stone 2') }} and is {{ value('table_2', 'MDF', 'Stone 2')|number(3)
    }}. Corrected, that class fared worse in Thessaloniki ({{ value('table_7', 'Thessaloniki', 'Stone 2')|number(2)
    }}) than in Pyrgos ({{ value('table_7', 'Pyrgos', 'Stone 2') }}), against the ranking that supports the intensities.
- title: The beta curves do not fit the Greek data
  exhibit: figure_5
  text: >-
    The indices are adopted, not fitted. At the paper's own intensities the data give {{ value('extra_table_indices',
    'Stone', 'fitted')|number(2) }} for stone, not {{ value('extra_table_indices', 'Stone', 'published') }}, and
    {{ value('extra_table_indices', 'Brick', 'fitted')|number(2) }} for brick, not {{ value('extra_table_indices',
    'Brick', 'published') }}.
exhibits:
  table_1:
    status: input
    caption: Damage grades by the ratio of repair cost to replacement cost.
  table_2:
    status: reproduced
    caption: Thessaloniki 1978 by cost alone, in per cent. Numbers after a material are storeys. The last row is
      the mean damage grade.
  table_3:
    status: approximated
    caption: 'Thessaloniki, first interpretation: rebuilt buildings regraded by their tags.'
    reason: The table of tag against grade is unpublished. The moves are back-solved from this table, so agreement
      is circular.
  table_4:
    status: approximated
    caption: 'Thessaloniki, second interpretation: the first, with D1 raised to equal D2.'
    reason: D2 to D5 inherit the back-solved moves of Table 3.
  table_5:
    status: reproduced
    caption: 'Thessaloniki, third interpretation: cost alone, with D1 raised to equal D2.'
  table_6:
    status: reproduced
    caption: Aegion 1995, in per cent. The combined columns are plain means of the storey columns.
  table_7:
    status: reproduced
    caption: Mean damage grade of three events. The Pyrgos row is an input.
  table_8a:
    status: reproduced
    caption: Greek stone against Italian class B, in per cent.
  table_8b:
    status: reproduced
    caption: Greek brick against Italian class C, in per cent.
  table_8:
    status: reproduced
    caption: Per cent of buildings at or above each grade.
  figure_1a:
    status: reproduced
    caption: Table 8a as bars.
  figure_1b:
    status: reproduced
    caption: Table 8b as bars.
  figure_2:
    status: approximated
    caption: Exponential curves of one-storey stone. D3 overtakes D2 soon after VIII.
    reason: a and b are not printed. Two events fix both, so there is no goodness of fit.
  figure_3:
    status: approximated
    caption: Exponential curves of two-storey stone. The two top grades fall as intensity rises.
    reason: a and b are not printed. Two events fix both, so there is no goodness of fit.
  figure_4:
    status: approximated
    caption: Exponential curves of two-storey brick. D4 and D5 were not seen in Thessaloniki and have no curve.
    reason: a and b are not printed. Two events fix both, so there is no goodness of fit.
  figure_5:
    status: approximated
    caption: Observed grades against the beta model.
    reason: The intensities of the original are unknown; the paper's VII and VIII are used.
  figure_6:
    status: reproduced
    caption: Beta curves of stone, with the published index and with a refit. Aegion sample sizes by storey are
      assumed.
  figure_7:
    status: reproduced
    caption: Beta curves of brick, with the published index and with a refit.
  extra_table_intensities:
    stage: intensity
    title: Thessaloniki and Aegion from masonry
    caption: Intensities that the matrices of Penelis et al. (2002a) imply, with stone in class B and brick in class
      C. The paper adopts VII and VIII.
    reason: This Aegion survey is the one that Pomonis et al. (2014) use. The two accounts are never pooled.
  extra_table_indices:
    stage: fragility
    title: Vulnerability indices of masonry
    caption: The indices that Penelis et al. (2002a) adopt, and maximum-likelihood refits at their intensities (fitted)
      and at ours (fitted assigned, which is circular).
  extra_table_likelihood:
    stage: fragility
    title: Ordinal fits to Thessaloniki and Aegion
    caption: Maximum-likelihood curves of the four masonry classes in EMS-98 degrees, with 95 % limits.
    reason: Two events allow neither resampling by event nor a held-out score.
  extra_figure_loss:
    stage: loss
    title: Loss curves of masonry, beta model
    caption: Mean damage ratio from the indices of Penelis et al. (2002a), with the middle of each cost range as
      its factor.
ledger:
- exhibits: ['table_[34]']
  rows: ['D[2-5]']
  verdict: back_solved
  reason: The buildings moved by tag were inferred from these shares.
- exhibits: ['table_[34]']
  rows: [MDF]
  verdict: back_solved
  reason: It follows from the shares, for which the moves were inferred.
- exhibits: [text]
  rows: ['*70/30*']
  tolerance: 0.12
  reason: Two shares, each rounded to 0.1, are summed and split, and the result is rounded again.
- exhibits: [table_6]
  rows: [MDF]
  tolerance: 0.008
  reason: Shares printed to 0.1 % leave the mean open by 15 x 0.0005.
- exhibits: [text]
  rows: [Aegion brick buildings]
  verdict: back_solved
  reason: The two brick samples were inferred from their shares and this total.
- exhibits: [text]
  rows: ['*on the Italian matrices*']
  verdict: approximate
  tolerance: 0.5
  reason: The paper gives these to the nearest degree or as a range. Ours interpolate the mean grade of stone and
    brick.
remarks:
- The Aegion stone sample is everything that is not brick, so it probably includes adobe. This is an inference from
  Table 7 of Pomonis et al. (2014).
- Section 5 cites Figure 4 for two-storey stone, which is Figure 3. Section 4.4 cites Tables 7a and 7b for 8a and
  8b.
- The introduction dates Pyrgos to 1995; it was 1993.
- Equation 1 is written with a strict inequality, but Table 8 counts buildings at or above a grade.
- The two-storey stone column of Table 6 adds up to 100.1 %.
