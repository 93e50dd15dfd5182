title: ICES "2 over 3" rule
source: ICES's icesAdvice package
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  Periods other than 2 and 3 years have no published example behind them.
extends: common
rules: [index-trend, ices-2-over-3]

parameters:
  recent_years: {value: 2, type: whole, min: 1, max: 50, means: How many of the latest index values are averaged}
  earlier_years: {value: 3, type: whole, min: 1, max: 50, means: How many values before those they are set against}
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
  - name: Other periods are obeyed, and a gap is warned of
    stock:
      data:
        - {year: 2020, cpue: 9}
        - {year: 2021, cpue: 1}
        - {year: 2023, cpue: 3}
        - {year: 2024, cpue: 2}
        - {year: 2025, cpue: 2.4}
      parameters: {recent_years: 1, earlier_years: 3}
      estimates: {previous_abc: 1000}
    expect: {index_ratio: 1.2, abc: 1200}
    warnings: [index-gap]
  - name: Four values are too few
    stock:
      data:
        - {year: 2020, cpue: 1}
        - {year: 2021, cpue: 2}
        - {year: 2022, cpue: 3}
        - {year: 2023, cpue: 2}
      estimates: {previous_abc: 1000}
    expect: {abc: absent}
