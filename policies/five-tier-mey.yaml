title: Five tiers, aiming for maximum economic yield
source: >
  Taghavimotlagh et al., "An analysis of the maximum economic yield of Kilka fisheries in the
  southern Caspian Sea"
extends: five-tier

parameters:
  objective: mey
