title: The harvest control rule for Northeast Arctic cod
source: The Joint Norwegian-Russian Fisheries Commission's rule of 2016, as ICES applies it
notes: >
  This is Plimsoll's reading of the rule, not the agency's own software. It leaves out the rule's floor
  of F = 0.30, and lifts the limit on change only by the biomass of the year advised on.
extends: common

inputs:
  mean_forecast_catch: {unit: catch, min: 0, means: The mean catch of the next three years at the rule's F}

parameters:
  b_pa: {value: 460000, unit: t, min: 0, positive: true, means: The precautionary spawning biomass}
  f_target: {value: 0.4, min: 0, unit: per year, means: The F from once to twice that biomass}
  f_plenty: {value: 0.6, min: 0, unit: per year, means: The F from three times that biomass}
  stability: {value: 0.2, min: 0, max: 1, unit: fraction, means: The most that the TAC may change}

clauses:
  - name: The rule's F
    set: f_rule
    means: The fishing mortality of the rule
    unit: per year
    show: true
    to: ramp(biomass, 0, 0, b_pa, f_target, 2 * b_pa, f_target, 3 * b_pa, f_plenty)
    says: At a spawning biomass of {biomass}, the rule's F is {f_rule}.
  - name: The mean of three years' catches, from the forecast
    set: abc
    when: not known(mean_forecast_catch) and known(age_structured.forecast)
    to: mean_catch_at(f_rule, 3)
    says: At that F the forecast's mean catch over three years is {abc}.
  - name: The mean of three years' catches, as given
    set: abc
    to: mean_forecast_catch
    says: At that F the mean catch over three years is given as {abc}.
  - name: The change is limited
    set: tac
    when: biomass >= b_pa
    to: limit_change(abc, previous_tac, stability, stability)
    says: The stock is not under {b_pa}, so the TAC stays within {stability} of {previous_tac}.

examples:
  - name: The advice for 2021
    source: ICES advice
    stock: {year: 2021, estimates: {biomass: 1373000, previous_tac: 738000, mean_forecast_catch: 890489}}
    expect: {f_rule: {value: 0.597, within: 0.001}, tac: 885600}
  - name: The advice for 2022, which the limit holds above the rule's catch
    source: ICES advice; biomass is worked back from its table
    stock: {year: 2022, parameters: {management_buffer: 0.1}, estimates: {biomass: 698000, previous_tac: 885600, mean_forecast_catch: 530020}}
    expect: {abc: 530020, tac: 708480}
    warnings: [tac-above-abc, limit-not-applied]
  - name: A forecast of one age, which is replaced each year
    source: 345,000 t gives F = 0.3, and each year's catch is 345,000 × 0.6 × (1 − exp(−0.5))
    stock:
      year: 2026
      models:
        age_structured:
          table:
            - {age: 1, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 345000000}
            - {age: 2, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 0}
          numbers_year: 2026
          recruits: 345000000
    expect: {f_rule: 0.3, tac: {value: 81448.15, within: 0.01}}
