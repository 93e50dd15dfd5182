title: ICES MSY advice rule
source: Advice sheets of the International Council for the Exploration of the Sea (ICES)
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The lowering of F under Blim has no published example behind it.
extends: common
rules: [agencies/ices-msy]

parameters:
  trigger_lag: {value: 0, type: whole, min: 0, max: 1, unit: years, means: "With 1, the ramp reads the spawning biomass of the year before the advice"}
  f_decimals: {type: whole, min: 1, max: 9, means: The decimals that the ramp's F is rounded to before the catch is taken}
  biomass_is_fishable: false

# In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
# 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
examples:
  - name: North Sea cod, 2023
    source: ICES advice; biomass is back-calculated from a rounded percentage
    stock: {estimates: {biomass: 73055, b_trigger: 97777, f_msy: 0.28}}
    expect: {f_abc: {value: 0.21, within: 0.001}, abc: absent}
    warnings: [rebuilding-untested]
  - name: Northern hake, 2019
    source: ICES advice
    stock: {estimates: {biomass: 346616, b_trigger: 45000, b_lim: 32000, f_msy: 0.28}}
    expect: {f_abc: 0.28}
  - name: Under Blim with no forecast
    stock: {estimates: {biomass: 500, b_trigger: 1000, b_lim: 700, f_msy: 0.3, fishable_biomass: 1000, m: 0.2}}
    expect: {f_abc: 0.15, abc: {value: 126.56, within: 0.01}}
    warnings: [rebuilding-untested, below-limit]
  - name: With no trigger there is no advice
    stock: {estimates: {biomass: 500, f_msy: 0.3}}
    expect: {f_abc: absent}
  - name: A forecast under the trigger
    stock:
      year: 2026
      estimates: {b_trigger: 2000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.139868, within: 0.000001}, abc: {value: 118.579, within: 0.001}}
  # A year later there are 1,000 exp(−0.2) (1 + exp(−F)) t, which is 1,637 t with no fishing.
  - name: Under Blim, F is lowered to reach it
    stock:
      year: 2026
      estimates: {b_trigger: 2000, b_lim: 1600, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_ramp: 0.15, f_abc: {value: 0.046835, within: 0.000001}, biomass_next_year_lowered: {value: 1600, within: 0.001}}
  - name: Where Blim cannot be reached, the advice is zero
    stock:
      year: 2026
      estimates: {b_trigger: 2000, b_lim: 1640, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_abc: 0, tac: 0}
  # With no catch in 2025, 2,000 exp(−0.2) t are left.
  - name: The real catch wins over an assumed one
    stock:
      year: 2026
      estimates: {b_trigger: 1000, f_msy: 0.3}
      data: [{year: 2025, catch: 0}]
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2025
          recruits: 1000000
          interim_catch: {2025: 500}
    expect: {biomass: {value: 1637.462, within: 0.001}}
    warnings: [interim-replaced]
  - name: With no recruits given, the advice warns
    stock:
      year: 2026
      estimates: {b_trigger: 1000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
    expect: {f_abc: 0.3, biomass_next_year: {value: 1425.261, within: 0.001}}
    warnings: [no-recruits]
  # Spawners were 1,000 exp(−0.1) t in 2025, and 1,000 (exp(−0.2) + exp(−0.4)) t start 2026.
  - name: The ramp reads the year before
    stock:
      year: 2026
      parameters: {trigger_lag: 1}
      estimates: {b_trigger: 2000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2025
          recruits: 1000000
          interim_f: {2025: 0.2}
          f_before_spawning: 0.5
    expect: {f_abc: {value: 0.135726, within: 0.000001}, abc: {value: 171.675, within: 0.001}, biomass: {value: 1391.352, within: 0.001}}
  - name: A lag with no year before gives no advice
    stock:
      parameters: {trigger_lag: 1}
      estimates: {biomass: 500, b_trigger: 1000, f_msy: 0.3}
    expect: {f_abc: absent}
  - name: Sea bass, 2020, with rounded F and a plan's range
    source: ICES advice
    stock:
      parameters: {f_decimals: 3}
      estimates: {biomass: 11413, b_trigger: 14439, b_lim: 10313, f_msy: 0.1713, f_msy_low: 0.142}
    expect: {f_abc: 0.135, f_abc_low: 0.112}
  - name: A range on the ramp, whose high end is mistyped
    stock: {estimates: {biomass: 500, b_trigger: 1000, f_msy: 0.3, f_msy_low: 0.2, f_msy_high: 0.04, fishable_biomass: 1000, m: 0.2}}
    expect: {abc_low: {value: 86.394, within: 0.001}, abc_high: {value: 17.953, within: 0.001}}
    warnings: [range-misses-f-msy]
  - name: Under Blim, no end of the range may miss it
    stock:
      year: 2026
      estimates: {b_trigger: 2000, b_lim: 1600, f_msy: 0.3, f_msy_low: 0.08, f_msy_high: 0.4}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {f_abc_low: 0.04, abc_low: {value: 35.562, within: 0.001}, f_abc_high: {value: 0.046835, within: 0.000001}}
  # An F of 0.3 catches 600,000 (1 − exp(−0.5)) fish. Three in four are landed, and discards weigh half as much.
  - name: Landings and discards share the catch
    stock:
      year: 2026
      estimates: {b_trigger: 1000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, landings_f: 0, discards_f: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, landings_f: 0.6, landings_weight: 1, discards_f: 0.2, discards_weight: 0.5, numbers: 1000000}
          fleets: [landings, discards]
          mean_f_ages: [2, 2]
          numbers_year: 2026
          recruits: 1000000
    expect: {landings.abc: {value: 177.061, within: 0.001}, discards.abc: {value: 29.510, within: 0.001}, abc: {value: 206.571, within: 0.001}}
  - name: A stock over B40% and under the trigger
    stock: {estimates: {biomass: 500, b_40: 400, b_trigger: 1000, f_msy: 0.3}}
    expect: {overfished: false, f_abc: 0.15}
    warnings: [status-differs]
  # F solves F = 0.3 × 1,000 exp(−F/2) / 2,000, which is 0.1399.
  - name: The ramp is solved with the spawners before its F is rounded
    stock:
      parameters: {f_decimals: 1}
      estimates: {f_msy: 0.3, b_trigger: 2000}
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {f_abc: 0.1, biomass: {value: 932.455, within: 0.001}}
