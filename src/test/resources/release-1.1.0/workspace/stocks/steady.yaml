name: Steady catches
data: index.csv
