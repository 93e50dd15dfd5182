name: An average catch
policy: dcac
data: hake.csv
estimates: {depletion: 0.5, m: 0.2}
