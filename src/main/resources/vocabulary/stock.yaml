# What is known of a stock. "estimate: true" lets a stock file give the value under estimates.
# "dated" marks the stock's state: a value of the year advised on, or of the last year of data.
# "called" is what a sentence calls it.

year: {unit: date, means: The year advised on}

data.first_year: {unit: date, means: The first year with a catch}
data.last_year: {unit: date, means: The last year with a catch}
data.total_catch: {unit: catch, means: The sum of all catches}
data.catch: {unit: catch, means: The series of catches}
data.effort: {unit: effort, means: The series of effort}
data.cpue: {unit: index, means: The series of catch rates or of the one index}
data_age.*: {unit: years, means: Years from the end of a series to the year advised on}

catch: {unit: catch, min: 0, estimate: true, dated: data, means: The latest catch}
effort: {unit: effort, min: 0, estimate: true, dated: data, means: The latest effort}
cpue: {unit: index, min: 0, estimate: true, dated: data, called: the catch rate, means: The latest catch rate or index}
vessels: {unit: vessels, min: 0, positive: true, estimate: true, means: The size of the fleet}
previous_tac: {unit: catch, min: 0, estimate: true, dated: advice, called: last year's TAC, means: The TAC of the year before}

biomass: {unit: catch, min: 0, estimate: true, dated: advice, means: Biomass in the year advised on}
fishable_biomass: {unit: catch, min: 0, estimate: true, dated: advice, called: fishable biomass, means: Biomass of the ages that are fished}
biomass_at_age: {type: by-age, unit: catch, min: 0, estimate: true, dated: advice, means: Biomass of each age}
recruit_age: {unit: years, min: 0, estimate: true, means: The first age that is fished}
depletion: {min: 0, estimate: true, dated: advice, means: Biomass over unfished biomass}
f: {unit: per year, min: 0, estimate: true, dated: data, called: fishing mortality, means: The latest fishing mortality}
u: {min: 0, estimate: true, dated: data, called: the harvest rate, means: "The latest harvest rate, catch over biomass"}

msy: {unit: catch, min: 0, positive: true, estimate: true, called: MSY, means: Maximum sustainable yield}
b_msy: {unit: catch, min: 0, positive: true, estimate: true, called: Bmsy, means: Biomass that gives MSY}
f_msy: {unit: per year, min: 0, positive: true, estimate: true, called: Fmsy, means: Fishing mortality that gives MSY}
u_msy: {min: 0, max: 1, positive: true, estimate: true, called: the harvest rate at MSY, means: Harvest rate that gives MSY}
effort_msy: {unit: effort, min: 0, positive: true, estimate: true, called: the effort at MSY, means: Effort that gives MSY}
cpue_msy: {unit: index, min: 0, positive: true, estimate: true, called: the catch rate at MSY, means: Catch rate at MSY}
b_40: {unit: catch, min: 0, positive: true, estimate: true, called: B40%, means: Biomass in the long run at F40%}
b_100: {unit: catch, min: 0, positive: true, estimate: true, called: unfished biomass, means: Biomass in the long run with no fishing}
b_lim: {unit: catch, min: 0, positive: true, estimate: true, called: Blim, means: The limit below which biomass must not fall}
b_target: {unit: catch, min: 0, positive: true, estimate: true, called: the target biomass, means: The biomass aimed for}
f_40: {unit: per year, min: 0, positive: true, estimate: true, called: F40%, means: F that leaves 40% of unfished spawners per recruit}
f_35: {unit: per year, min: 0, positive: true, estimate: true, called: F35%, means: F that leaves 35% of unfished spawners per recruit}
f_0_1: {unit: per year, min: 0, positive: true, estimate: true, called: F0.1, means: F where yield per recruit rises a tenth as fast as at 0}
f_max: {unit: per year, min: 0, positive: true, estimate: true, means: F of the greatest yield per recruit}

r: {unit: per year, min: 0, positive: true, estimate: true, called: the rate of growth, means: The intrinsic rate of growth}
carrying_capacity: {unit: catch, min: 0, positive: true, estimate: true, called: the carrying capacity, means: Biomass of the unfished stock}
q: {min: 0, positive: true, estimate: true, called: catchability, means: "Catchability, the share of biomass that a unit of effort takes"}
production_form: {choices: [schaefer, fox], estimate: true, means: "The model that r belongs to, schaefer unless stated"}

b_ratio: {min: 0, estimate: true, dated: data, called: the biomass ratio, means: Biomass over its reference point}
b_ratio_at_advice: {min: 0, dated: advice, called: the biomass ratio, means: "Biomass over Bmsy in the year advised on, or else the ratio that is known"}
f_ratio: {min: 0, estimate: true, dated: data, called: the fishing ratio, means: Fishing pressure over its reference point}
p_green: {unit: fraction, min: 0, max: 1, estimate: true, dated: data, means: Chance of being neither overfished nor under overfishing}
p_yellow: {unit: fraction, min: 0, max: 1, estimate: true, dated: data, means: Chance of being overfished without overfishing}
p_orange: {unit: fraction, min: 0, max: 1, estimate: true, dated: data, means: Chance of overfishing without being overfished}
p_red: {unit: fraction, min: 0, max: 1, estimate: true, dated: data, means: Chance of being overfished and under overfishing}

m: {unit: per year, min: 0, positive: true, estimate: true, called: natural mortality, means: Natural mortality}
k: {unit: per year, min: 0, positive: true, estimate: true, means: Von Bertalanffy's growth coefficient}
t0: {unit: years, min: -50, estimate: true, means: Age at length zero}
w_inf: {min: 0, positive: true, estimate: true, means: The weight that an old fish tends to}
l_inf: {min: 0, positive: true, estimate: true, means: The length that an old fish tends to}
length_weight_exponent: {min: 1, max: 5, estimate: true, means: The power of length that weight grows with}
age_recruit: {unit: years, min: 0, max: 300, estimate: true, means: Age at recruitment}
age_capture: {unit: years, min: 0, max: 300, estimate: true, means: Age at first capture}
age_max: {unit: years, min: 0, max: 300, positive: true, estimate: true, means: The last age}
maturity: {type: by-age, min: 0, max: 1, estimate: true, means: The share of each age that is mature}

price: {unit: currency/catch, min: 0, positive: true, estimate: true, means: Price of a unit of catch}
cost_per_effort: {unit: currency/effort, min: 0, estimate: true, means: Cost of a unit of effort}
catch_share: {min: 0, means: "A species' share of the catch, on any scale"}
