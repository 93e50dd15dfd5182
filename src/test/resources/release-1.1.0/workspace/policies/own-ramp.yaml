title: A share of MSY, on a ramp of the biomass ratio
extends: custom
parameters:
  msy_share: {value: 0.9, min: 0, max: 1, means: The share of MSY that a healthy stock gives}
control_rule: {indicator: b_ratio, points: [[0.4, 0], [1, 1]], times: [msy_share, msy], gives: abc}
