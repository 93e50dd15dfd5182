# The names that the agencies' policies use.

ofl: {unit: catch, min: 0, estimate: true, dated: advice, called: the OFL, means: "Overfishing limit, the catch above which there is overfishing"}
f_ofl: {unit: per year, min: 0, means: The fishing mortality of the overfishing limit}
ramp: {min: 0, max: 1, means: The share of the full rate that the stock's size allows}
u_msy_harmonic: {min: 0, max: 1, positive: true, estimate: true, called: the harmonic mean rate at MSY, means: The harmonic mean of the harvest rate at MSY}
directed_fishing_closed: {type: flag, means: Whether fishing that targets the stock is closed}

assessment_year: {type: whole, unit: date, min: 1, max: 9999, estimate: true, called: the assessment's year, means: The year of the stock's assessment}
sigma_year: {min: 0, means: "The uncertainty of the OFL, grown with the age of the assessment"}
buffer: {min: 0, max: 1, estimate: true, means: The share of the OFL that is the ABC}

b_trigger: {unit: catch, min: 0, positive: true, estimate: true, called: the trigger biomass, means: The biomass below which F is reduced}
b_ban: {unit: catch, min: 0, estimate: true, called: the biomass of closure, means: The biomass at which fishing stops}
f_ramp: {unit: per year, min: 0, means: "The fishing mortality of the ramp, before any rebuilding"}
biomass_next_year: {unit: catch, min: 0, means: "Spawning biomass in the year after the advice, at the advised F; where that was lowered to reach Blim, at the ramp's"}
biomass_next_year_on_ramp: {unit: catch, min: 0, means: "That biomass at the ramp's F, for a stock under Blim"}
biomass_next_year_unfished: {unit: catch, min: 0, means: That biomass with no fishing}
biomass_next_year_lowered: {unit: catch, min: 0, means: That biomass at the F that was lowered to reach Blim}
biomass_last_year: {unit: catch, min: 0, estimate: true, means: Spawning biomass in the year before the advice}
trigger_share: {min: 0, max: 1, means: The share of the full F that the ramp to the trigger allows}
f_rounding: {unit: per year, means: What rounding adds to the ramp's F}

f_msy_low: {unit: per year, min: 0, positive: true, estimate: true, means: The low end of a multiannual plan's range of F}
f_msy_high: {unit: per year, min: 0, positive: true, estimate: true, means: The high end of that range}
f_ramp_low: {unit: per year, min: 0, means: "The low end of the range, on the ramp"}
f_ramp_high: {unit: per year, min: 0, means: "The high end of the range, on the ramp"}
f_tier_low: {unit: per year, min: 0, means: "The low end of the range, as the advice rule sets it"}
f_tier_high: {unit: per year, min: 0, means: "The high end of the range, as the advice rule sets it"}
f_abc_low: {unit: per year, min: 0, means: The low end of the range of F advised}
f_abc_high: {unit: per year, min: 0, means: The high end of the range of F advised}
abc_low: {unit: catch, min: 0, means: The catch at the low end of the range}
abc_high: {unit: catch, min: 0, means: The catch at the high end of the range}

expected_catch: {unit: catch, min: 0, estimate: true, dated: advice, means: The catch that is likely to be taken in the year advised on}
biomass_expected: {unit: catch, min: 0, means: Spawning biomass in the year advised on under the expected catch}
f_first_year: {unit: per year, min: 0, means: The F of the year advised on that the second year's figures assume}
biomass_second_year: {unit: catch, min: 0, means: "Spawning biomass in the year after the advice, under that year's ABC"}
f_ofl_second_year: {unit: per year, min: 0, means: The fishing mortality of the second year's OFL}
f_abc_second_year: {unit: per year, min: 0, means: The fishing mortality of the second year's ABC}
ofl_second_year: {unit: catch, min: 0, means: The OFL of the year after the advice}
abc_second_year: {unit: catch, min: 0, means: The ABC of the year after the advice}
expected_catch_second_year: {unit: catch, min: 0, estimate: true, means: The catch that is likely to be taken in the second year}
biomass_expected_second_year: {unit: catch, min: 0, means: Spawning biomass in the second year under that catch}

previous_abc: {unit: catch, min: 0, estimate: true, dated: advice, called: the previous advice, means: The advice of the year before}
trend_last_year: {unit: date, means: The last year of the trend's recent period}
index_recent: {unit: index, min: 0, means: The mean index of the latest years}
index_earlier: {unit: index, min: 0, means: The mean index of the years before those}
index_mean: {unit: index, min: 0, means: "The mean index of the last index_years, which stands in for the latest"}
index_ratio: {min: 0, estimate: true, dated: data, called: the trend of the index, means: The recent index over the earlier one}
index_trigger: {unit: index, min: 0, positive: true, estimate: true, called: the index's trigger, means: The index below which advice is reduced}
biomass_safeguard: {min: 0, max: 1, means: "The latest index over its trigger, at most 1"}
mean_length: {min: 0, positive: true, estimate: true, dated: data, means: The mean length of the catch above the length at first capture}
length_capture: {min: 0, positive: true, estimate: true, means: The length at first capture}
length_ratio: {min: 0, estimate: true, called: the length ratio, means: The mean length over that expected where F equals M}
harvest_rate_target: {min: 0, positive: true, estimate: true, called: the target harvest rate, means: The catch aimed for from each unit of the index}
multiplier: {min: 0, means: The precautionary multiplier that applies}
uncapped_abc: {unit: catch, min: 0, means: The advice before the limits on its change}
capped_abc: {unit: catch, min: 0, means: The advice within the limits on its change}

discard_rate: {unit: fraction, min: 0, max: 0.999, estimate: true, means: The share of the catch that is thrown back}
discard_survival: {unit: fraction, min: 0, max: 1, estimate: true, means: The share of the discards that lives}
surviving_share: {unit: fraction, min: 0, max: 0.999, estimate: true, means: The share of the catch that is thrown back and lives}
dead_abc: {unit: catch, min: 0, means: "The part of the ABC that dies, which is next year's previous_abc"}

# These are parameters. They are named here too, so that the rules which read them also load under
# a workspace's copy of a policy that does not declare them. There a stock gives them as estimates.
tier6_index_fall: {unit: fraction, min: 0, max: 1, estimate: true, means: "A parameter: how far the latest index may be under its mean before tier 6 warns"}
index_last_year: {type: whole, unit: date, min: 1, max: 9999, estimate: true, means: "A parameter: the year in which the trend's periods end"}
moving_trigger_values: {type: whole, min: 0, max: 50, estimate: true, means: "A parameter: how many of the latest index values are too recent to set a trigger unwarned"}
index_years: {type: whole, unit: years, min: 1, max: 50, estimate: true, means: "A parameter: how many of the last years of the index are averaged"}
trigger_lag: {type: whole, unit: years, min: 0, max: 1, estimate: true, means: "A parameter: how many years before the advice the ramp reads spawning biomass"}
f_decimals: {type: whole, min: 1, max: 9, estimate: true, means: "A parameter: the decimals that the ramp's F is rounded to"}
