# The names that the agencies' policies use.

ofl: {unit: catch, min: 0, estimate: true, means: "Overfishing limit, the catch above which there is overfishing"}
f_ofl: {unit: per year, min: 0, means: The fishing mortality of the overfishing limit}
ramp: {min: 0, max: 1, means: The share of the full rate that the stock's size allows}
u_msy_harmonic: {min: 0, max: 1, positive: true, estimate: true, means: The harmonic mean of the harvest rate at MSY}
directed_fishing_closed: {type: flag, means: Whether fishing that targets the stock is closed}

assessment_year: {type: whole, unit: date, min: 1, max: 9999, estimate: true, means: The year of the stock's assessment}
sigma_year: {min: 0, means: "The uncertainty of the OFL, grown with the age of the assessment"}
buffer: {min: 0, max: 1, estimate: true, means: The share of the OFL that is the ABC}

b_trigger: {unit: catch, min: 0, positive: true, estimate: true, means: The biomass below which F is reduced}
b_ban: {unit: catch, min: 0, estimate: true, means: The biomass at which fishing stops}
f_ramp: {unit: per year, min: 0, means: "The fishing mortality of the ramp, before any rebuilding"}
biomass_next_year: {unit: catch, min: 0, means: "Spawning biomass in the year after the advice, at the ramp's F"}

biomass_next_year_unfished: {unit: catch, min: 0, means: That biomass with no fishing}

previous_abc: {unit: catch, min: 0, estimate: true, means: The advice of the year before}
index_recent: {unit: index, min: 0, means: The mean index of the latest years}
index_earlier: {unit: index, min: 0, means: The mean index of the years before those}
index_ratio: {min: 0, estimate: true, means: The recent index over the earlier one}
index_trigger: {unit: index, min: 0, positive: true, estimate: true, means: The index below which advice is reduced}
biomass_safeguard: {min: 0, max: 1, means: "The latest index over its trigger, at most 1"}
mean_length: {min: 0, positive: true, estimate: true, means: The mean length of the catch above the length at first capture}
length_capture: {min: 0, positive: true, estimate: true, means: The length at first capture}
length_ratio: {min: 0, estimate: true, means: The mean length over that expected where F equals M}
harvest_rate_target: {min: 0, positive: true, estimate: true, means: The catch aimed for from each unit of the index}
multiplier: {min: 0, means: The precautionary multiplier that applies}
uncapped_abc: {unit: catch, min: 0, means: The advice before the limits on its change}
capped_abc: {unit: catch, min: 0, means: The advice within the limits on its change}
