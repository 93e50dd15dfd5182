title: A harvest rate on a ramp of depletion
extends: custom
control_rule: {indicator: depletion, points: [[0.1, 0], [0.9, 1]], times: [u_msy, biomass], gives: abc}
