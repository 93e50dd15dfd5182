# Wrong results that a release corrected outside rules/ and policies/, which a decision keeps its own
# copies of. When an older decision replays otherwise, replay quotes each entry whose sign it sees.
#
#   release   the first that gives the right result
#   says      what was wrong, for a manager
#   warnings  a sign: one of these codes is given now, and was not then
#   values    a sign: one of these values has changed
- release: 1.1.0
  says: >-
    A unit that a data file stated as a whole heading, in a column of units or in an unusual spelling
    was dropped, so that pounds or kilograms were read as tonnes.
  values: [data.total_catch]
- release: 1.1.0
  says: >-
    Where rows were added up, a total such as "All vessels" was counted again, and a sector that was
    given only as "Total" was dropped.
  warnings: [total-left-out, total-mismatch]
- release: 1.1.0
  says: A second table under the first was read as a part of it.
  warnings: [second-table]
- release: 1.1.0
  says: A year that lacked months, quarters or fleets counted as a whole one, with no warning.
  warnings: [incomplete-year]
- release: 1.1.0
  says: >-
    Landings were read where the file also had the total catch, and a column that describes an index,
    such as its sample size, was read as a second index.
  warnings: [column-passed-over]
- release: 1.1.0
  says: A forecast used an assumed catch for a year whose real catch was in the data.
  warnings: [interim-replaced]
  values: [age_structured.f]
- release: 1.1.0
  says: Advice was not checked against the stock's own scale, so a slip of units passed unseen.
  warnings: [implausible-scale]
- release: 1.1.0
  says: >-
    A model that was rejected gave no warning, and an assessment that had not converged was used.
  warnings: [model-rejected, assessment-unconverged]
- release: 1.1.0
  says: Estimates and posterior draws of another year were taken as those of the year advised on.
  warnings: [estimates-of-another-year, old-data, stale-data]
- release: 1.1.0
  says: >-
    The OFL of a Stock Synthesis report was taken whatever F its forecast had used, and a ratio or an
    index in Standard Graphs was taken for tonnes if it was so labelled.
  warnings: [ofl-doubtful, assessment-incomplete]
- release: 1.1.0
  says: The chance of each sector was counted from posterior draws at ratios of 1, whatever the policy's thresholds.
  values: [p_green, p_yellow, p_orange, p_red]
- release: 1.1.0
  says: A heading that was merged over several fleets was read as the first fleet alone.
  values: [data.total_catch]
- release: 1.1.0
  says: A column headed "index" that held row numbers or an exploitation rate was read as abundance.
  warnings: [unused-column]
- release: 1.1.0
  says: >-
    A row of the TAC, or one labelled "of which", was added to the catch, and a column that gave the
    figures in thousands was ignored.
  values: [data.total_catch]
- release: 1.1.0
  says: Rows that were marked as projected were read as observed.
  warnings: [projection-left-out]
