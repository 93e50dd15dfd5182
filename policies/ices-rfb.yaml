title: ICES rfb rule, from an index and the lengths caught
source: Fischer's cat3advice, which ICES uses for category 3 stocks
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The safeguard under its trigger and the multiplier of 0.9 have no published example behind them.
extends: ices-category-3
rules: [agencies/index-trend, agencies/ices-rfb]

parameters:
  recent_years: {value: 2, type: whole, min: 1, max: 50, means: How many of the latest calendar years of the index are averaged}
  earlier_years: {value: 3, type: whole, min: 1, max: 50, means: How many years before those they are set against}
  index_last_year: {type: whole, min: 1, max: 9999, unit: date, means: "The year in which those periods end, if not that of the last index value"}
  slow_growth_k: {value: 0.2, min: 0, means: The k under which a stock is slow-growing}
  fast_growth_k: {value: 0.32, min: 0, means: The k from which the rule does not apply}
  slow_growth_multiplier: {value: 0.95, min: 0, max: 1, means: The multiplier of a slow-growing stock}
  precautionary_multiplier: {value: 0.9, min: 0, max: 1, means: The multiplier of any other stock}

examples:
  - name: Western Channel plaice, 2023
    source: cat3advice's worked example
    stock:
      biology: {k: 0.1, l_inf: 585}
      estimates: {previous_abc: 1742, index_ratio: 0.738718, cpue: 1.03, index_trigger: 0.39, mean_length: 319.1974, length_capture: 264}
    expect: {length_ratio: {value: 0.927225, within: 0.000001}, uncapped_abc: {value: 1134, within: 0.5}, abc: 1219.4}
  - name: At k = 0.2 the multiplier is 0.9
    stock:
      biology: {k: 0.2}
      estimates: {previous_abc: 1000, index_ratio: 1, length_ratio: 1, cpue: 2, index_trigger: 2}
    expect: {abc: 900}
  - name: At k = 0.32 the rule does not apply
    stock:
      biology: {k: 0.32}
      estimates: {previous_abc: 1000, index_ratio: 1, length_ratio: 1, cpue: 2, index_trigger: 2}
    expect: {abc: absent}
  - name: With no lengths there is no advice
    stock: {estimates: {previous_abc: 1000, index_ratio: 1, cpue: 2, index_trigger: 2}}
    expect: {abc: absent}
  - name: A zero advice stays zero
    stock: {estimates: {previous_abc: 0, index_ratio: 2, length_ratio: 1, cpue: 3, index_trigger: 2}}
    expect: {abc: 0}
    warnings: [limit-keeps-closed]
