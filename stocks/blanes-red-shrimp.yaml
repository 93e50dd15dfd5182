name: Red shrimp, Blanes
source: >
  Lleonart and Merino (2010), "Immediate maximum economic yield; a realistic fisheries economic
  reference point", Figure 3.
notes: >
  The paper gives parameters and no catch data, so this stock gets reference points and no TAC.
  Its "K = 327.700 t" is 327.7 t.
year: 2005
units: {catch: t, effort: vessel-day, currency: EUR}
estimates: {r: 0.9626, carrying_capacity: 327.7, q: 0.00041}
economics: {price: 35000, cost_per_effort: 651}
