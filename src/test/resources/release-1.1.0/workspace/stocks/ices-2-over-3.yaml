name: An index under 2-over-3
policy: ices-2-over-3
data: index.csv
estimates: {previous_abc: 900}
