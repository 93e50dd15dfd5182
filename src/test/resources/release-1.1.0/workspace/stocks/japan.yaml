name: A forecast in Japan
year: 2026
policy: japan-1a
estimates: {f_msy: 0.3, b_lim: 4500, b_ban: 500}
models: {age_structured: {table: ages.csv, numbers_year: 2025, interim_catch: {2025: 700}, recruits: 4000000, f_before_spawning: 0.2}}
