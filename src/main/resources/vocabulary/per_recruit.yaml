per_recruit.percentage: {means: The percentage of unfished spawners per recruit that f_40 leaves}
spawners: {means: "The curve of spawners per recruit, which rules can ask"}

pool.f: {unit: per year, means: "The species' F, weighted by their shares of the catch"}
pool.m: {unit: per year, means: "The species' M, weighted by their biomass"}
pool.biomass: {unit: catch, means: The species' biomass added up}
pool.fishable_biomass: {unit: catch, means: The species' fishable biomass added up}
efficiency: {min: 0, means: A species' F over the pool's}
weight: {min: 0, means: A species' share of the catch over the mean share}

f_limit: {unit: per year, min: 0, means: The pooled F at which a species reaches its own F40%}
f_ws: {unit: per year, min: 0, means: The highest pooled F at which no species exceeds its own F40%}
weakest_stock: {type: label, means: The species that sets f_ws}
f_40_pooled: {unit: per year, min: 0, means: F40% of the species taken as one stock}
f_proxy: {unit: per year, min: 0, means: "The F that stands in for Fmsy: F40%, or f_ws in its place"}
potential_now: {unit: fraction, min: 0, means: The share of unfished spawners per recruit that today's F leaves}
potential_at_proxy: {unit: fraction, min: 0, means: The share that f_proxy leaves}
spawning_potential: {unit: fraction, min: 0, means: The share that the advised F leaves}
baranov_catch: {unit: catch, min: 0, means: What the advised F takes from a species' own biomass}
abc_share: {unit: fraction, min: 0, means: A species' share of the ABC}
b_40_pooled: {unit: catch, min: 0, means: B40% if the weakest stock were not protected}
f_pooled: {unit: per year, min: 0, means: The advised F if the weakest stock were not protected}
abc_pooled: {unit: catch, min: 0, means: The ABC if the weakest stock were not protected}
protection_cost: {unit: catch, means: The catch given up to protect the weakest stock}
