name: Simulated hake (not a real fishery)
source: >
  Simulated from Schaefer's model with r = 0.35 and K = 12,000 t, unfished in 1996. The index is
  0.01 times biomass, with a lognormal error of 0.1.
notes: >
  The stock was fished down and is rebuilding. The true MSY is 1,050 t, and the true biomass in
  2026 is 6,830 t. Try "plimsoll options" on it, and "--set max_risk=0.05 --set risk_years=20".
data: simulated-hake.csv
models:
  surplus_production: {form: schaefer}
