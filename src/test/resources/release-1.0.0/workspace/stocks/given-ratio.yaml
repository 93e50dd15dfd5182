name: A given ratio
year: 2026
policy: own-ramp
estimates: {msy: 1000, b_ratio: 0.7}
