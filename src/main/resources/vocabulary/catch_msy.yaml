catch_msy.years: {means: The years of catch}
catch_msy.trials: {means: The pairs of r and K drawn in each round}
catch_msy.first_pairs: {means: The pairs kept in the first round}
catch_msy.pairs: {means: "The pairs kept in the second round, which give the estimates"}
catch_msy.final_depletion: {unit: fraction, means: The prior of biomass over K in the year after the data}
catch_msy.depletion: {means: "Biomass over K in the year after the data, as the mean over paths"}
