name: A control rule that gives a catch
policy: own-ramp
data: hake.csv
models: {surplus_production: {bootstrap: 50}}
