name: An index under chr
policy: ices-chr
data: index.csv
estimates: {previous_abc: 900, harvest_rate_target: 800}
