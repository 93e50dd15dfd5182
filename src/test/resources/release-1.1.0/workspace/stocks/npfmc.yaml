name: A forecast in Alaska
year: 2026
policy: npfmc
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
