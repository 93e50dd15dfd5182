name: A slope
policy: islope
data: hake.csv
