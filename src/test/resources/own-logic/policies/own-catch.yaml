# F_ws is 0.3. The F of 400 t solves Baranov's equation, and both species are fished as hard.
extends: five-tier
clauses: [{set: abc, to: 0.4 * biomass}]
examples:
  - name: The catch at F_ws is a ceiling, and the parts are of the clause's ABC
    stock:
      estimates: {f_0_1: 0.2}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, f_40: 0.3, m: 0.2}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, f_40: 0.6, m: 0.2}}
    expect:
      abc: 400
      tac: {value: 236.082, within: 0.001}
      f_tac: {value: 0.3, within: 0.000001}
      f_at_abc: {value: 0.574764, within: 0.000001}
      a.baranov_catch: {value: 160, within: 0.001}
      a.abc: {value: 160, within: 0.001}
  - name: With no M that catch cannot be worked out
    stock:
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, f_40: 0.3}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, f_40: 0.6}}
    expect: {tac: 400}
    warnings: [weakest-stock-unprotected]
