name: A forecast in tier 2
year: 2026
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
