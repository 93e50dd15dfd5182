name: A three-year mean
year: 2026
policy: northeast-arctic-cod
estimates: {biomass: 800000, previous_tac: 450000, mean_forecast_catch: 300000}
