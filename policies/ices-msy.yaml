title: ICES MSY advice rule
source: Advice sheets of the International Council for the Exploration of the Sea (ICES)
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The lowering of F under Blim has no published example behind it.
extends: common
rules: [ices-msy]

parameters:
  biomass_is_fishable: false

# In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
# 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
examples:
  - name: North Sea cod, 2023
    source: ICES advice; biomass is back-calculated from a rounded percentage
    stock: {estimates: {biomass: 73055, b_trigger: 97777, f_msy: 0.28}}
    expect: {f_abc: {value: 0.21, within: 0.001}, abc: absent}
  - name: Northern hake, 2019
    source: ICES advice
    stock: {estimates: {biomass: 346616, b_trigger: 45000, b_lim: 32000, f_msy: 0.28}}
    expect: {f_abc: 0.28}
  - name: Under Blim with no forecast
    stock: {estimates: {biomass: 500, b_trigger: 1000, b_lim: 700, f_msy: 0.3, fishable_biomass: 1000, m: 0.2}}
    expect: {f_abc: 0.15, abc: {value: 126.56, within: 0.01}}
    warnings: [rebuilding-untested, below-limit]
  - name: With no trigger there is no advice
    stock: {estimates: {biomass: 500, f_msy: 0.3}}
    expect: {f_abc: absent}
  - name: A forecast under the trigger
    stock:
      year: 2026
      estimates: {b_trigger: 2000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.139868, within: 0.000001}, abc: {value: 118.579, within: 0.001}}
  # A year later there are 1,000 exp(−0.2) (1 + exp(−F)) t, which is 1,637 t with no fishing.
  - name: Under Blim, F is lowered to reach it
    stock:
      year: 2026
      estimates: {b_trigger: 2000, b_lim: 1600, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_ramp: 0.15, f_abc: {value: 0.046835, within: 0.000001}}
  - name: Where Blim cannot be reached, the advice is zero
    stock:
      year: 2026
      estimates: {b_trigger: 2000, b_lim: 1640, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_abc: 0, tac: 0}
