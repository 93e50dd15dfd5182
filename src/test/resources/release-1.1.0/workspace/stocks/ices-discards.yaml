name: Discards that survive
policy: ices-rb
data: index.csv
estimates: {previous_abc: 900, discard_rate: 0.3, discard_survival: 0.5}
