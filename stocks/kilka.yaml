name: Caspian kilka, Iranian waters
source: >
  Taghavimotlagh, Daryanabard and Vahabnezhad (2022), "An analysis of the maximum economic yield
  of Kilka fisheries in the southern Caspian Sea". Catch and effort are its Table 2.
notes: >
  The paper prints neither price nor cost. Both are back-calculated from its Table 6.
policy: five-tier-mey
units: {catch: t, effort: vessel-night, currency: USD}
data: kilka.csv
models:
  equilibrium: {form: schaefer}
economics: {price: 244.54, cost_per_effort: 228.7}
estimates: {vessels: 74}
