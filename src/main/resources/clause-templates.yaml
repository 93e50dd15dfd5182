# What the app offers to start a clause from. Each adds its parts to a policy.

ramp:
  title: A ramp
  notes: The catch falls with the stock, down to a closure.
  parameters:
    closure_ratio: {value: 0.2, min: 0, max: 5, means: The stock size over Bmsy at which the fishery closes}
    full_ratio: {value: 1, min: 0, max: 5, means: The stock size over Bmsy from which all of MSY is taken}
  clauses:
    - name: The catch follows a ramp
      set: abc
      to: msy * ramp(b_ratio_at_advice, closure_ratio, 0, full_ratio, 1)
      says: At {b_ratio_at_advice} times its reference size, the stock gives {abc} of its MSY of {msy}.

trend:
  title: An index trend
  notes: Recent catches move with the index.
  parameters:
    trend_years: {value: 5, type: whole, min: 2, max: 50, unit: years, means: The years over which the trend and the catch are taken}
    trend_gain: {value: 1, min: 0, means: How strongly the catch answers to the trend}
  clauses:
    - name: The trend of the index
      set: index_trend
      means: The yearly change of the index
      unit: fraction
      to: slope(ln(last(data.cpue, trend_years)))
      says: Over the last {trend_years} the index has changed by {index_trend} a year.
    - name: The catch follows the trend
      set: abc
      to: mean(last(data.catch, trend_years)) * (1 + trend_gain * index_trend)
      says: That moves the mean catch of those years to {abc}.

limit:
  title: A limit on change
  notes: The TAC stays near the previous one, but never above the ABC.
  parameters:
    most_fall: {value: 0.2, min: 0, max: 1, unit: fraction, means: The most that the TAC may fall in a year}
    most_rise: {value: 0.2, min: 0, max: 2, unit: fraction, means: The most that the TAC may rise in a year}
  clauses:
    - name: The change is limited
      set: tac_limited
      when: known(previous_tac)
      to: limit_change(tac_buffered, previous_tac, most_fall, most_rise)
      says: The TAC may fall by {most_fall} or rise by {most_rise} from {previous_tac}, so {tac_buffered} becomes {tac_limited}.
    - name: There is no previous TAC to stay near
      warn: no-previous-tac
      when: not known(previous_tac)
      says: Last year's TAC is not known, so the change was not limited.

set-aside:
  title: A set-aside
  notes: Some catch is kept for other uses.
  inputs:
    set_aside: {unit: t, min: 0, default: 0, means: The catch that is kept for bycatch or research}
  parameters:
    set_aside_share: {value: 0.05, min: 0, max: 1, unit: fraction, means: The share of the ABC that is kept besides}
  clauses:
    - name: Some catch is set aside
      set: ceiling.after_set_aside
      to: max(0, abc * (1 - set_aside_share) - set_aside)
      says: Setting aside {set_aside_share} and {set_aside} leaves {ceiling.after_set_aside}.

split:
  title: A split
  notes: The TAC is shared among sectors.
  allocation:
    tac:
      - {id: small_scale, name: Small-scale fleet, share: 0.3}
      - {id: industrial, name: Industrial fleet}
