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
  - per-recruit
  - equilibrium
  - economics
  - unmanaged-fleet
  - status
  - catch-from-f
  - tac
  - effort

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
    unit: fraction
    means: The most that the TAC may rise from the previous one
  max_decrease:
    min: 0
    max: 1
    unit: fraction
    means: The most that the TAC may fall from the previous one, unless the ceiling is lower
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
