title: Japan's rule 2, for a stock with catches and an index
source: frasyr23, the package of Japan's Fisheries Research and Education Agency
notes: >
  This is Plimsoll's reading of the agency's code, not its own software. Its examples are worked out
  from the formulas. The ban level is zero, as it is by default.
extends: common

parameters:
  target_level: {value: 0.8, min: 0, max: 1, unit: fraction, means: The index's place in its own history that is aimed for}
  limit_level: {value: 0.56, min: 0, max: 1, unit: fraction, means: The place under which the catch is cut harder}
  gain_above_limit: {value: 0.5, min: 0, means: How strongly the catch answers to the level}
  gain_under_limit: {value: 0.4, min: 0, means: How much more strongly it answers under the limit}
  swing_power: {value: 0.4, min: 0, means: How much a noisy index adds to that}
  catch_years: {value: 5, type: whole, min: 1, max: 50, unit: years, means: The years of catch that are averaged}

clauses:
  - name: The level of the index
    set: index_level
    means: Where the latest index stands in its own history
    unit: fraction
    show: true
    to: normal_cdf((latest(data.cpue) - mean(data.cpue)) / sd(data.cpue))
    says: The latest index stands at {index_level} of a normal curve fitted to its history.
  - name: The swing of the index
    set: index_swing
    means: The mean yearly change of the index
    to: mean(2 * abs(data.cpue - lag(data.cpue)) / (data.cpue + lag(data.cpue)))
    says: From year to year the index changes by {index_swing} of itself on average.
  - name: The gain
    set: gain
    means: How strongly the catch answers to the level
    to: gain_above_limit + gain_under_limit * (index_swing ^ 2 + 1) ^ swing_power * max(0, limit_level - index_level) / index_level
    says: The catch answers to the level with a gain of {gain}.
  - name: Recent catches, moved by the level
    set: abc
    to: mean(last(data.catch, catch_years)) * exp(gain * (index_level - target_level))
    says: The ABC is the mean catch of the last {catch_years}, moved by the level's distance from {target_level}.

examples:
  - name: An index at its own mean
    source: The level is 0.5 and the swing 0.7; the gain is 0.5 + 0.4 × 1.49^0.4 × 0.12
    stock:
      data: [{year: 2023, catch: 90, cpue: 1}, {year: 2024, catch: 100, cpue: 3}, {year: 2025, catch: 110, cpue: 2}]
      parameters: {catch_years: 3}
    expect: {index_level: 0.5, index_swing: 0.7, abc: {value: 84.6292, within: 0.0001}}
