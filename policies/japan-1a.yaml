title: Japan's harvest control rule 1A
source: frasyr, the package of Japan's Fisheries Research and Education Agency
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The ramp's solution against a forecast has no published example behind it.
extends: common
rules: [agencies/japan-1a]

parameters:
  beta: {value: 0.8, min: 0, max: 1.5, means: The share of Fmsy that is fished at or above the limit}
  biomass_is_fishable: false

# In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
# 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
examples:
  - name: Halfway up the ramp
    source: frasyr
    stock: {estimates: {biomass: 19783.5, b_lim: 34471.1, b_ban: 5095.81, f_msy: 0.5}}
    expect: {f_abc: {value: 0.2, within: 0.00002}}
  - name: At the limit F is β times Fmsy
    stock: {estimates: {biomass: 1000, b_lim: 1000, b_ban: 100, f_msy: 0.5}}
    expect: {f_abc: 0.4}
  - name: At the ban the fishery closes
    stock: {estimates: {biomass: 100, b_lim: 1000, b_ban: 100, f_msy: 0.5}}
    expect: {f_abc: 0, tac: 0}
  - name: A ban at the limit is no ramp
    stock: {estimates: {biomass: 100, b_lim: 1000, b_ban: 1000, f_msy: 0.5}}
    expect: {f_abc: absent}
  - name: With no ban there is no advice
    stock: {estimates: {biomass: 100, b_lim: 1000, f_msy: 0.5}}
    expect: {f_abc: absent}
  - name: A forecast on the ramp
    stock:
      year: 2026
      estimates: {b_lim: 2000, b_ban: 200, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.100154, within: 0.000001}, abc: {value: 86.521, within: 0.001}}
