yield_curve.source: {choices: [equilibrium, production], means: Where the adopted yield curve comes from}
yield_curve.form: {choices: [schaefer, fox], means: The form of the adopted yield curve}
yield_curve.a: {means: The intercept of the adopted curve's catch rate or of its logarithm}
yield_curve.b: {min: 0, means: How fast that falls with effort}

economics.effort_mey: {unit: effort, min: 0, means: The effort that earns the most rent in the long run}
economics.mey: {unit: catch, min: 0, means: "Maximum economic yield, the catch at that effort"}
economics.revenue_mey: {unit: currency, min: 0, means: Revenue at MEY}
economics.rent_mey: {unit: currency, means: Revenue less cost at MEY}
economics.effort_msy: {unit: effort, min: 0, means: Effort at the top of the yield curve}
economics.msy: {unit: catch, min: 0, means: The top of the yield curve}
economics.revenue_msy: {unit: currency, min: 0, means: Revenue at MSY}
economics.rent_msy: {unit: currency, means: Revenue less cost at MSY}
economics.effort_open_access: {unit: effort, min: 0, means: The effort at which rent is gone}
economics.yield_open_access: {unit: catch, min: 0, means: The catch at that effort}
effort_zone:
  choices: [below-mey, mey-to-msy, msy-to-open-access, beyond-open-access]
  means: Where today's effort stands on the yield curve

economics.effort_imey: {unit: effort, min: 0, means: The effort that a fleet with no limit drifts to}
economics.biomass_imey: {unit: catch, min: 0, means: The biomass at that effort}
economics.imey: {unit: catch, min: 0, means: "Immediate maximum economic yield, the catch at that effort"}
economics.rent_imey: {unit: currency, means: Revenue less cost at IMEY}
economics.rent_lost: {unit: currency, means: The rent that IMEY loses against MEY each year}
economics.cut_from_imey: {unit: fraction, means: The cut in effort from IMEY to MEY}
economics.cut_to_mey: {unit: fraction, means: The cut in effort from today to MEY}
