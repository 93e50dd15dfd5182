name: An assessed stock
year: 2026
policy: local
estimates: {biomass: 900, b_msy: 1000, f_msy: 0.35, f_40: 0.25, m: 0.2, f: 0.3, bycatch: 30, discard_rate: 25, previous_tac: 180}
