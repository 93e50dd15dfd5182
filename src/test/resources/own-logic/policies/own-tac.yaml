extends: five-tier
clauses: [{set: tac, to: "limit_change(abc, previous_tac, 15%, 15%)"}]
examples:
  - name: The catch at F_ws is a ceiling on a clause's TAC
    stock:
      estimates: {f_0_1: 0.2, previous_tac: 500}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, f_40: 0.3, m: 0.2}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, f_40: 0.6, m: 0.2}}
    expect: {tac: {value: 236.082, within: 0.001}}
  - name: A limit on a zero keeps the fishery closed, and says so
    stock: {estimates: {biomass: 6000, b_msy: 5000, u_msy: 0.2, previous_tac: 0}}
    expect: {abc: 1200, tac: 0}
    warnings: [limit-keeps-closed]
