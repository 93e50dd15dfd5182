title: What every policy shares
notes: >
  The reading of the data, the acceptance of models, the status, the TAC and the effort advice.
  It sets no ABC, so it is for extending and not for advising. Its thresholds are Plimsoll's
  defaults, not those of any paper or agency.

# Within a stage, rules get their turn in this order. So the order of the models' files is their
# precedence, and a given value wins over all of them. The state-space model, whose rules every
# policy has, ranks after the forecast by age.
rules:
  - models/data
  - models/age-structured
  - weakest-stock/f-ws
  - weakest-stock/species
  - models/surplus-production
  - models/per-recruit
  - models/equilibrium
  - models/economics
  - effort/unmanaged-fleet
  - status/kobe
  - status/catch-only
  - tiers/catch-from-f
  - tac/risk
  - tac/tac
  - effort/effort
  - checks/advice

parameters:
  objective:
    value: msy
    choices: [msy, mey]
    means: Whether the TAC aims for the most catch or the most rent
  management_buffer:
    value: 0
    min: 0
    max: 1
    unit: fraction
    means: The share of the catch held back for errors of management
  max_increase:
    min: 0
    max: 2
    unit: fraction
    means: The most that the TAC may rise from the previous one
  max_decrease:
    min: 0
    max: 1
    unit: fraction
    means: The most that the TAC may fall from the previous one, unless the ceiling is lower
  max_risk:
    min: 0
    max: 1
    unit: fraction
    means: The highest chance of biomass under Blim that the TAC may carry
  risk_years:
    value: 10
    type: whole
    min: 1
    max: 100
    unit: years
    means: The years of constant catch over which that chance is counted
  effort_phase_years:
    value: 1
    type: whole
    min: 1
    max: 50
    unit: years
    means: The years over which a cut in effort is spread
  mixed_fishery:
    value: weakest-stock
    choices: [weakest-stock, pooled]
    means: Whether a mixed fishery is limited by its weakest species or taken as one stock
  weakest_stock_scaled:
    value: true
    means: Whether F_ws allows for how hard each species is fished beside the pool
  biomass_is_fishable:
    value: true
    means: Whether all of the biomass stands in for an unknown fishable biomass
  warn_f_above:
    value: 3
    min: 0
    unit: per year
    means: The advised F above which the advice warns
  equilibrium_min_years:
    value: 5
    type: whole
    min: 3
    means: The fewest years that the equilibrium model may be fitted to
  equilibrium_max_p:
    value: 0.05
    min: 0
    max: 1
    means: The p-value that the equilibrium model's slope must be under
  max_index_mismatch:
    value: 0.1
    min: 0
    max: 1
    unit: fraction
    means: How far an index may be from catch over effort and still be taken for it
  b_lim_fraction:
    value: 0.2
    min: 0
    max: 1
    positive: true
    unit: fraction
    means: Blim as a share of a production model's carrying capacity
  b_target_fraction:
    value: 0.48
    min: 0
    max: 1
    positive: true
    unit: fraction
    means: The target biomass as a share of it
  production_min_years:
    value: 10
    type: whole
    min: 5
    means: The fewest years of index that a production model may be fitted to
  production_max_harvest_rate:
    value: 0.9
    min: 0
    max: 1
    unit: fraction
    means: The largest share of the stock that its fit may have caught in a year
  production_min_support:
    value: 1.92
    min: 0
    means: The log-likelihood by which its fit must beat a stock too large for fishing to matter
  production_min_agreement:
    value: 0.1
    min: 0
    max: 1
    unit: fraction
    means: The share of starts that must find the best fit, or the advice warns
  production_diagnostic_p:
    value: 0.05
    min: 0
    max: 1
    means: The p-value at which the runs test and the catch-index correlation are judged
  production_min_rho:
    value: -0.15
    min: -1
    max: 0
    means: The Mohn's rho under which the advice warns
  production_max_rho:
    value: 0.2
    min: 0
    means: The Mohn's rho over which the advice warns
  production_max_initial_depletion:
    value: 1.2
    min: 0
    means: The first year's biomass over carrying capacity past which the advice warns
  production_max_failures:
    value: 0.05
    min: 0
    max: 1
    unit: fraction
    means: The share of bootstrap refits that may fail before the advice warns
  catch_only_min_years:
    value: 5
    type: whole
    min: 2
    means: The fewest years of catch that may give a catch-only status
  catch_msy_min_pairs:
    value: 10
    type: whole
    min: 1
    means: The fewest pairs of r and K that each round of catch-MSY must keep

# The series are simulated. Unless it is said otherwise, the stock is Schaefer's with r = 0.5 and
# K = 1,000, unfished in 2011, and the index has no error.
examples:
  - name: A production model recovers a known stock, and max_risk sets a ceiling
    source: 670.4 grows by 110.5 in a year, so a catch of 580.9 leaves Blim, 200
    stock:
      data: [
        {year: 2011, catch: 100, effort: 100}, {year: 2012, catch: 150, effort: 166.67}, {year: 2013, catch: 200, effort: 251.57},
        {year: 2014, catch: 200, effort: 295.64}, {year: 2015, catch: 200, effort: 341.35}, {year: 2016, catch: 150, effort: 295.73},
        {year: 2017, catch: 100, effort: 207.38}, {year: 2018, catch: 60, effort: 118.33}, {year: 2019, catch: 60, effort: 104.89},
        {year: 2020, catch: 80, effort: 126.1}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {max_risk: 0.05, risk_years: 1}
    expect:
      msy: {value: 125, within: 0.1}
      q: {value: 0.001, within: 0.00001}
      biomass: {value: 670.4, within: 0.5}
      b_ratio: {value: 1.269, within: 0.002}
      p_green: 1
      kobe: green
      ceiling.risk: {value: 580.9, within: 0.5}
  - name: Where even no catch is too risky, the fishery closes
    source: 482 grows to 607 in a year, and Blim is 700
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
        {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {production_min_years: 6, max_risk: 0.05, b_lim_fraction: 0.7}
    expect: {ceiling.risk: 0, risk_without_fishing: 1}
    warnings: [risk-closes-fishery]
  - name: A given biomass wins, and sets aside the ratios and risks that would contradict it
    stock:
      year: 2018
      data: [
        {year: 2010, cpue: 990}, {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900},
        {year: 2013, catch: 200, cpue: 795}, {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9},
        {year: 2016, catch: 150, cpue: 507.2}]
      estimates: {biomass: 400}
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40, b_lim_fraction: 0.3}}
      parameters: {production_min_years: 6, max_risk: 0.05}
    expect: {b_ratio: {value: 0.8, within: 0.01}, b_lim: {value: 300, within: 2}, p_green: absent, q: absent}
    warnings: [mixed-scales, risk-not-applied, interim-catch-assumed, fraction-overridden, index-unused]
  - name: A sound fit to very old data is not used
    stock:
      year: 2030
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
        {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {production_min_years: 6}
    expect: {surplus_production.accepted: true, biomass: absent}
  - name: Three years cannot be fitted
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795}]
      models: {surplus_production: {bootstrap: 0}}
    expect: {surplus_production.accepted: false}
  - name: A flat index sets no upper limit to the stock
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 5}, {year: 2012, catch: 150, cpue: 5}, {year: 2013, catch: 200, cpue: 5},
        {year: 2014, catch: 200, cpue: 5}, {year: 2015, catch: 200, cpue: 5}, {year: 2016, catch: 150, cpue: 5}]
      models: {surplus_production: {bootstrap: 0}}
      parameters: {production_min_years: 6}
    expect: {surplus_production.accepted: false, msy: absent}
  - name: A fit that needs too high a harvest rate is rejected
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
        {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {production_min_years: 6, production_max_harvest_rate: 0.3}
    expect: {surplus_production.highest_u: {value: 0.341, within: 0.002}, surplus_production.accepted: false}
  - name: A stock that is only mined puts the growth rate on its bound
    source: Biomass falls from 1,000 by exactly each catch
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 750},
        {year: 2014, catch: 100, cpue: 550}, {year: 2015, catch: 50, cpue: 450}, {year: 2016, catch: 50, cpue: 400}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {production_min_years: 6}
    expect: {surplus_production.on_bound: true, surplus_production.accepted: false}
  - name: An index with a pattern that the model misses gets warnings
    source: Simulated with error, from a stock that starts at 1.5 K
    stock:
      data: [
        {year: 2011, catch: 209, cpue: 152}, {year: 2012, catch: 222, cpue: 81}, {year: 2013, catch: 226, cpue: 69},
        {year: 2014, catch: 250, cpue: 60}, {year: 2015, catch: 272, cpue: 50}, {year: 2016, catch: 156, cpue: 34},
        {year: 2017, catch: 109, cpue: 31}, {year: 2018, catch: 72, cpue: 32}, {year: 2019, catch: 58, cpue: 37},
        {year: 2020, catch: 44, cpue: 45}]
      models: {surplus_production: {bootstrap: 0}}
    warnings: [index-uninformative, residual-runs, retrospective-pattern, starts-above-capacity]
  - name: A fit that is hard to find again gets warnings
    source: Simulated with an error of 0.6, from a stock that starts at 1.5 K
    stock:
      data: [
        {year: 2011, catch: 313, cpue: 424}, {year: 2012, catch: 208, cpue: 66}, {year: 2013, catch: 286, cpue: 16},
        {year: 2014, catch: 269, cpue: 49}, {year: 2015, catch: 255, cpue: 62}, {year: 2016, catch: 132, cpue: 25},
        {year: 2017, catch: 96, cpue: 13}, {year: 2018, catch: 101, cpue: 59}, {year: 2019, catch: 72, cpue: 15},
        {year: 2020, catch: 45, cpue: 42}]
      models: {surplus_production: {bootstrap: 200}}
      parameters: {production_min_support: 0, production_min_agreement: 1, production_max_failures: 0}
    warnings: [starts-disagree, failed-refits]
  - name: Catch-MSY gives a weak status and no reference point
    source: Only a stock that is small and falling can end so low
    stock:
      data: [
        {year: 2016, catch: 100}, {year: 2017, catch: 150}, {year: 2018, catch: 200},
        {year: 2019, catch: 200}, {year: 2020, catch: 200}]
      models: {catch_msy: {resilience: low, trials: 2000, final_depletion: [0.05, 0.15]}}
    expect: {kobe: red, kobe_basis: catch-only, status_weak: true, msy: absent}
    warnings: [catch-only-status]
  - name: Catch-MSY is rejected where no stock could have given the catches
    stock:
      data: [
        {year: 2016, catch: 100}, {year: 2017, catch: 150}, {year: 2018, catch: 200},
        {year: 2019, catch: 200}, {year: 2020, catch: 200}]
      models: {catch_msy: {resilience: low, trials: 2000, carrying_capacity: [200, 250]}}
    expect: {catch_msy.accepted: false, kobe: unknown}
  - name: Richards' scenarios are scored and averaged
    source: One catch takes 0.16875 K/α from the unfished stock, and Xmsy is 0.3164 K
    stock:
      data: [
        {year: 2016, catch: 0}, {year: 2017, catch: 0}, {year: 2018, catch: 0},
        {year: 2019, catch: 100}, {year: 2020, catch: 100}]
      biology: {k: 0.4, length_weight_exponent: 3}
      models: {richards: {}}
    expect: {richards.alpha_a: 0.169, richards.alpha_b: {value: 0.24686, within: 0.0001}, richards.alpha_c: absent, kobe: red}
    warnings: [catch-only-status]
  - name: Three catches give no status
    stock:
      data: [
        {year: 2016, catch: 100}, {year: 2017, catch: 150}, {year: 2018, catch: 200}]
      biology: {k: 0.4, length_weight_exponent: 3}
      models: {richards: {}}
    expect: {richards.accepted: false, kobe: unknown}
