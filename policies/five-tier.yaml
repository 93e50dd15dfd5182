title: Five tiers, by the information there is
source: >
  Fazli et al., "Multi-species approach for stock management of kilka fish (genus: Clupeonella) in
  Iranian waters of the Caspian Sea", Table 3
notes: >
  The paper gives tier 5's criteria without numbers, and its multiplier only as 0.5 to 1. The
  tier 5 defaults here are Plimsoll's own.

# The buffer, the limits on change, the status thresholds and the tests of a model's fit are
# inherited from common.yaml and plimsoll-checks.yaml. Set any of them below to change it.
extends: common
rules: [tiers/tiers-1-to-4, weakest-stock/pooled-tier-2, tiers/tier-5, tiers/sub-tiers]

parameters:
  alpha:
    value: 0.05
    min: 0
    max: 0.99
    means: The ratio at or under which the fishery closes
  tier5_multiplier:
    value: 0.75
    min: 0.5
    max: 1
    means: The share of the mean catch that is the ABC in tier 5
  tier5_multiplier_overfished:
    value: 0.5
    min: 0
    max: 1
    means: That share for an overfished stock
  tier5_years:
    value: 5
    type: whole
    min: 1
    max: 200
    unit: years
    means: The length of tier 5's period, unless tier5_from is set
  tier5_from:
    type: whole
    min: 1
    max: 9999
    unit: date
    means: The first year of tier 5's period
  tier5_to:
    type: whole
    min: 1
    max: 9999
    unit: date
    means: The last year of tier 5's period
  tier5_min_catches:
    value: 3
    type: whole
    min: 2
    means: The fewest catches that the period must hold
  tier5_max_cv:
    value: 0.3
    min: 0
    means: The most that catch and effort may vary in the period, as a coefficient of variation
  tier5_index_fall:
    value: 0.2
    min: 0
    max: 1
    unit: fraction
    means: How far an index may fall under its mean before tier 5 warns

# Each rule at its boundaries. An example with no source is worked out from the formulas.
examples:
  # Tiers 1 to 4
  - name: Just above Bmsy is tier 1a
    stock: {estimates: {biomass: 1000.001, b_msy: 1000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.3}}
    expect: {tier: 1a, f_abc: 0.3, abc: {value: 236.08, within: 0.01}, kobe: green, effort_cut: 0}
    warnings: [fishable-biomass-assumed]
  - name: At Bmsy is tier 1b, and not overfished
    stock: {estimates: {biomass: 1000, b_msy: 1000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.5, effort: 2000, b_lim: 1000}}
    expect: {tier: 1b, f_abc: 0.3, kobe: orange, below_limit: false, effort_target: 1200, effort_cut: 0.4}
  - name: At the cut-off is tier 1c
    stock: {estimates: {biomass: 50, b_msy: 1000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.1}}
    expect: {tier: 1c, abc: 0, kobe: yellow, effort_cut: 1}
  - name: A production model above Bmsy
    stock: {estimates: {biomass: 2000, b_msy: 1000, u_msy: 0.2, u: 0.25}}
    expect: {tier: 1a, abc: 400, f_ratio: 1.25, effort_cut: 0.2}
  - name: A production model on the ramp, with no fishing to cut
    stock: {estimates: {biomass: 525, b_msy: 1000, u_msy: 0.2, u: 0}}
    expect: {tier: 1b, u_abc: 0.1, abc: 52.5, effort_cut: 0}
  - name: The Caspian carp is closed
    source: Kordjazi et al., Table 3
    stock: {estimates: {biomass: 71, b_msy: 9255, u_msy: 0.1427, b_lim: 3650}}
    expect: {tier: 1c, tac: 0, overfished: true, below_limit: true, kobe: unknown}
  - name: Tier 2a fishes only the recruited ages
    stock:
      estimates: {biomass: 1300, b_40: 1000, f_40: 0.25, m: 0.2, recruit_age: 3, biomass_at_age: {2: 400, 3: 400, 4: 500}}
    expect: {tier: 2a, fishable_biomass: 900, abc: {value: 181.19, within: 0.01}}
  - name: Pooled kilka in tier 2b
    source: Fazli et al., Table 6
    stock: {estimates: {biomass: 35906, fishable_biomass: 26400, m: 0.498, f: 1.24, f_40: 0.7, b_40: 49890}}
    expect: {tier: 2b, f_abc: {value: 0.49, within: 0.005}, abc: {value: 8260, within: 5}, kobe: red, kobe_basis: spr-proxy}
  - name: At the cut-off is tier 2c
    stock: {estimates: {biomass: 50, b_40: 1000, f_40: 0.25, m: 0.2}}
    expect: {tier: 2c, abc: 0}
  - name: Pooled kilka in tier 3
    source: Fazli et al., Table 6
    stock: {estimates: {biomass: 35906, fishable_biomass: 26400, m: 0.498, f_0_1: 0.75}}
    expect: {tier: 3, abc: {value: 11310, within: 1}}
  - name: Tier 4a, held to the effort of MSY
    stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 2.001, effort: 600, effort_msy: 480}}
    expect: {tier: 4a, abc: 1000, kobe: orange, kobe_basis: cpue-proxy, effort_target: 480, effort_cut: 0.2}
  - name: An index on another scale than catch over effort is warned of
    stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 3, catch: 900, effort: 30, effort_msy: 50}}
    warnings: [index-not-catch-rate]
  - name: Tier 4b, with no effort at MSY
    stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 1.05, effort: 1000}}
    expect: {tier: 4b, abc: 500, effort_target: {value: 476.19, within: 0.01}}
  - name: At the cut-off is tier 4c, which no limit on change reopens
    stock: {parameters: {max_decrease: 0.2}, estimates: {msy: 1000, cpue_msy: 2, cpue: 0.1, previous_tac: 300}}
    expect: {tier: 4c, abc: 0, tac: 0}
  - name: A ratio that is the cut-off in decimals is the cut-off, and a closure's effort is zero
    stock: {estimates: {msy: 100, cpue_msy: 2.8, cpue: 0.14, vessels: 10}}
    expect: {tier: 4c, tac: 0, effort_per_vessel: 0}
  - name: With no harvest rate, effort follows the catch
    stock: {estimates: {biomass: 1000, b_msy: 800, u_msy: 0.15, catch: 500, effort: 100}}
    expect: {tac: 150, effort_cut: 0.7}

  # Tier 5
  - name: Three steady catches are enough
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], estimates: {previous_tac: 100}}
    expect: {tier: 5, mean_catch: 100, catch_cv: 0.1, abc: 75, effort_ratio: {value: 0.681818, within: 0.000001}}
    warnings: [period-incomplete, moving-period]
  - name: Two catches are too few
    stock: {data: [{year: 2021, catch: 100}, {year: 2022, catch: 100}]}
    expect: {tier: none, tac: absent}
  - name: A set period is obeyed, and an overfished stock gets the lower share
    stock:
      data: [{year: 2021, catch: 900}, {year: 2022, catch: 70}, {year: 2023, catch: 100}, {year: 2024, catch: 130}, {year: 2025, catch: 900}]
      parameters: {tier5_from: 2022, tier5_to: 2024}
      estimates: {b_ratio: 0.99}
    expect: {tier: 5, catch_cv: 0.3, abc: 50, kobe_basis: msy}
  - name: Catches that vary by more than the limit are not steady
    stock: {data: [{year: 2021, catch: 69}, {year: 2022, catch: 100}, {year: 2023, catch: 131}]}
    expect: {tier: none}
  - name: Steady catches from a rising effort are not steady
    stock:
      data: [{year: 2021, catch: 100, effort: 5}, {year: 2022, catch: 100, effort: 10}, {year: 2023, catch: 100, effort: 15}]
    expect: {effort_cv: 0.5, tier: none}
  - name: A period must outlast a fished life
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], biology: {age_capture: 2, age_max: 5}}
    expect: {tier: none}
  - name: A period just longer than a fished life will do
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], biology: {age_capture: 2, age_max: 4.9}}
    expect: {tier: 5}
  - name: No catch is no history
    stock: {data: [{year: 2021, catch: 0}, {year: 2022, catch: 0}, {year: 2023, catch: 0}]}
    expect: {tier: none}
  - name: Data ten years old still count, with a warning
    stock: {year: 2033, data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}]}
    expect: {tier: 5}
    warnings: [old-data]
  - name: Data eleven years old support no tier
    stock: {year: 2034, data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}]}
    expect: {tier: none, catch: absent}
    warnings: [stale-data]

  # Doubts
  - name: Tier 3 has no ramp, so a collapsed stock is warned of
    stock: {estimates: {biomass: 1000, b_msy: 20000, f_0_1: 0.3, m: 0.2}}
    expect: {tier: 3}
    warnings: [tier-ignores-status]
  - name: A rate typed as a percentage is warned of
    stock: {estimates: {biomass: 1000, f_0_1: 30, m: 0.2}}
    warnings: [implausible-f]
  - name: An MSY in another unit than biomass is warned of
    stock: {estimates: {biomass: 5, msy: 1000, cpue_msy: 2, cpue: 3}}
    warnings: [abc-above-biomass]
  - name: Steady catches on a falling index, with no model
    stock:
      data: [{year: 2021, catch: 100, cpue: 9}, {year: 2022, catch: 100, cpue: 7}, {year: 2023, catch: 100, cpue: 5},
             {year: 2024, catch: 100, cpue: 3}, {year: 2025, catch: 100, cpue: 1}]
      parameters: {production_min_years: 5}
    expect: {tier: 5}
    warnings: [index-falling, model-not-run]
  - name: Catch and effort with no model
    stock:
      data: [{year: 2021, catch: 100, effort: 9}, {year: 2022, catch: 100, effort: 9}, {year: 2023, catch: 100, effort: 9}]
      parameters: {equilibrium_min_years: 3}
    warnings: [model-not-run]

  # The checks under every policy
  - name: A B40% in thousands of tonnes gives no TAC
    stock: {estimates: {biomass: 35906, b_40: 49.89, f_40: 0.7, m: 0.5}}
    expect: {abc: absent, tac: absent}
    warnings: [implausible-scale]
  - name: Nor does a catch rate in kg, beside one at MSY in tonnes
    stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 900}}
    expect: {abc: absent, tac: absent}
    warnings: [implausible-scale]
  - name: An ABC of over 30 times the recent catches is doubted
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], estimates: {msy: 3301, cpue_msy: 2, cpue: 3}}
    expect: {check.recent_catch: 110, tac: 3301}
    warnings: [implausible-scale]
  - name: A lightly fished stock is doubted only at 200 times
    stock: {estimates: {catch: 100, depletion: 0.9, msy: 20001, cpue_msy: 2, cpue: 3}}
    warnings: [implausible-scale]
  - name: A previous TAC in thousands of tonnes is doubted
    stock: {estimates: {previous_tac: 0.9, msy: 1000, cpue_msy: 2, cpue: 3}}
    warnings: [implausible-scale]
  - name: An assessment ten years old gives a status, with warnings
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], assessment: [{year: 2014, b_ratio: 0.5, f_ratio: 1.4}]}
    expect: {kobe: red, abc: 50}
    warnings: [old-data, estimates-of-another-year]
  - name: One eleven years old gives none
    stock: {data: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}], assessment: [{year: 2013, b_ratio: 0.5, f_ratio: 1.4}]}
    expect: {kobe: unknown, abc: 75}
    warnings: [stale-data]
  - name: Draws are counted at the policy's thresholds
    stock:
      parameters: {overfished_threshold: 0.5}
      assessment: [
        {year: 2024, b_ratio: 0.4, f_ratio: 1.2}, {year: 2024, b_ratio: 0.8, f_ratio: 1.2},
        {year: 2024, b_ratio: 0.8, f_ratio: 0.5}, {year: 2024, b_ratio: 1.3, f_ratio: 0.5},
        {year: 2024, b_ratio: 0.4, f_ratio: 1.2}, {year: 2024, b_ratio: 0.8, f_ratio: 1.2},
        {year: 2024, b_ratio: 0.8, f_ratio: 0.5}, {year: 2024, b_ratio: 1.3, f_ratio: 0.5},
        {year: 2024, b_ratio: 0.4, f_ratio: 1.2}, {year: 2024, b_ratio: 0.8, f_ratio: 1.2},
        {year: 2024, b_ratio: 0.8, f_ratio: 0.5}, {year: 2024, b_ratio: 1.3, f_ratio: 0.5},
        {year: 2024, b_ratio: 0.4, f_ratio: 1.2}, {year: 2024, b_ratio: 0.8, f_ratio: 1.2},
        {year: 2024, b_ratio: 0.8, f_ratio: 0.5}, {year: 2024, b_ratio: 1.3, f_ratio: 0.5},
        {year: 2024, b_ratio: 0.4, f_ratio: 1.2}, {year: 2024, b_ratio: 0.8, f_ratio: 1.2},
        {year: 2024, b_ratio: 0.8, f_ratio: 0.5}, {year: 2024, b_ratio: 1.3, f_ratio: 0.5}]
    expect: {p_red: 0.25, p_orange: 0.25, p_green: 0.5, p_yellow: 0}
  - name: A per-recruit model that finds no reference point is warned of
    stock:
      biology: {m: 0.5, w_inf: 20, k: 2, t0: -3, age_recruit: 0, age_capture: 7.99999, age_max: 8, maturity: {1: 1}}
      models: {per_recruit: {}}
    warnings: [model-rejected]

  # The equilibrium model
  - name: A catch rate of 10 − effort/100 has an MSY of 2,500 at an effort of 500
    stock:
      data:
        - {year: 2021, catch: 900, effort: 100}
        - {year: 2022, catch: 1600, effort: 200}
        - {year: 2023, catch: 2100, effort: 300}
        - {year: 2024, catch: 2400, effort: 400}
        - {year: 2025, catch: 2475, effort: 450}
      models: {equilibrium: {}}
    expect: {equilibrium.accepted: true, msy: 2500, effort_msy: 500, tier: 4a, kobe: green}
    warnings: [equilibrium-assumption]
  - name: Four years are too few for it
    stock:
      data:
        - {year: 2021, catch: 900, effort: 100}
        - {year: 2022, catch: 1600, effort: 200}
        - {year: 2023, catch: 2100, effort: 300}
        - {year: 2024, catch: 2400, effort: 400}
      models: {equilibrium: {}}
    expect: {equilibrium.accepted: false, msy: absent}
  - name: A catch rate that rises with effort is rejected, as is an index on another scale
    stock:
      data:
        - {year: 2021, catch: 1, effort: 1, cpue: 1000}
        - {year: 2022, catch: 4, effort: 2, cpue: 2000}
        - {year: 2023, catch: 9, effort: 3, cpue: 3000}
        - {year: 2024, catch: 16, effort: 4, cpue: 4000}
        - {year: 2025, catch: 25, effort: 5, cpue: 5000}
      models: {equilibrium: {}}
    expect: {equilibrium.accepted: false, equilibrium.index_mismatch: 0.999}
  - name: A slope that could be chance is rejected
    stock:
      data:
        - {year: 2021, catch: 5, effort: 1}
        - {year: 2022, catch: 4, effort: 2}
        - {year: 2023, catch: 18, effort: 3}
        - {year: 2024, catch: 4, effort: 4}
        - {year: 2025, catch: 20, effort: 5}
      models: {equilibrium: {}}
    expect: {equilibrium.b: 0.3, equilibrium.accepted: false}
  - name: Near the top of the curve, the form decides the sector
    stock:
      data:
        - {year: 2021, catch: 2500, effort: 500}
        - {year: 2022, catch: 2100, effort: 700}
        - {year: 2023, catch: 1600, effort: 800}
        - {year: 2024, catch: 900, effort: 900}
        - {year: 2025, catch: 2496, effort: 480}
      models: {equilibrium: {}}
    expect: {kobe: green, equilibrium.other_kobe: red}
    warnings: [form-changes-sector]

  # The TAC and effort
  - name: The buffer acts on catch, and effort follows the F that takes what is left
    stock: {parameters: {management_buffer: 0.5}, estimates: {biomass: 1001, fishable_biomass: 1000, b_msy: 1000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.3}}
    expect: {f_abc: 0.3, tac: {value: 118.04, within: 0.01}, f_tac: {value: 0.139189, within: 0.000001}}
  - name: The buffer comes first, then the limit on a rise
    stock: {parameters: {management_buffer: 0.1, max_increase: 0.25}, estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 600}}
    expect: {tac_buffered: 900, tac: 750}
  - name: The limit on a fall eats into the buffer
    stock: {parameters: {management_buffer: 0.3, max_decrease: 0.2}, estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 1000}}
    expect: {tac: 800}
  - name: The limit on a fall stops at the ABC
    stock: {parameters: {max_decrease: 0.2}, estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 2000}}
    expect: {tac_limited: 1600, tac: 1000}
  - name: A limit with no previous TAC is warned of
    stock: {parameters: {max_increase: 0.1}, estimates: {msy: 1000, cpue_msy: 2, cpue: 3}}
    expect: {tac: 1000}
    warnings: [no-previous-tac]
  - name: A limit on rises keeps a closed fishery closed
    stock: {parameters: {max_increase: 0.1}, estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 0}}
    expect: {tac: 0}
    warnings: [limit-keeps-closed]
  - name: A cut of 40% over four years, among 20 vessels
    stock: {parameters: {effort_phase_years: 4}, estimates: {biomass: 1500, b_msy: 1000, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.5, effort: 2000, vessels: 20}}
    expect: {effort_cut_per_year: 0.1, effort_first_year: 1800, effort_per_vessel: 60, vessels_supported: 12}

  # Mixed fisheries
  - name: Anchovy is the weakest of the kilka
    source: Fazli et al., whose pooled F40% is 0.70 and pooled ABC 8,260 t
    stock:
      estimates: {fishable_biomass: 26400}
      models: {per_recruit: {}}
      species:
        - id: anchovy
          catch_share: 70.2
          estimates: {biomass: 8325, f: 1.28}
          biology: {m: 0.473, w_inf: 20.6, k: 0.238, t0: -1.34, age_recruit: 0.18, age_capture: 2.49, age_max: 8, maturity: {1: 0.04, 2: 0.52, 3: 0.8, 4: 1}}
        - id: common
          catch_share: 20.6
          estimates: {biomass: 27581, f: 1.09}
          biology: {m: 0.506, w_inf: 15.9, k: 0.259, t0: -1.285, age_recruit: 0.12, age_capture: 2.8, age_max: 7, maturity: {1: 0.01, 2: 0.18, 3: 0.68, 4: 1}}
    expect:
      weakest_stock: anchovy
      f_40_pooled: {value: 0.7, within: 0.005}
      abc_pooled: {value: 8260, within: 30}
      b_40_pooled: {value: 49890, within: 50}
      anchovy.kobe: red
    warnings: [b40-from-biomass]
  - name: The kilka from their printed reference points
    source: Fazli et al., whose F is 0.46
    stock:
      parameters: {weakest_stock_scaled: false}
      estimates: {fishable_biomass: 26400, b_40: 50960}
      species:
        - {id: anchovy, catch_share: 70.2, estimates: {biomass: 8325, f: 1.28, m: 0.473, f_40: 0.67}}
        - {id: common, catch_share: 20.6, estimates: {biomass: 27581, f: 1.09, m: 0.506, f_40: 0.8}}
    expect: {f_ws: 0.67, f_abc: {value: 0.46, within: 0.005}, protection_cost: absent}
  - name: F_ws caps tier 3, and the ABC is split by Baranov's catches
    stock:
      estimates: {f_0_1: 0.5}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 300, f: 0.3, m: 0.2, f_40: 0.3, b_40: 300}}
        - {id: b, catch_share: 1, estimates: {biomass: 700, f: 0.3, m: 0.2}}
    expect: {tier: 3, f_abc: 0.3, a.abc: {value: 70.82, within: 0.01}, b.abc_share: 0.7, a.kobe: green, b.kobe: unknown, f_pooled: 0.5}
    warnings: [species-unprotected]
  - name: A species with no M takes the pool's, and one with no biomass leaves its part unshared
    stock:
      estimates: {f_0_1: 0.3, fishable_biomass: 2000}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 300, m: 0.2}}
        - {id: b, catch_share: 1, estimates: {biomass: 700}}
        - {id: c, catch_share: 1}
    expect: {a.abc: {value: 70.82, within: 0.01}, b.abc: {value: 165.26, within: 0.01}, c.abc: absent}
  - name: A tier with no F cannot protect the weakest stock
    stock:
      estimates: {msy: 1000, cpue_msy: 2, cpue: 3}
      species:
        - {id: a, catch_share: 1, estimates: {f_40: 0.3}}
        - {id: b, catch_share: 3, estimates: {f_40: 0.3}}
    expect: {weakest_stock: a, a.abc: 250, b.abc: 750}
    warnings: [weakest-stock-unprotected, species-incomplete]
  - name: A B40% scaled from biomass cannot show a stock healthy
    stock:
      estimates: {biomass: 10, f: 0.05}
      biology: {m: 0.473, w_inf: 20.6, k: 0.238, t0: -1.34, age_recruit: 0.18, age_capture: 2.49, age_max: 8, maturity: {1: 0.04, 2: 0.52, 3: 0.8, 4: 1}}
      models: {per_recruit: {percentage: 35}}
    expect: {tier: 2a, overfished: absent, overfishing: false, kobe: unknown}
    warnings: [other-percentage]

  # In the forecasts, 1,000 t of adults spawn halfway through their fishing, so spawning biomass is
  # 1,000 exp(−F/2) and catch is Baranov's. The expected F solves that with the control rule.
  - name: A forecast in tier 2, with a buffer
    stock:
      year: 2026
      parameters: {management_buffer: 0.1}
      estimates: {f_40: 0.403623, b_40: 1806.662}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {tier: 2b, biomass: {value: 908.3, within: 0.01}, abc: {value: 159.109, within: 0.001}, f_tac: {value: 0.171435, within: 0.000001}}
  - name: A forecast in tier 1
    stock:
      year: 2026
      estimates: {b_msy: 2000, f_msy: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {tier: 1b, f_abc: {value: 0.132019, within: 0.000001}, abc: {value: 112.34, within: 0.001}}
  - name: A forecast in tier 3, and F40% from 1 − exp(−M − F) = (1 − exp(−M)) / 0.4
    stock:
      year: 2026
      estimates: {f_0_1: 0.3}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
    expect: {tier: 3, f_40: {value: 0.403623, within: 0.000001}, abc: {value: 236.08, within: 0.01}}
  - name: A given biomass wins over the forecast's, with a warning
    stock:
      year: 2026
      estimates: {biomass: 5000}
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
    expect: {tier: 2a, b_100: {value: 4516.66, within: 0.01}}
    warnings: [forecast-differs]

  # Production and catch-only models
  - name: A production model gives tier 1, and max_risk holds the TAC under the ABC
    source: Simulated with r = 0.5 and K = 1,000; biomass is 670.4, grows by 110.5, and Blim is 700
    stock:
      data: [
        {year: 2011, catch: 100, effort: 100}, {year: 2012, catch: 150, effort: 166.67}, {year: 2013, catch: 200, effort: 251.57},
        {year: 2014, catch: 200, effort: 295.64}, {year: 2015, catch: 200, effort: 341.35}, {year: 2016, catch: 150, effort: 295.73},
        {year: 2017, catch: 100, effort: 207.38}, {year: 2018, catch: 60, effort: 118.33}, {year: 2019, catch: 60, effort: 104.89},
        {year: 2020, catch: 80, effort: 126.1}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {max_risk: 0.05, risk_years: 1, b_lim_fraction: 0.7}
    expect: {tier: 1a, abc: {value: 167.6, within: 0.2}, tac: {value: 80.9, within: 0.5}}
  - name: A state-space fit gives tier 1, before the other production model
    source: >
      SPiCT 1.3.9 on South Atlantic albacore, from Polacheck, Hilborn and Punt, "Fitting surplus
      production models". Biomass is 0.9306 of Bmsy, so F is 0.3718 × 0.8806 / 0.95.
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {surplus_production: {bootstrap: 0}, state_space: {}}
      biology: {m: 0.2}
    expect: {tier: 1b, biomass_model: state_space, f_abc: {value: 0.3446, within: 0.0001}, abc: {value: 19.931, within: 0.002}}
  - name: A production model under Bmsy gives tier 1b
    source: Simulated with r = 0.5 and K = 1,000; biomass is 482.2
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
        {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 40}}
      parameters: {production_min_years: 6}
    expect: {tier: 1b, abc: {value: 116.031, within: 0.5}}
  - name: A rejected production model moves the stock down to tier 5
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 5}, {year: 2012, catch: 100, cpue: 5}, {year: 2013, catch: 100, cpue: 5},
        {year: 2014, catch: 110, cpue: 5}, {year: 2015, catch: 90, cpue: 5}, {year: 2016, catch: 100, cpue: 5}]
      models: {surplus_production: {bootstrap: 0}}
      parameters: {production_min_years: 6}
    expect: {surplus_production.accepted: false, tier: "5", abc: 75}
  - name: A catch-only status of overfished lowers the tier 5 ABC
    stock:
      data: [
        {year: 2016, catch: 100}, {year: 2017, catch: 100}, {year: 2018, catch: 100},
        {year: 2019, catch: 100}, {year: 2020, catch: 100}]
      models: {catch_msy: {resilience: low, trials: 2000, final_depletion: [0.05, 0.15]}}
    expect: {tier: "5", status_weak: true, abc: 50}
    warnings: [catch-only-status]
  - name: A form given against the one fitted is warned of
    stock:
      data: [
        {year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
        {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
      models: {surplus_production: {initial_biomass: unfished, bootstrap: 0}}
      parameters: {production_min_years: 6}
      estimates: {production_form: fox}
    warnings: [mixed-scales]
  # The ABC is a fifth of 1,000 exp(−F/2) t, and F is the one that catches it.
  - name: A harvest rate is solved with the spawners that its catch leaves
    stock:
      estimates: {b_msy: 500, u_msy: 0.2}
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
          numbers_year: 2026
          recruits: 1000000
          f_before_spawning: 0.5
    expect: {tier: 1a, abc: {value: 179.219, within: 0.001}}
