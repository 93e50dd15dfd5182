name: A forecast under clauses
year: 2026
policy: ramp-clauses
estimates: {b_100: 12000, f_msy: 0.3, previous_tac: 500}
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
