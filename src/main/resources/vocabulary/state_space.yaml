state_space.index_years: {means: The years in which any index has a value}
state_space.index_values_unused: {means: The index values that are 0 or come too late}
state_space.zero_catches: {means: "The catches of 0, which the model takes for unknown"}
state_space.missing_catches: {unit: years, means: The years between the first catch and the last that have none}
state_space.last_year: {unit: date, means: The last year that both the catches and an index reach}
state_space.assumed_years: {unit: years, means: The years after the data in which F was taken to stay as it was}

state_space.neg_log_likelihood: {means: "The negative log-likelihood of the fit, with its priors"}
state_space.converged: {type: flag, means: Whether the search came to rest at an optimum}
state_space.references_positive: {type: flag, means: "Whether Bmsy, Fmsy and MSY are above 0 once chance is allowed for"}
state_space.variances_finite: {type: flag, means: Whether the estimates and the forecast all have standard errors}
state_space.peak_depletion: {means: The share of K at which the stock produces most}
state_space.b_ratio_magnitudes: {means: The powers of ten within the interval of the biomass ratio}
state_space.f_ratio_magnitudes: {means: The powers of ten within the interval of the fishing ratio}

state_space.shape: {means: "The shape n of the production curve, which is 2 for Schaefer's"}
state_space.initial_depletion: {means: Biomass over K where the model starts}
state_space.depletion: {min: 0, dated: data, means: Biomass over K at the end of the data}
state_space.sigma_biomass: {means: How much chance moves log biomass in a year}
state_space.sigma_fishing: {means: How much log F moves in a year}
state_space.sigma_catch: {means: The error of a log catch}
state_space.sigma_index: {means: "The error of a log index value, as a root mean square over the indices"}
index_sigma.*: {means: The error of that index's logarithm}
index_q.*: {means: That index over biomass}
prior_pull.*: {unit: fraction, means: "The most that MSY or a status ratio moves if that prior moves by its standard deviation"}

state_space.bias_p_value: {means: "The chance of a mean residual so far from 0, for the worst series"}
state_space.runs_p_value: {means: "The chance of so few runs of one sign in the residuals, for the worst series"}
state_space.b_ratio_mohns_rho: {means: The mean share by which fits with 1 to 5 years fewer overstate their last biomass ratio}
state_space.f_ratio_mohns_rho: {means: The mean share by which they overstate their last fishing ratio}
state_space.failed_peels: {means: The fits with fewer years that gave no answer}
state_space.other_starts: {means: The further starts that were searched from}
state_space.starts_elsewhere: {means: The starts that came to rest at another optimum}

state_space.forecast: {means: "The fitted stock in the year advised on, which rules can ask about any F"}
state_space.projection: {means: "Stocks drawn from the fit, which rules can ask about any catch"}
