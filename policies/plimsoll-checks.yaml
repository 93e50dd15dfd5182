title: The checks under every policy
notes: >
  Every policy has these, whatever it extends. They set aside failed assessments and very old
  estimates, set each value beside the scale of the rest, and judge a state-space fit. They also
  hold the models' defaults. It sets no ABC. Any policy or stock may change its thresholds as it would any parameter.
rules:
  - checks/estimates
  - checks/scale
  - status/ratio-for-ramps
  - tac/bounds
  - models/spawning
  - models/state-space

parameters:
  warn_data_age: {value: 3, type: whole, min: 0, unit: years, means: The age of data past which the advice warns}
  max_data_age: {value: 10, type: whole, min: 0, unit: years, means: The age of data past which they support no tier}
  overfished_threshold: {value: 1, min: 0, max: 5, means: The biomass ratio under which a stock is overfished}
  overfishing_threshold: {value: 1, min: 0, max: 5, means: The fishing ratio over which there is overfishing}

  models.interval_level: {value: 0.95, min: 0.5, max: 0.99, unit: fraction, means: The chance that a model's interval is meant to hold the truth}

  # The state-space model. The tests of its curve, its intervals and its peels are those of ICES.
  state_space.min_years: {value: 10, type: whole, min: 5, means: The fewest years of index that the model may be fitted to}
  state_space.min_peak: {value: 0.1, min: 0, max: 1, means: The least share of the unfished size at which a fitted stock may produce most}
  state_space.max_peak: {value: 0.9, min: 0, max: 1, means: The greatest such share}
  state_space.max_magnitudes: {value: 1, type: whole, min: 0, means: The most powers of ten that the interval of a status ratio may hold}
  state_space.max_f_msy: {value: 3, min: 0, unit: per year, means: The highest Fmsy that is believed}
  state_space.diagnostic_p: {value: 0.05, min: 0, max: 1, means: The p-value at which bias and runs in the residuals are judged}
  state_space.min_rho: {value: -0.15, min: -1, max: 0, means: The Mohn's rho under which the advice warns}
  state_space.max_rho: {value: 0.2, min: 0, means: The Mohn's rho over which the advice warns}
  state_space.warn_prior_pull: {value: 0.2, min: 0, unit: fraction, means: How far a prior may move MSY or the status before the advice says so}
  state_space.percentile: {value: 0.5, min: 0.01, max: 0.99, unit: fraction, means: The percentile of the forecast catch that is the ABC}
  state_space.limit_ratio: {value: 0.3, min: 0, max: 1, positive: true, means: The model's Blim over its Bmsy}

  # What catch-MSY believes before the catches, unless a stock file says otherwise. From Haddon's datalowSA.
  prior.r_very_low_min: {value: 0.015, min: 0, max: 2, positive: true, means: The least growth rate of a species of very low resilience}
  prior.r_very_low_max: {value: 0.125, min: 0, max: 2, positive: true, means: The greatest growth rate of a species of very low resilience}
  prior.r_low_min: {value: 0.1, min: 0, max: 2, positive: true, means: The least growth rate of a species of low resilience}
  prior.r_low_max: {value: 0.6, min: 0, max: 2, positive: true, means: The greatest growth rate of a species of low resilience}
  prior.r_medium_min: {value: 0.3, min: 0, max: 2, positive: true, means: The least growth rate of a species of medium resilience}
  prior.r_medium_max: {value: 0.8, min: 0, max: 2, positive: true, means: The greatest growth rate of a species of medium resilience}
  prior.r_high_min: {value: 0.6, min: 0, max: 2, positive: true, means: The least growth rate of a species of high resilience}
  prior.r_high_max: {value: 1.5, min: 0, max: 2, positive: true, means: The greatest growth rate of a species of high resilience}
  prior.capacity_min: {value: 1, min: 0, positive: true, means: The least unfished size over the largest catch}
  prior.capacity_max: {value: 60, min: 0, positive: true, means: The greatest unfished size over the largest catch}
  prior.small_first_catch: {value: 0.25, min: 0, max: 1, means: The share of the largest catch under which a first catch is small}
  prior.start_high_min: {value: 0.5, min: 0, max: 1, positive: true, means: The least first depletion where the first catch is small}
  prior.start_high_max: {value: 0.975, min: 0, max: 1, positive: true, means: The greatest first depletion where the first catch is small}
  prior.start_low_min: {value: 0.15, min: 0, max: 1, positive: true, means: The least first depletion otherwise}
  prior.start_low_max: {value: 0.7, min: 0, max: 1, positive: true, means: The greatest first depletion otherwise}
  prior.large_last_catch: {value: 0.5, min: 0, max: 1, means: The share of the largest catch over which a last catch is large}
  prior.end_high_min: {value: 0.15, min: 0, max: 1, means: The least last depletion where the last catch is large}
  prior.end_high_max: {value: 0.7, min: 0, max: 1, means: The greatest last depletion where the last catch is large}
  prior.end_low_min: {value: 0.05, min: 0, max: 1, means: The least last depletion otherwise}
  prior.end_low_max: {value: 0.5, min: 0, max: 1, means: The greatest last depletion otherwise}
  prior.process_error: {value: 0.025, min: 0, max: 0.5, means: How much chance moves log biomass in a year}

  # An imported assessment
  check.max_gradient: {value: 1, min: 0, means: The final gradient above which an assessment is rejected}
  check.warn_gradient: {value: 0.01, min: 0, means: The final gradient above which the advice warns}
  check.max_ofl_mismatch: {value: 0.5, min: 0, unit: fraction, means: How far a forecast's F may be from a reference rate and still give an OFL}
  check.warn_ofl_mismatch: {value: 0.15, min: 0, unit: fraction, means: That distance above which the advice warns}

  # What no stock could have, and so gets no TAC
  check.max_biomass_multiple: {value: 100, min: 1, means: The most that biomass can be over a reference point}
  check.max_depletion: {value: 10, min: 1, means: The most that biomass can be over the unfished biomass}
  check.max_ratio: {value: 25, min: 1, means: "The most that a ratio of biomass, index or length can be"}
  check.max_rate: {value: 15, min: 1, unit: per year, means: The most that a rate of mortality can be}
  check.max_length_multiple: {value: 2, min: 1, means: The most that a length in the catch can be over that of an old fish}
  check.max_catch_multiple: {value: 20, min: 1, means: The most that the ABC can be over the biomass}

  # What is doubtful, and gets a warning
  check.warn_biomass_multiple: {value: 30, min: 1, means: "Biomass or an index over its reference point, or a catch over biomass, above which the advice warns"}
  check.warn_depletion: {value: 3, min: 1, means: The depletion above which the advice warns}
  check.warn_ratio: {value: 8, min: 1, means: "The ratio of biomass, index or length above which the advice warns"}
  check.warn_smallest_ratio: {value: 0.003, min: 0, max: 1, means: The ratio to a reference point under which the advice warns}
  check.warn_rate: {value: 5, min: 1, unit: per year, means: The rate of mortality above which the advice warns}
  check.warn_length_share: {value: 0.1, min: 0, max: 1, unit: fraction, means: The share of an old fish's length under which a length in the catch gets a warning}
  check.warn_fish_weight: {value: 700, min: 0, means: The weight of one fish in kg above which the advice warns}
  check.warn_selectivity_under: {value: 0.8, min: 0, means: The highest selectivity of a table under which the advice warns}
  check.warn_selectivity_over: {value: 5, min: 1, means: The selectivity above which the advice warns}
  check.warn_recruits_multiple: {value: 100, min: 1, means: How many times recruits may be over or under the table's commonest age before the advice warns}
  check.warn_peak_multiple: {value: 3, min: 1, means: "How many times one year's catch, effort or index may be over every other year's before the advice warns"}
  check.warn_dip_multiple: {value: 5, min: 1, means: "How many times one year's catch, effort or index may be under those next to it before the advice warns"}
  check.dip_min_share: {value: 0.25, min: 0, unit: fraction, means: The share of a series' mean that the years next to a dip must reach for it to count}
  check.peak_min_years: {value: 5, type: whole, min: 2, means: The fewest years of a series in which a lone peak or dip is looked for}
  check.recent_catches: {value: 10, type: whole, min: 1, means: How many of the last catches the advice is set beside}
  check.warn_catch_multiple: {value: 30, min: 1, means: The ABC over the largest of those above which the advice warns}
  check.lightly_fished_depletion: {value: 0.6, min: 0, means: "The depletion above which a stock is lightly fished, so that only the next limit applies"}
  check.warn_extreme_multiple: {value: 200, min: 1, means: "How many times the ABC may be over or under recent catches, or under the previous advice, before the advice warns"}
  check.warn_previous_multiple: {value: 30, min: 1, means: The ABC over the previous TAC or advice above which the advice warns}

# The checks that need advice to set beside the stock have their examples in five-tier.yaml.
examples:
  - name: A slipped decimal mark in one year's effort
    stock:
      data:
        - {year: 2021, catch: 100, effort: 50}
        - {year: 2022, catch: 110, effort: 52}
        - {year: 2023, catch: 105, effort: 55}
        - {year: 2024, catch: 95, effort: 51}
        - {year: 2025, catch: 100, effort: 5.3}
    expect: {check.impossible: absent}
    warnings: [lone-peak]
  - name: A slipped decimal mark in one year's catch
    stock:
      data:
        - {year: 2021, catch: 100}
        - {year: 2022, catch: 110}
        - {year: 2023, catch: 10.5}
        - {year: 2024, catch: 95}
        - {year: 2025, catch: 100}
    expect: {check.impossible: absent}
    warnings: [lone-dip]
  - name: A row of zeros for a year that has not begun
    stock: {data: [{year: 2024, catch: 95}, {year: 2025, catch: 100}, {year: 2026, catch: 0}]}
    expect: {check.impossible: absent}
    warnings: [last-catch-zero]
  - name: Weights in grams
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1800, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: F at age given as selectivity
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 0.35, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: Recruits in thousands
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: Biomass in thousands of tonnes, beside a reference point in tonnes
    stock: {estimates: {biomass: 45, b_40: 50000}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A ban in thousands of tonnes
    stock: {estimates: {biomass: 20000, b_lim: 34000, b_ban: 5.1}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A depletion of 4%, typed as 4
    stock: {estimates: {depletion: 4}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A ratio of 9%, typed as 9
    stock: {estimates: {b_ratio: 9}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: An index on another scale than its trigger
    stock: {estimates: {cpue: 1030, index_trigger: 0.39}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A natural mortality of 8%, typed as 8
    stock: {estimates: {m: 8}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: Lengths in cm, and that of an old fish in mm
    stock: {estimates: {mean_length: 33}, biology: {l_inf: 600}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A catch in kg, beside a biomass in tonnes
    stock: {estimates: {catch: 450000, biomass: 2000}}
    expect: {check.impossible: absent}
    warnings: [implausible-scale]
  - name: A mean length in mm is longer than any fish
    stock: {estimates: {mean_length: 330}, biology: {l_inf: 60}}
    expect: {check.impossible: true}
  - name: A depletion of 22%, typed as 22
    stock: {estimates: {depletion: 22}}
    expect: {check.impossible: true}
  - name: An assessment that barely converged is used, with a warning
    stock: {assessment: [{year: 2024, b_ratio: 0.8}], estimates: {assessment.gradient: 0.5}}
    expect: {b_ratio: 0.8}
    warnings: [assessment-unconverged]
  - name: One that did not converge is not used
    stock: {assessment: [{year: 2024, b_ratio: 0.8}], estimates: {assessment.gradient: 1.01}}
    expect: {assessment.accepted: false, b_ratio: absent}
    warnings: [model-rejected]
  - name: Nor is one whose Hessian is not positive definite
    stock: {assessment: [{year: 2024, b_ratio: 0.8}], estimates: {assessment.hessian_positive: false}}
    expect: {b_ratio: absent}
    warnings: [model-rejected]
  - name: A forecast at a sixth of the reference rate gives no OFL
    stock: {assessment: [{year: 2024, ofl: 1000, biomass: 9000}], estimates: {assessment.ofl_mismatch: 5}}
    expect: {ofl: absent, biomass: 9000}
    warnings: [assessment-incomplete]
  - name: One that is a fifth off gives an OFL, with a warning
    stock: {assessment: [{year: 2024, ofl: 1000, biomass: 9000}], estimates: {assessment.ofl_mismatch: 0.2}}
    expect: {ofl: 1000}
    warnings: [ofl-doubtful]
  - name: A ramp reads a given ratio before one that it could work out
    stock: {estimates: {b_ratio: 0.7, biomass: 900, b_msy: 1000}}
    expect: {b_ratio_at_advice: 0.7}
