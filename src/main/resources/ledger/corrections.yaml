# Wrong results that a release corrected. When an older decision replays otherwise, replay quotes each
# entry whose sign it sees. A decision keeps its own rules, so a correction to those does not reach it.
#
#   release   the first that gives the right result
#   says      what was wrong, for a manager
#   warnings  a sign: one of these codes is given now, and was not then
#   values    a sign: one of these values has changed
#   with      but only in advice that has all these facts
#   copies    the rule files that were corrected, for the warning outdated-copy:
#     file         its name in earlier releases
#     lacks, has   a word by which a copy is known to be uncorrected
#     with, own    it bears on advice that has all those values, where the policy's own logic set one of these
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
- release: 1.1.0
  says: A ramp read the stock's size in the last year of data, and not in the year advised on.
  copies:
    - {file: control-rule, lacks: b_ratio_at_advice, with: [control_rule.multiplier, b_ratio, biomass, b_msy]}
    - {file: surplus-production, has: $depletion, with: [surplus_production.depletion, depletion]}
- release: 1.1.0
  says: The trend took the last values of an index, and not those of the last calendar years.
  copies:
    - {file: index-trend, lacks: trend_last_year, with: [index_recent]}
- release: 1.2.0
  says: An F or a catch that a clause or an own rule set passed by the protection of the weakest stock.
  copies:
    - {file: mixed-fishery, lacks: OwnLogic, with: [f_ws], own: [f_abc, u_abc, abc, tac]}
- release: 1.2.0
  says: >-
    After a clause or an own rule set the ABC or closed the fishery, the range, the dead catch, the
    effort and the spawners were still those of the rule that it replaced.
  copies:
    - {file: ices-msy, lacks: f_tier_low, with: [trigger_share], own: [f_tier, f_abc, u_abc, abc]}
    - {file: ices-discards, lacks: own, with: [surviving_share], own: [f_tier, f_abc, u_abc, abc]}
    - {file: ices-category-3, lacks: sets, with: [surviving_share], own: [f_tier, f_abc, u_abc, abc]}
    - {file: ices-2-over-3, lacks: sets, with: [surviving_share], own: [f_tier, f_abc, u_abc, abc]}
    - {file: plimsoll-clauses, lacks: f_spawning, with: [age_structured.forecast], own: [abc]}
- release: 1.2.0
  says: The second year of an Alaskan table used the first year's dated parameters.
  copies:
    - {file: npfmc-second-year, lacks: next_year.alpha, with: [abc_second_year, next_year.alpha]}
- release: 1.2.0
  says: >-
    Where fishing comes before spawning, some ramps read the spawners under no fishing, or under
    another F than the one advised.
  values: [biomass]
  with: [clauses.f]
- release: 1.2.0
  says: >-
    A ceiling bound though it had not fired, a withheld value was passed by or stopped a rule that could
    not have fired, or a conclusion got the formula of one that the rule had skipped.
  values: [tac_ceiling]
  warnings: [clause-in-a-circle]
  with: [own_logic]
- release: 1.2.0
  says: A description of a shipped threshold switched its check off.
  warnings: [implausible-scale]
