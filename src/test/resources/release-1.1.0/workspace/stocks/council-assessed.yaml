name: An assessed stock under the council's clauses
year: 2026
policy: council
estimates: {biomass: 3000, b_msy: 4000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.45, previous_tac: 400, effort: 900, effort_msy: 600}
