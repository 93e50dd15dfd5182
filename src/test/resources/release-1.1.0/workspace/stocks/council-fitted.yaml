name: A fitted stock under the council's clauses
policy: council
data: hake.csv
models: {surplus_production: {bootstrap: 50}}
