title: The risk policy of the US Mid-Atlantic council
source: The Mid-Atlantic Fishery Management Council's risk policy, as revised in 2020
notes: >
  This is Plimsoll's reading of the council's policy, not its own software. The council's scientists
  choose the OFL's coefficient of variation for each stock. Rebuilding plans are not covered.
extends: common

inputs:
  ofl_cv: {min: 0, max: 5, default: 1, means: The coefficient of variation of the OFL}

parameters:
  closure_ratio: {value: 0.1, min: 0, max: 1, means: The B/Bmsy at or under which no chance of overfishing is accepted}
  chance_at_bmsy: {value: 0.45, min: 0, max: 0.5, unit: fraction, means: The chance of overfishing accepted at Bmsy}
  plenty_ratio: {value: 1.5, min: 1, means: The B/Bmsy from which the highest chance is accepted}
  highest_chance: {value: 0.49, min: 0, max: 0.5, unit: fraction, means: The highest chance of overfishing accepted}

clauses:
  - name: The accepted chance of overfishing
    set: overfishing_chance
    means: The accepted chance of overfishing
    unit: fraction
    show: true
    to: ramp(b_ratio_at_advice, closure_ratio, 0, 1, chance_at_bmsy, plenty_ratio, highest_chance)
    says: At {b_ratio_at_advice} times Bmsy, a {overfishing_chance} chance of overfishing is accepted.
  - name: No chance is accepted, so the fishery closes
    set: abc
    when: overfishing_chance == 0
    to: 0
    says: No chance of overfishing is accepted, so the ABC is zero.
  - name: The ABC is the catch with that chance of exceeding the OFL
    set: abc
    to: ofl * exp(normal_quantile(overfishing_chance) * sqrt(ln(1 + ofl_cv ^ 2)))
    says: With a lognormal OFL of {ofl} and a CV of {ofl_cv}, that chance gives an ABC of {abc}.

examples:
  - name: Scup, 2024, in millions of pounds
    source: The council's specifications for 2024; the CV and the biomass ratio are inferred
    stock: {year: 2024, units: {catch: million lb}, estimates: {ofl: 44.74, b_ratio: 2}}
    expect: {overfishing_chance: 0.49, abc: {value: 43.82, within: 0.005}}
  - name: At a tenth of Bmsy the fishery closes
    stock: {estimates: {ofl: 1000, biomass: 100, b_msy: 1000}}
    expect: {tac: 0}
  - name: With no biomass ratio there is no advice
    stock: {estimates: {ofl: 1000}}
    expect: {abc: absent, tac: absent}
