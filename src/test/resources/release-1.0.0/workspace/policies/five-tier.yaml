title: Five tiers, by the information there is
source: >
  Fazli et al., "Multi-species approach for stock management of kilka fish (genus: Clupeonella) in
  Iranian waters of the Caspian Sea", Table 3
notes: >
  The paper gives tier 5's criteria without numbers, and its multiplier only as 0.5 to 1. The
  tier 5 defaults here are Plimsoll's own.

# The buffer, the limits on change, the status thresholds and the tests of a model's fit are
# inherited from common.yaml. Set any of them below to change it.
extends: common
rules: [five-tier, catch-history, sub-tiers]

parameters:
  alpha:
    value: 0.05
    min: 0
    max: 0.99
    means: The ratio at or under which the fishery closes
  tier5_multiplier:
    value: 0.8
    min: 0.5
    max: 1
    means: The share of the mean catch that is the ABC in tier 5
  tier5_multiplier_overfished:
    value: 0.5
    min: 0
    max: 1
    means: That share for an overfished stock
  tier5_years:
    value: 5
    type: whole
    min: 1
    max: 200
    unit: years
    means: The length of tier 5's period, unless tier5_from is set
  tier5_from:
    type: whole
    min: 1
    max: 9999
    unit: date
    means: The first year of tier 5's period
  tier5_to:
    type: whole
    min: 1
    max: 9999
    unit: date
    means: The last year of tier 5's period
  tier5_min_catches:
    value: 3
    type: whole
    min: 2
    means: The fewest catches that the period must hold
  tier5_max_cv:
    value: 0.3
    min: 0
    means: The most that catch and effort may vary in the period, as a coefficient of variation
  tier5_index_fall:
    value: 0.2
    min: 0
    max: 1
    unit: fraction
    means: How far an index may fall under its mean before tier 5 warns
