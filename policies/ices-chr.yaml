title: ICES constant harvest rate rule
source: Fischer's cat3advice, which ICES uses for category 3 stocks
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The stability clause on a dead catch has no published example behind it.
extends: ices-category-3
rules: [agencies/ices-chr]

parameters:
  index_years: {value: 1, type: whole, min: 1, max: 50, unit: years, means: How many of the last years of the index are averaged}
  precautionary_multiplier: {value: 0.5, min: 0, max: 1, means: The precautionary multiplier}

examples:
  - name: Western Channel plaice, 2023
    source: cat3advice's worked example, with the index to two decimals
    stock: {estimates: {previous_abc: 1742, harvest_rate_target: 2212.27, cpue: 1.03, index_trigger: 0.39}}
    expect: {uncapped_abc: {value: 1138, within: 2}, abc: 1219.4}
  - name: A first advice has nothing to be held to
    stock: {estimates: {harvest_rate_target: 100, cpue: 3, index_trigger: 1}}
    expect: {abc: 150}
    warnings: [no-previous-abc]
  - name: With no target there is no advice
    stock: {estimates: {cpue: 3, index_trigger: 1}}
    expect: {abc: absent}
  - name: The stability clause holds a zero advice at zero
    stock: {estimates: {previous_abc: 0, harvest_rate_target: 100, cpue: 3, index_trigger: 1}}
    expect: {uncapped_abc: 150, abc: 0}
    warnings: [limit-keeps-closed]
  # An F of 0.3 takes 600 (1 − exp(−0.5)) t, and leaves 1,000 (exp(−0.2) + exp(−0.5)) t.
  - name: A forecast shows what an index rule's catch leaves
    stock:
      year: 2026
      estimates: {harvest_rate_target: 472.163208, cpue: 1, index_trigger: 1}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {biomass_next_year: {value: 1425.261, within: 0.001}}
  - name: Western Channel plaice, 2025, whose discards half survive
    source: cat3advice; the index has only its lowest and its last two values here
    stock:
      year: 2025
      data: [{year: 2007, cpue: 0.280337}, {year: 2022, cpue: 0.757855}, {year: 2023, cpue: 0.675019}]
      parameters: {trigger_multiple: 3.7, precautionary_multiplier: 1, index_years: 2, moving_trigger_values: 2}
      estimates: {previous_abc: 1056.5, harvest_rate_target: 1395.32308, discard_rate: 0.2643168, discard_survival: 0.5}
    expect: {dead_abc: {value: 690, within: 0.5}, abc: {value: 795.62, within: 0.01}, landings.abc: {value: 585, within: 0.5}}
  - name: A mean index takes calendar years
    stock:
      data: [{year: 2021, cpue: 9}, {year: 2023, cpue: 2}, {year: 2024, cpue: 4}]
      parameters: {index_years: 3}
      estimates: {harvest_rate_target: 100, index_trigger: 1, discard_rate: 0.5, discard_survival: 0.5}
    expect: {index_mean: 3, dead_abc: 150, abc: 200}
    warnings: [period-incomplete, no-previous-abc]
  - name: The stability clause holds the dead catch
    stock: {estimates: {previous_abc: 100, harvest_rate_target: 100, cpue: 3, index_trigger: 1, discard_rate: 0.5, discard_survival: 0.5}}
    expect: {dead_abc: 120, abc: 160}
