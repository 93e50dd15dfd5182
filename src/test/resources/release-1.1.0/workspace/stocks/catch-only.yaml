name: Catches alone
data: {file: index.csv}
biology: {k: 0.4, length_weight_exponent: 3}
models: {catch_msy: {resilience: medium, trials: 2000}, richards: {}}
