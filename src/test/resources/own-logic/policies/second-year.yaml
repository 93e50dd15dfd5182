# With nothing caught in 2026, there are 2,000 exp(−0.2) t of adults in 2027: 0.8187 of B40%, so the
# ramp stands at (0.8187 − 0.5) / 0.5.
extends: npfmc
parameters: {alpha: {from: {2027: 0.5}}}
examples:
  - name: The second year has its own cut-off
    stock:
      estimates: {b_40: 2000, f_40: 0.3, f_35: 0.4, expected_catch: 0}
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_abc: {value: 0.142105, within: 0.000001}, f_abc_second_year: {value: 0.191238, within: 0.000001}}
