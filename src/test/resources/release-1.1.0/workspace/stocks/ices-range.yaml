name: A plan's range
year: 2026
policy: ices-msy
parameters: {f_decimals: 2}
estimates: {f_msy: 0.3, f_msy_low: 0.2, f_msy_high: 0.4, b_trigger: 4500, b_lim: 2000}
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
