name: An index's level
policy: japan-2
data: hake.csv
