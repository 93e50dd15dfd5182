title: ICES "2 over 3" rule
source: ICES's icesAdvice package
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  Periods other than 2 and 3 years have no published example behind them.
extends: common
rules: [agencies/index-trend, agencies/ices-discards, agencies/ices-2-over-3, agencies/ices-index-warnings]

parameters:
  recent_years: {value: 2, type: whole, min: 1, max: 50, means: How many of the latest calendar years of the index are averaged}
  earlier_years: {value: 3, type: whole, min: 1, max: 50, means: How many years before those they are set against}
  index_last_year: {type: whole, min: 1, max: 9999, unit: date, means: "The year in which those periods end, if not that of the last index value"}
  uncertainty_cap: {value: 0.2, min: 0, max: 1, unit: fraction, means: The most that the trend may move the advice}
  precautionary_buffer: {value: false, means: Whether the precautionary buffer is applied this year}
  precautionary_cut: {value: 0.2, min: 0, max: 1, unit: fraction, means: What that buffer takes off}

examples:
  - name: Western Channel plaice, 2023
    source: icesAdvice on the plaice index
    stock:
      parameters: {precautionary_buffer: true}
      estimates: {previous_abc: 1742, index_ratio: 0.738718}
    expect: {abc: 1114.88}
  - name: The last two values over the three before
    stock:
      data:
        - {year: 2020, cpue: 9}
        - {year: 2021, cpue: 1}
        - {year: 2022, cpue: 2}
        - {year: 2023, cpue: 3}
        - {year: 2024, cpue: 2}
        - {year: 2025, cpue: 2.4}
      estimates: {previous_abc: 1000}
    expect: {index_ratio: 1.1, abc: 1100}
  # 2.4 over the mean of 2023 and 2024; 2022 has no value.
  - name: Other periods are obeyed, and a gap does not move them
    stock:
      data:
        - {year: 2020, cpue: 9}
        - {year: 2021, cpue: 1}
        - {year: 2023, cpue: 3}
        - {year: 2024, cpue: 2}
        - {year: 2025, cpue: 2.4}
      parameters: {recent_years: 1, earlier_years: 3}
      estimates: {previous_abc: 1000}
    expect: {index_ratio: 0.96, abc: 960}
    warnings: [index-gap, period-incomplete]
  - name: Two values are enough for the earlier period
    stock:
      data:
        - {year: 2020, cpue: 1}
        - {year: 2021, cpue: 2}
        - {year: 2022, cpue: 3}
        - {year: 2023, cpue: 2}
      estimates: {previous_abc: 1000}
    expect: {index_recent: 2.5, index_earlier: 1.5, abc: 1200}
    warnings: [period-incomplete]
  - name: One is too few
    stock:
      data: [{year: 2021, cpue: 2}, {year: 2022, cpue: 3}, {year: 2023, cpue: 2}]
      estimates: {previous_abc: 1000}
    expect: {abc: absent}
  - name: North Sea horse mackerel, 2022, with no survey in 2020
    source: ICES WGWIDE
    stock:
      year: 2022
      data:
        - {year: 2016, cpue: 521.485}
        - {year: 2017, cpue: 133.642}
        - {year: 2018, cpue: 113.401}
        - {year: 2019, cpue: 201.146}
      parameters: {precautionary_buffer: true, index_last_year: 2020}
      estimates: {previous_abc: 14014, discard_rate: 0.0165185}
    expect: {index_ratio: {value: 0.785187, within: 0.00001}, abc: {value: 8969, within: 0.5}, landings.abc: {value: 8821, within: 0.5}}
    warnings: [period-incomplete]
  - name: Periods that end early leave later values out
    stock:
      data: [{year: 2020, cpue: 2}, {year: 2021, cpue: 2}, {year: 2023, cpue: 1.8}, {year: 2024, cpue: 9}]
      parameters: {index_last_year: 2023}
      estimates: {previous_abc: 1000}
    expect: {abc: 900}
    warnings: [index-unused]
  - name: Periods that end long after the index give no trend
    stock:
      year: 2026
      data: [{year: 2020, cpue: 2}, {year: 2021, cpue: 2}, {year: 2022, cpue: 2}, {year: 2023, cpue: 2}]
      parameters: {index_last_year: 2025}
      estimates: {previous_abc: 1000}
    expect: {abc: absent}
  - name: A zero advice stays zero
    stock: {estimates: {previous_abc: 0, index_ratio: 2}}
    expect: {abc: 0}
    warnings: [limit-keeps-closed]
  - name: An overfished stock is warned of
    stock: {estimates: {previous_abc: 1000, index_ratio: 1, b_ratio: 0.3}}
    expect: {abc: 1000}
    warnings: [tier-ignores-status]
  - name: Where discards survive, the rule is of dead catch
    stock: {estimates: {previous_abc: 1000, index_ratio: 0.9, discard_rate: 0.2, discard_survival: 0.5}}
    expect: {dead_abc: 900, abc: 1000, landings.abc: 800, discards.abc: 200}
  - name: So is the buffer
    stock:
      parameters: {precautionary_buffer: true}
      estimates: {previous_abc: 1000, index_ratio: 0.9, discard_rate: 0.2, discard_survival: 0.5}
    expect: {dead_abc: 720, abc: 800}
  - name: Survival needs a discard rate
    stock: {estimates: {previous_abc: 1000, index_ratio: 0.9, discard_survival: 0.5}}
    expect: {abc: 900}
    warnings: [survival-unused]
