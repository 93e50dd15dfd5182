surplus_production.form: {choices: [schaefer, fox], means: The production curve that was fitted}
surplus_production.index_years: {means: The years in which any index has a value}
surplus_production.index_values_unused: {means: The index values that lie outside the years of the catches}
surplus_production.last_year: {unit: date, means: The last year that both the catches and an index reach}
surplus_production.index_mismatch: {unit: fraction, means: How far the index is from catch over effort}
surplus_production.initial_depletion: {means: Biomass over K in the year of the first catch}
surplus_production.b_lim_fraction: {unit: fraction, means: The share of K that was taken for Blim}
surplus_production.b_target_fraction: {unit: fraction, means: The share of K that was taken for the target}
surplus_production.assumed_years: {unit: years, means: The years after the data that were given the last catch}

surplus_production.neg_log_likelihood: {means: The negative log-likelihood of the best fit}
surplus_production.sigma: {means: The root mean square of the log residuals}
surplus_production.converged: {type: flag, means: Whether the search came to rest at an optimum}
surplus_production.on_bound: {type: flag, means: Whether the best fit lies on an edge of the search}
surplus_production.search_end: {type: label, means: "How the search ended, in words"}
surplus_production.starts: {means: The starts that were searched from}
surplus_production.starts_agreeing: {means: The starts that ended within 0.01 of the best log-likelihood}
surplus_production.highest_u: {unit: fraction, means: The highest harvest rate that the fit needs in any year}
surplus_production.capacity_support: {means: "The log-likelihood lost with K at 1,000 times the largest catch, or 0 if K is larger"}

surplus_production.catch_index_correlation: {means: The most negative correlation of an index with the catch up to 10 years before}
surplus_production.catch_index_lag: {means: "The lag of that correlation in years, negative where catch leads"}
surplus_production.catch_index_p_value: {means: Twice the chance of so negative a correlation at one lag where there is none}
surplus_production.runs_p_value: {means: "The chance of so few runs of one sign in the residuals, for the worst index"}
surplus_production.mohns_rho: {means: The mean share by which fits with 1 to 5 years fewer overstate their last biomass}

surplus_production.replicates: {means: The bootstrap refits that were tried}
surplus_production.failed_replicates: {means: The refits that did not converge and were left out}
surplus_production.projection: {means: "The bootstrap's stocks in the year advised on, which rules can ask about any catch"}
risk_without_fishing: {unit: fraction, min: 0, max: 1, means: The chance of being under Blim within risk_years with no catch at all}
surplus_production.depletion: {min: 0, dated: data, means: Biomass over K in the last year of data}
