bycatch: {means: The catch that other fleets are expected to take, unit: catch, min: 0, estimate: true}
# These are spelled as names that later releases ship, and mean something else.
discard_rate: {means: Discards for each hundred tonnes landed, min: 0, estimate: true}
expected_catch: {means: The landings that the TAC should give, unit: catch, min: 0}
b_ratio_at_advice: {means: The council's rounded biomass ratio, min: 0}
