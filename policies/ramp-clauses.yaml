title: A ramp and a dead band, in clauses
notes: An example to copy. It is no agency's.
extends: common

parameters:
  closure_depletion: {value: 0.2, min: 0, max: 1, means: The depletion at or under which the fishery closes}
  full_depletion: {value: 0.4, min: 0, max: 1, means: The depletion from which the full rate is fished}

clauses:
  - name: A ramp on fishing mortality
    set: f_abc
    when: known(f_msy)
    to: f_msy * ramp(depletion, closure_depletion, 0, full_depletion, 1)
    says: At a depletion of {depletion}, F is {f_abc}.
  - name: A ramp on the harvest rate
    set: abc
    when: not known(f_msy)
    to: u_msy * biomass * ramp(depletion, closure_depletion, 0, full_depletion, 1)
    says: At a depletion of {depletion}, the catch is {abc}.
  - name: A small change is not made
    set: tac
    when: known(previous_tac) and abc > previous_tac
    to: dead_band(abc, previous_tac, 5% * previous_tac)
    says: A rise of under 5% from {previous_tac} is not made.

examples:
  - name: Halfway up the ramp, with effort in step with the harvest rate
    stock: {estimates: {biomass: 300, carrying_capacity: 1000, u_msy: 0.2, u: 0.2}}
    expect: {abc: 30, effort_cut: 0.5}
  - name: A small rise is not made, and effort follows the F that takes the TAC
    source: An F of 0.3 takes 236.08 t, and one of 0.29 takes 229.262 t
    stock: {estimates: {depletion: 0.5, f_msy: 0.3, fishable_biomass: 1000, m: 0.2, f: 0.58, previous_tac: 229.262}}
    expect: {tac: 229.262, effort_cut: {value: 0.5, within: 0.00001}}
  - name: A forecast on the ramp
    source: 1,000 t spawn halfway through their fishing, so F = 0.3 × (0.4 exp(−F/2) − 0.2) / 0.2
    stock:
      year: 2026
      estimates: {f_msy: 0.3, b_100: 2500}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.233804, within: 0.000001}}
