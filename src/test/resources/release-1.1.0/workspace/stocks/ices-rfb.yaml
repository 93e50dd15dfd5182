name: An index under rfb
policy: ices-rfb
data: index.csv
biology: {k: 0.15, l_inf: 60}
estimates: {previous_abc: 900, mean_length: 35, length_capture: 27}
