# F_ws is 0.3, at which Baranov's equation takes 1,000 × 0.6 × (1 − exp(−0.5)) t.
extends: five-tier
clauses: [{set: f_abc, to: 1}]
examples:
  - name: F_ws caps a clause's F
    stock:
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, f_40: 0.3, m: 0.2}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, f_40: 0.6, m: 0.2}}
    expect: {f_abc: 0.3, tac: {value: 236.082, within: 0.001}, protection_cost: absent}
  - name: Pooling lifts the cap
    stock:
      parameters: {mixed_fishery: pooled}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, f_40: 0.3, m: 0.2}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, f_40: 0.6, m: 0.2}}
    expect: {f_abc: 1}
