age_structured.m: {unit: per year, means: "The table's M, weighted by unfished fishable biomass"}
age_structured.f: {unit: per year, means: The F of the last year before the advice}
age_structured.forecast: {means: "The stock in the year advised on, which rules can ask about any F"}
age_structured.biomass_last_year: {unit: catch, means: "Spawning biomass in the year before the advice, under that year's fishing"}

age_structured.heaviest_weight: {unit: kg, means: "The largest weight at age, in the stock or in the catch"}
age_structured.highest_selectivity: {means: The largest value of a selectivity that F multiplies as it stands}
age_structured.total_biomass: {unit: catch, means: "Numbers times weight over all ages, in the year of the numbers"}
age_structured.recruits_ratio: {means: The yearly recruits over the table's numbers at its commonest age}

interim_replaced: {type: label, means: The years in which a model took the data's catch in the place of an assumed one}
