name: Simulated mackerel (not a real fishery)
source: Simulated from Schaefer's model with r = 0.6 and K = 40,000 t, unfished in 1991.
notes: >
  Only the catches are known, so the status is weak and the TAC is tier 5's. The true MSY is
  6,000 t, and in 2025 the true B/Bmsy is 0.60 and the true fishing ratio 1.40. That is the
  red sector, which both methods miss: catches alone often mislead.
data: simulated-mackerel.csv
biology: {k: 0.5, length_weight_exponent: 3}
models:
  catch_msy: {resilience: medium}
  richards: {}
