title: ICES rb rule, from an index alone
source: Fischer's cat3advice, which ICES uses for category 3 stocks
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The safeguard under its trigger has no published example behind it.
extends: ices-category-3
rules: [agencies/index-trend, agencies/ices-rb]

parameters:
  recent_years: {value: 2, type: whole, min: 1, max: 50, means: How many of the latest calendar years of the index are averaged}
  earlier_years: {value: 3, type: whole, min: 1, max: 50, means: How many years before those they are set against}
  index_last_year: {type: whole, min: 1, max: 9999, unit: date, means: "The year in which those periods end, if not that of the last index value"}
  precautionary_multiplier: {value: 0.5, min: 0, max: 1, means: The precautionary multiplier}

examples:
  - name: Western Channel plaice, 2023
    source: cat3advice's worked example
    stock: {estimates: {previous_abc: 1742, index_ratio: 0.738718, cpue: 1.03, index_trigger: 0.39}}
    expect: {uncapped_abc: {value: 643, within: 0.5}, abc: 1219.4}
  - name: Under the trigger the stability clause is off
    stock: {estimates: {previous_abc: 1000, index_ratio: 0.8, cpue: 1, index_trigger: 2}}
    expect: {biomass_safeguard: 0.5, abc: 200}
  - name: With no index there is no advice
    stock: {estimates: {previous_abc: 1000}}
    expect: {abc: absent}
  - name: A zero advice stays zero
    stock: {estimates: {previous_abc: 0, index_ratio: 2, cpue: 1, index_trigger: 2}}
    expect: {abc: 0}
    warnings: [limit-keeps-closed]
