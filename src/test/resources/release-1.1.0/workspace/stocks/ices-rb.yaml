name: An index under rb
policy: ices-rb
data: index.csv
estimates: {previous_abc: 900}
