name: A state-space fit
policy: ices-spict
data: hake.csv
models: {state_space: {shape: 2}}
