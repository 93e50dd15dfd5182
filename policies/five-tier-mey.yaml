title: Five tiers, aiming for maximum economic yield
source: >
  Taghavimotlagh et al., "An analysis of the maximum economic yield of Kilka fisheries in the
  southern Caspian Sea"
extends: five-tier

parameters:
  objective: mey

# With r = 0.5, K = 1,000 and q = 0.001, the catch rate is 1 − effort/500. At a price of 100 and a
# cost of 20, effort is 200 at MEY, 250 at MSY and 400 at open access.
examples:
  - name: The TAC is MEY and the effort that of MEY
    stock:
      estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001, cpue: 0.55, cpue_msy: 0.5, effort: 250}
      economics: {price: 100, cost_per_effort: 20}
    expect: {abc: 125, tac: 120, economics.rent_mey: 8000, effort_target: 200, effort_cut: 0.2, effort_zone: mey-to-msy, economics.cut_to_mey: 0.2}
    warnings: [unmanaged-drift]
  - name: Just under the effort of MEY
    stock: {estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001, effort: 199}, economics: {price: 100, cost_per_effort: 20}}
    expect: {effort_zone: below-mey, b_msy: 500, tac: absent}
  - name: Just past the effort of MSY
    stock: {estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001, effort: 251}, economics: {price: 100, cost_per_effort: 20}}
    expect: {effort_zone: msy-to-open-access}
  - name: Just past open access
    stock: {estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001, effort: 401}, economics: {price: 100, cost_per_effort: 20}}
    expect: {effort_zone: beyond-open-access}
  - name: On Fox's curve, open access is at (r/q) ln(price × q × K / cost)
    stock: {estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001, production_form: fox}, economics: {price: 100, cost_per_effort: 20}}
    expect: {economics.effort_open_access: {value: 804.72, within: 0.01}, msy: absent, economics.imey: absent}
  - name: Where fishing cannot pay, MEY is zero
    stock: {estimates: {r: 0.5, carrying_capacity: 1000, q: 0.001}, economics: {price: 100, cost_per_effort: 100}}
    expect: {economics.mey: 0, economics.effort_open_access: 0, economics.effort_imey: 0}
    warnings: [unprofitable]
  - name: With no yield curve, the TAC is the ABC and says so
    stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 3}, economics: {price: 100, cost_per_effort: 20}}
    expect: {tac: 1000}
    warnings: [mey-unknown]
