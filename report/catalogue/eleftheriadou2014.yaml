order: 5
citation: Eleftheriadou et al. (2014)
reference: 'Eleftheriadou, Baltzopoulou and Karabinis: Seismic risk assessment of buildings in the extended urban
  region of Athens and comparison with the repair cost. doi:10.4236/ojer.2014.33012.'
summary: The cost arithmetic reproduces; the predicted losses only in the simplest case.
findings:
- title: The agreement with the Athens bill is the best of three
  exhibit: table_17
  text: >-
    The headline sets {{ value('table_17', '1999, S = 1', 'Aharnes_meur')|number(0) }} against {{ value('table_17',
    'Statistical, Aharnes', 'Aharnes_meur')|number(0) }} million euros. At the other two rates the prediction is
    {{ (100 * value('table_17', '1999, S = 1', 'Ano Liosia_meur') / value('table_17', 'Statistical, Ano Liosia',
    'Ano Liosia_meur') - 100)|number(0) }} % and {{ (100 * value('table_17', '1999, S = 1', 'both_meur') / value('table_17',
    'Statistical, both', 'both_meur') - 100)|number(0) }} % too high, and its damage factors come from the same
    earthquake.
- title: Equation 4 does not give the losses with S
  exhibit: table_7
  text: >-
    Without S our R4 at ag/ao = 1 is {{ (100 * value('table_7', 'ag/ao = 1, S = 1', 'R4_m2') / printed('table_7',
    'ag/ao = 1, S = 1', 'R4_m2') - 100)|number(1) }} % above the printed one; with S for soil a it is {{ (100 *
    value('table_7', 'ag/ao = 1, soil a', 'R4_m2') / printed('table_7', 'ag/ao = 1, soil a', 'R4_m2') - 100)|number(0)
    }} % above. The authors may have applied S to RC only.
exhibits:
  table_1:
    status: reproduced
    caption: Buildings of Attica by material.
  table_2:
    status: reproduced
    caption: Buildings of Attica by period.
  table_3:
    status: reproduced
    caption: Buildings of Attica by floors.
  table_4:
    status: input
    caption: Damage factors of four scenarios at ag/ao = 1, in per cent.
    reason: The scan is damaged here; the raw file lists the repairs.
  table_5:
    status: reproduced
    caption: PGA and demand of the 122 regions, by equation 9 of Kappos (2016). The paper applies it at IX, beyond
      its range.
  table_6:
    status: reproduced
    caption: The factor S for each change of design acceleration.
  table_7:
    status: approximated
    caption: Equivalent replacement area by equation 4 as printed, with S on every type. Beside it is a closer reading,
      chosen after comparing with this table.
    reason: The census by region, type and period is unpublished; the stock is rebuilt from its margins. The damage-factor
      curves and the old code zones are assumed.
    beside:
      Rm_m2, S on RC only (back-solved): Rm_m2
      R4_m2, S on RC only (back-solved): R4_m2
  table_8:
    status: reproduced
    caption: Buildings damaged in 1999 by level, type and intensity band.
  table_9:
    status: reproduced
    caption: Repair cost at the Aharnes rates.
  table_10:
    status: reproduced
    caption: Repair cost at the Ano Liosia rates.
    reason: The rate for light damage computes to 35.50; the printed 35, a declared input, settles its rounding.
  table_11:
    status: reproduced
    caption: Repair cost at the pooled rates.
  table_12:
    status: reproduced
    caption: The two samples of approved repair budgets.
  table_13:
    status: reproduced
    caption: Repair cost by intensity band, in million euros.
  table_14:
    status: reproduced
    caption: Approved and market cost of all graded buildings at the Aharnes rates.
  table_15:
    status: reproduced
    caption: The same at the Ano Liosia rates.
  table_16:
    status: reproduced
    caption: The same at the pooled rates.
  table_17:
    status: reproduced
    caption: Predicted against statistical cost.
    reason: The first three rows take the printed Table 7 as a declared input; the rebuilt rows take ours.
  figure_1:
    status: stand_in
    caption: The Attica inventory in the eight types that the scenarios use.
    reason: The original is a borrowed diagram with no data. The census by region, type and period is unpublished;
      the stock is rebuilt from its margins.
  figure_2:
    status: stand_in
    caption: Damage factor against demand for the newest RC with pilotis.
    reason: The four curves are unpublished. The dashed shape is the one that our scenarios assume.
  figure_3:
    status: approximated
    caption: Buildings at each level of demand.
    reason: Only the totals of five intensity bands are printed.
  figure_4:
    status: approximated
    caption: Buildings at each level of demand, by type.
    reason: The census by region, type and period is unpublished; the stock is rebuilt from its margins.
  figure_5:
    status: approximated
    caption: Loss in the six cases.
    reason: Scenarios 1 to 3 are never printed singly. The census by region, type and period is unpublished; the
      stock is rebuilt from its margins.
  figure_6:
    status: approximated
    caption: Each type's share of the buildings, the floor area and the loss.
    reason: The census by region, type and period is unpublished; the stock is rebuilt from its margins.
  figure_7:
    status: stand_in
    caption: Regions and loss at each level of demand.
    reason: The original is a map. The names, boundaries and losses of the regions are unpublished.
ledger:
- exhibits: [table_7]
  rows: ['ag/ao = 1, S = 1']
  columns: [r4_pct]
  relative: 0.01
  tolerance: 0.05
  reason: As for the areas, plus the printed rounding.
- exhibits: [table_17]
  columns: [r4_pct]
  relative: 0.01
  reason: The floor area of Attica is rebuilt from margins.
- exhibits: [table_12]
  columns: [cost_eur_m2]
  tolerance: 0.55
  reason: A cost rounded to 0.001 M EUR moves the rate of the smallest sample by 0.04, on top of the printed rounding.
- exhibits: [table_7]
  rows: ['ag/ao = 1, S = 1']
  relative: 0.01
  reason: The floor area by type is rebuilt from margins, whose total is open by about 2 %; half of that is allowed.
- exhibits: [text]
  rows: [Floors in Attica, Floor area of Attica*]
  relative: 0.01
  reason: The margins of Tables 2 and 3 leave the totals open by about 2 %; half of that is allowed.
- exhibits: [table_12]
  columns: [cost_meur]
  tolerance: 0.0015
  reason: Up to three inputs, each rounded to 0.001, are summed.
- exhibits: [table_13]
  rows: [Total]
  columns: [IX]
  tolerance: 0.002
  reason: The paper adds four cells that it has rounded to 0.001.
- exhibits: [table_13]
  columns: [Total]
  tolerance: 0.0025
  reason: The paper adds five cells that it has rounded to 0.001.
remarks:
- Table 8 has 57,199 moderately damaged buildings, more than the 56,533 of the larger set in Tables 14-16 that contains
  it.
- The census row of Table 8 is 9,770 short of the stock, presumably the four regions below V.
- Table 5 credits its PGA to equation 1, which defines S. The relation used is never printed.
- Equation 3 lacks its division by n, and equation 8 gives V4 in per cent where Table 17 uses per mille.
- Rm averages three scenarios, not the four that the head of Table 17 says.
- Good soil loses more than medium soil because it lowered only the old design acceleration, which raises S.
