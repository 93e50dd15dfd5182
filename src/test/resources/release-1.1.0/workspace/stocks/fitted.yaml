name: A fitted stock
data: hake.csv
models: {surplus_production: {bootstrap: 50}}
parameters: {max_risk: 0.1}
