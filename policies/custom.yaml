title: The status, TAC and effort rules around a control rule of your own
notes: Extend this, and add a control_rule. The policy ramp-20-35 shows how.
extends: common
rules: [tac/control-rule]

examples:
  - name: With no control rule there is no advice
    stock: {estimates: {depletion: 0.5, f_msy: 0.3}}
    expect: {abc: absent}
  - name: With no ramp to solve, the forecast's biomass is that before fishing
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
    expect: {biomass: 1000}
