name: A forecast under the MSY rule
year: 2026
policy: ices-msy
estimates: {f_msy: 0.3, b_trigger: 4500, b_lim: 2000}
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
