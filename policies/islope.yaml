title: The last TAC, moved by the slope of an index
source: DLMtool's Islope1, after Geromont and Butterworth
notes: >
  This is Plimsoll's reading of the package's code. Its examples are worked out from the formulas. It
  follows a trend and knows no target, so it can hold a depleted stock where it is.
extends: common

parameters:
  slope_years: {value: 5, type: whole, min: 2, max: 50, unit: years, means: The years over which the slope and the first catch are taken}
  slope_gain: {value: 0.4, min: 0, means: How strongly the TAC answers to the slope}
  first_cut: {value: 0.2, min: 0, max: 1, unit: fraction, means: What is taken off the mean catch where there is no previous TAC}

clauses:
  - name: From the previous TAC
    set: starting_catch
    means: The catch that the trend moves
    unit: catch
    when: known(previous_tac)
    to: previous_tac
    says: The rule starts from the previous TAC of {previous_tac}.
  - name: From recent catches
    set: starting_catch
    to: (1 - first_cut) * mean(last(data.catch, slope_years))
    says: With no previous TAC, the rule starts {first_cut} under the mean catch of the last {slope_years}.
  - name: The slope moves it
    set: abc
    to: starting_catch * (1 + slope_gain * slope(ln(last(data.cpue, slope_years))))
    says: The slope of the log index moves that to {abc}.

examples:
  - name: An index that doubles each year
    source: The slope is ln 2, so the TAC is 100 × (1 + 0.4 × 0.693147)
    stock:
      data: [{year: 2024, cpue: 1}, {year: 2025, cpue: 2}]
      parameters: {slope_years: 2}
      estimates: {previous_tac: 100}
    expect: {abc: {value: 127.7259, within: 0.0001}}
  - name: A first TAC on a flat index, with years missing
    stock: {data: [{year: 2024, catch: 90, cpue: 2}, {year: 2025, catch: 110, cpue: 2}]}
    expect: {abc: 80}
    warnings: [period-incomplete]
