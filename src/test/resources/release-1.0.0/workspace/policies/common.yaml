title: What every policy shares
notes: >
  The reading of the data, the acceptance of models, the status, the TAC and the effort advice.
  It sets no ABC, so it is for extending and not for advising. Its thresholds are Plimsoll's
  defaults, not those of any paper or agency.

# Within a stage, rules get their turn in this order. So the order of the models' files is their
# precedence, and a given value wins over all of them.
rules:
  - evidence
  - age-structured
  - mixed-fishery
  - surplus-production
  - per-recruit
  - equilibrium
  - economics
  - unmanaged-fleet
  - status
  - catch-only
  - catch-from-f
  - risk
  - tac
  - effort
  - plausibility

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
  overfished_threshold:
    value: 1
    min: 0
    max: 5
    means: The biomass ratio under which a stock is overfished
  overfishing_threshold:
    value: 1
    min: 0
    max: 5
    means: The fishing ratio over which there is overfishing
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
  warn_data_age:
    value: 3
    type: whole
    min: 0
    unit: years
    means: The age of data past which the advice warns
  max_data_age:
    value: 10
    type: whole
    min: 0
    unit: years
    means: The age of data past which they support no tier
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
