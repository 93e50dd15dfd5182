title: Depletion-corrected average catch
source: DLMtool's DCAC, after MacCall
notes: >
  This is the point estimate, without the package's random draws. It takes the catches to start from
  an unfished stock. It is a yield that was sustainable on average, so it is too high for a stock
  that is now badly depleted. Its example is worked out from the formula.
extends: common

parameters:
  bmsy_share: {value: 0.4, min: 0, max: 1, positive: true, unit: fraction, means: Bmsy as a share of the unfished biomass}
  fmsy_over_m: {value: 0.8, min: 0, positive: true, means: Fmsy over natural mortality}
  dcac_lowest_depletion: {value: 0.2, min: 0, max: 1, means: The depletion under which the advice warns}

clauses:
  - name: The windfall
    set: windfall_years
    means: The years of sustainable catch that running the stock down gave
    unit: years
    to: (1 - depletion) / (bmsy_share * fmsy_over_m * m)
    says: Running the stock down to {depletion} of its unfished size gave {windfall_years} of sustainable catch.
  - name: The average catch, corrected
    set: abc
    to: sum(data.catch) / (count(data.catch) + windfall_years)
    says: Spread over those years too, the catches average {abc}.
  - name: The stock is badly depleted
    warn: dcac-depleted
    when: depletion < dcac_lowest_depletion
    says: The stock is under {dcac_lowest_depletion} of its unfished size, and can no longer give the average of its past.

examples:
  - name: Three catches that left a tenth of the stock
    source: The windfall is 0.9 / (0.4 × 0.8 × 0.25) = 11.25 years, and 570 / 14.25 is 40
    stock:
      data: [{year: 2023, catch: 200}, {year: 2024, catch: 200}, {year: 2025, catch: 170}]
      estimates: {depletion: 0.1, m: 0.25}
    expect: {windfall_years: 11.25, abc: 40}
    warnings: [dcac-depleted]
