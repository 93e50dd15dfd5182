name: A fitted stock under a ramp
policy: ramp-on-depletion
data: hake.csv
models: {surplus_production: {bootstrap: 0}}
