# 1,000 t of adults spawn halfway through their fishing, so F solves F = 0.6 × 1,000 exp(−F/2) / 2,000.
extends: common
clauses: [{set: abc, to: "catch_at(f_msy * ramp(biomass, 0, 0, b_trigger, 1))"}]
examples:
  - name: A catch that is set from the spawners is solved with them
    stock:
      estimates: {f_msy: 0.6, b_trigger: 2000}
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {biomass: {value: 876.766, within: 0.001}, abc: {value: 210.539, within: 0.001}}
