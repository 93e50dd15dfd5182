# What the shipped rules conclude, in the order in which they do.

accepted: {type: flag, means: Whether the rules accept the model's fit}
biomass_model: {type: label, means: The model whose biomass and reference points were adopted}

kobe_basis: {choices: [msy, spr-proxy, cpue-proxy, catch-only], means: What the status is measured against}
overfished: {type: flag, means: Whether biomass is under its threshold}
overfishing: {type: flag, means: Whether fishing pressure is over its threshold}
kobe: {choices: [green, yellow, orange, red, unknown], means: The sector of the Kobe plot}
status_weak: {type: flag, means: Whether the status rests on catches alone}
below_limit: {type: flag, means: Whether biomass is under its limit}
b_40_from_biomass: {type: flag, means: Whether B40% was scaled from today's biomass}

tier_level: {type: label, means: The tier without its letter}
tier: {type: label, means: The tier and sub-tier that set the ABC}
tier_ratio: {min: 0, means: The ratio that places the stock on its tier's ramp}
rate_basis: {choices: [f, u], means: Whether tier 1 works in fishing mortality or in harvest rate}
tier5_first_year: {unit: date, means: The first year of the period that tier 5 averages}
tier5_last_year: {unit: date, means: The last year of the period that tier 5 averages}
tier5_catches: {min: 0, means: The number of catches in that period}
mean_catch: {unit: catch, min: 0, estimate: true, means: The mean catch of the period}
catch_cv: {min: 0, called: the variation of catch, means: The coefficient of variation of catch in the period}
effort_cv: {min: 0, called: the variation of effort, means: The coefficient of variation of effort in the period}

control_rule.multiplier: {min: 0, means: The height of the policy's ramp at this stock's indicator}
f_tier: {unit: per year, min: 0, means: "The fishing mortality of the control rule, before any cap"}
f_abc: {unit: per year, min: 0, means: The fishing mortality advised}
u_abc: {min: 0, means: The harvest rate advised}
abc: {unit: catch, min: 0, means: "Acceptable biological catch, the scientific advice"}
f_at_abc: {unit: per year, min: 0, means: "The fishing mortality that takes an ABC which a policy's own logic set, in a mixed fishery"}

ceiling.*: {unit: catch, min: 0, means: The most that one protective clause allows}
tac_ceiling: {unit: catch, min: 0, means: The most that the TAC may be}
tac_start: {unit: catch, min: 0, means: The catch that meets the objective}
tac_buffered: {unit: catch, min: 0, means: The catch less the management buffer}
tac_limited: {unit: catch, min: 0, means: The catch within the limits on change}
tac: {unit: catch, min: 0, means: Total allowable catch}

f_tac: {unit: per year, min: 0, means: The fishing mortality that takes the TAC}
effort_ratio: {min: 0, means: The effort that the TAC allows over today's}
effort_allowed: {unit: effort, min: 0, means: The effort that the TAC allows}
effort_target: {unit: effort, min: 0, means: The effort advised}
effort_cut: {unit: fraction, min: 0, max: 1, means: The share of today's effort to remove}
effort_per_vessel: {unit: effort, min: 0, means: The effort advised for each vessel of today's fleet}
vessels_supported: {unit: vessels, min: 0, means: The vessels that the target supports at today's effort a vessel}
effort_cut_per_year: {unit: fraction, min: 0, max: 1, means: The share of today's effort to remove in each year of a phased cut}
effort_first_year: {unit: effort, min: 0, means: The effort in the first year of a phased cut}
