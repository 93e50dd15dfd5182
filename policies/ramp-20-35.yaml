title: A 20:35 ramp on depletion
notes: An example of a control rule written in YAML alone. It is no agency's.
extends: custom

control_rule:
  indicator: depletion
  points: [[0.20, 0], [0.35, 1]]
  times: [f_msy]
  gives: f_abc

# In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
# 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
examples:
  - name: Halfway up the ramp
    stock: {estimates: {depletion: 0.275, f_msy: 0.3, fishable_biomass: 1000, m: 0.2}}
    expect: {f_abc: 0.15, abc: {value: 126.56, within: 0.01}}
  - name: At 20% the fishery closes
    stock: {estimates: {depletion: 0.2, f_msy: 0.3}}
    expect: {tac: 0}
  - name: With no Fmsy there is no advice
    stock: {estimates: {depletion: 0.5}}
    expect: {f_abc: absent}
  - name: A depletion from catches alone sets no advice
    stock:
      data: [{year: 2016, catch: 100}, {year: 2017, catch: 100}, {year: 2018, catch: 100}, {year: 2019, catch: 100}, {year: 2020, catch: 100}]
      models: {catch_msy: {resilience: low, trials: 2000}}
      estimates: {f_msy: 0.3}
    expect: {catch_msy.accepted: true, f_abc: absent}
  - name: A forecast on the ramp
    stock:
      year: 2026
      estimates: {f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.035102, within: 0.000001}, abc: {value: 31.281, within: 0.001}}
