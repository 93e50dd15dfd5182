# The rule's F is 0.3, and its ends 0.2 and 0.4. Each end's catch moves as the catch at 0.15 is to
# that at 0.3.
extends: ices-msy
clauses:
  - {set: f_abc, when: year == 2027, to: 0}
  - {set: f_abc, when: year == 2026, to: 0.15}
examples:
  - name: The range moves in proportion to the ABC
    stock:
      year: 2026
      estimates: {biomass: 1000, b_trigger: 800, f_msy: 0.3, f_msy_low: 0.2, f_msy_high: 0.4, fishable_biomass: 1000, m: 0.2}
    expect: {abc_low: {value: 88.370, within: 0.001}, abc_high: {value: 161.253, within: 0.001}}
  - name: The range closes with the fishery
    stock:
      year: 2027
      estimates: {biomass: 1000, b_trigger: 800, f_msy: 0.3, f_msy_low: 0.2, f_msy_high: 0.4, fishable_biomass: 1000, m: 0.2}
    expect: {tac: 0, abc_low: 0, abc_high: 0, f_abc_high: 0}
  # A year later there are 1,000 exp(−0.35) t of today's adults, and 1,000 exp(−0.2) t of new ones.
  - name: Under Blim, next year's biomass is that at the clause's F
    stock:
      estimates: {b_trigger: 2000, b_lim: 1200, f_msy: 0.6}
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {biomass_next_year: {value: 1523.419, within: 0.001}}
