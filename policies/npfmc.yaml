title: US North Pacific groundfish, six tiers
source: Stock assessments of NOAA's Alaska Fisheries Science Center (AFSC)
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  Tiers 2 and 4, tier 6 from a mean catch and the sea lion closure have no published example behind
  them. The Kobe status uses Plimsoll's thresholds, and is not the legal finding of overfished.
extends: common
rules: [agencies/npfmc, tiers/sub-tiers, agencies/npfmc-second-year]

parameters:
  alpha: {value: 0.05, min: 0, max: 0.99, means: The ratio at or under which the fishery closes}
  abc_share_of_ofl:
    {value: 0.75, min: 0, max: 1, unit: fraction, means: The share of the OFL that is the ABC in tiers 5 and 6}
  tier6_from: {value: 1978, type: whole, min: 1, max: 9999, unit: date, means: The first year that tier 6 averages}
  tier6_to: {value: 1995, type: whole, min: 1, max: 9999, unit: date, means: The last year that tier 6 averages}
  tier6_index_fall:
    {value: 0.2, min: 0, max: 1, unit: fraction, means: How far the latest index may be under its mean since tier6_from before tier 6 warns}
  sea_lion_prey: {value: false, means: Whether the stock is prey of Steller sea lions}
  prey_closure_depletion:
    {value: 0.2, min: 0, max: 1, unit: fraction, means: The share of B100% at or under which directed fishing for prey closes}

# In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
# 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
examples:
  - name: Bering Sea yellowfin sole, 2024
    source: AFSC assessment
    stock:
      units: {catch: kt}
      estimates: {biomass: 881.64, b_msy: 539.657, fishable_biomass: 2512.81, u_msy: 0.121496, u_msy_harmonic: 0.105823}
    expect: {tier: 1a, abc: {value: 265.913, within: 0.001}, ofl: {value: 305.298, within: 0.005}}
  - name: Gulf of Alaska big skate, 2024
    source: AFSC assessment
    stock: {estimates: {biomass: 37804, m: 0.1}}
    expect: {tier: 5, ofl: {value: 3780, within: 0.5}, abc: {value: 2835, within: 0.5}}
  - name: Bering Sea octopus, 2024
    source: AFSC assessment
    stock: {estimates: {ofl: 6080}}
    expect: {tier: 6, abc: 4560}
  - name: Tier 2 lowers Fmsy by F40% over F35%
    stock: {estimates: {biomass: 1200, b_msy: 1000, f_msy: 0.3, f_40: 0.2, f_35: 0.25, m: 0.2, fishable_biomass: 1000}}
    expect: {tier: 2a, f_ofl: 0.3, f_abc: 0.24, ofl: {value: 236.08, within: 0.01}, abc: {value: 194.16, within: 0.01}}
  - name: At 20% of B100%, directed fishing for prey closes and the ABC stands
    stock:
      parameters: {sea_lion_prey: true}
      estimates: {biomass: 200, b_40: 400, f_40: 0.19, f_35: 0.38}
    expect: {tier: 3b, directed_fishing_closed: true, f_abc: 0.09, f_ofl: 0.18}
  - name: At the cut-off both the OFL and the ABC are zero
    stock: {estimates: {biomass: 50, b_40: 1000, f_40: 0.2, f_35: 0.25}}
    expect: {tier: 3c, ofl: 0, abc: 0, tac: 0}
  - name: Tier 4 has no ramp
    stock:
      parameters: {sea_lion_prey: true}
      estimates: {fishable_biomass: 1000, f_40: 0.2, f_35: 0.25, m: 0.2}
    expect: {tier: 4, abc: {value: 164.84, within: 0.01}, ofl: {value: 201.32, within: 0.01}}
    warnings: [prey-closure-unknown]
  - name: A given OFL limits the TAC
    stock: {estimates: {fishable_biomass: 1000, f_40: 0.2, f_35: 0.25, m: 0.2, ofl: 100}}
    expect: {tier: 4, tac: 100}
    warnings: [abc-above-ofl, ofl-given]
  - name: Tier 6 averages its own period and no other year
    stock:
      data: [{year: 1977, catch: 900}, {year: 1978, catch: 100}, {year: 1995, catch: 300}, {year: 1996, catch: 900}]
    expect: {tier: 6, ofl: 200, abc: 150}
    warnings: [period-incomplete]
  - name: Tier 6 with nothing caught in its period, and a falling index
    stock:
      data: [{year: 1995, catch: 0, cpue: 3}, {year: 1996, catch: 900, cpue: 1}]
    expect: {tier: 6, abc: 0}
    warnings: [limit-keeps-closed, index-falling]
  - name: Tier 5 takes no account of an overfished status
    stock: {estimates: {biomass: 1000, m: 0.1, b_ratio: 0.3}}
    expect: {tier: 5, abc: 75}
    warnings: [tier-ignores-status]
  - name: An assessed stock does not fall to tier 6
    stock: {estimates: {ofl: 1000, depletion: 0.3}}
    expect: {tier: none, abc: absent}
  - name: With nothing known there is no tier
    stock: {year: 2026}
    expect: {tier: none, tac: absent}
  - name: A forecast in tier 3
    stock:
      year: 2026
      estimates: {f_40: 0.403623, f_35: 0.529629}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {tier: 3b, f_abc: {value: 0.192359, within: 0.000001}, abc: {value: 159.109, within: 0.001}, ofl: {value: 203.032, within: 0.001}}
  - name: A forecast in tier 2
    stock:
      year: 2026
      estimates: {b_msy: 2000, f_msy: 0.3, f_40: 0.403623, f_35: 0.529629}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {tier: 2b, f_abc: {value: 0.102297, within: 0.000001}, abc: {value: 88.282, within: 0.001}, abc_second_year: {value: 210.446, within: 0.001}, ofl_second_year: {value: 269.729, within: 0.001}}
  - name: A forecast in tier 4
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
    expect: {tier: 4, abc: {value: 303.022, within: 0.001}}
  # The expected catches take an F of 0.1 in each year. The second starts with 1,000 (exp(−0.2) + exp(−0.3)) t.
  - name: Two years in tier 3, with expected catches
    stock:
      year: 2026
      estimates: {f_40: 0.403623, f_35: 0.529629, expected_catch: 86.393926, expected_catch_second_year: 134.735559}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect:
      biomass_expected: {value: 951.229, within: 0.001}
      f_abc_second_year: {value: 0.295185, within: 0.000001}
      abc_second_year: {value: 363.073, within: 0.001}
      ofl_second_year: {value: 456.852, within: 0.001}
      biomass_expected_second_year: {value: 1483.489, within: 0.001}
  - name: Nothing is projected from a catch that cannot be taken
    stock:
      year: 2026
      estimates: {expected_catch: 5000}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {biomass_expected: absent, abc_second_year: absent}
    warnings: [implausible-scale]
  # Nothing is mature, so there is no B40%.
  - name: Two years in tier 4, with a second catch that cannot be taken
    stock:
      year: 2026
      estimates: {f_40: 0.403623, f_35: 0.529629, expected_catch: 303.022069, expected_catch_second_year: 5000}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 0, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {tier: 4, abc_second_year: {value: 413.794, within: 0.001}, biomass_expected_second_year: absent}
    warnings: [implausible-scale]
  - name: A tier 5 complex is split by M times biomass, and not by its catches
    stock:
      species:
        - {id: thornyhead, catch_share: 1, estimates: {biomass: 50000, m: 0.03}}
        - {id: others, catch_share: 1, estimates: {biomass: 3000, m: 0.09}}
    expect: {ofl: 1770, others.ofl: 270, others.abc: 202.5, thornyhead.abc: 1125}
