title: ICES advice from a state-space production model (SPiCT)
source: >
  ICES technical guidance for category 2 stocks; Mildenberger et al., "Implementing the
  precautionary approach into fisheries management: Biomass reference points and uncertainty buffers"
notes: >
  This is Plimsoll's reading of the agency's rule, not the agency's own software. The stock needs
  the model state_space. The tests of its fit are in plimsoll-checks.yaml; set any of them below to
  change it.
extends: common
rules: [agencies/ices-spict]

parameters:
  trigger_ratio: {value: 0.5, min: 0, max: 2, positive: true, means: The biomass over Bmsy under which F is reduced}
  state_space.limit_ratio: 0.3
  state_space.percentile: 0.35

clauses:
  - name: Under the limit, the advice is zero
    set: f_abc
    when: b_ratio_at_advice < state_space.limit_ratio
    to: 0
    says: Biomass is {b_ratio_at_advice} times Bmsy, under the limit of {state_space.limit_ratio}, so the fishery closes.
  - name: Under the trigger, F is reduced
    set: f_abc
    when: b_ratio_at_advice < trigger_ratio
    to: f_msy * b_ratio_at_advice / trigger_ratio
    says: Biomass is {b_ratio_at_advice} times Bmsy, under the trigger of {trigger_ratio}, so F falls from {f_msy} to {f_abc}.
  - name: At or above the trigger, F is Fmsy
    set: f_abc
    when: b_ratio_at_advice >= trigger_ratio
    to: f_msy
    says: Biomass is {b_ratio_at_advice} times Bmsy, not under the trigger of {trigger_ratio}, so F is Fmsy.

# The long series is that of South Atlantic albacore, in 1,000 t, from Polacheck, Hilborn and Punt,
# "Fitting surplus production models: comparing methods and measuring uncertainty".
examples:
  - name: South Atlantic albacore
    source: SPiCT 1.3.9
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
    expect:
      state_space.neg_log_likelihood: {value: 2.0655, within: 0.0001}
      msy: {value: 22.581, within: 0.002}
      b_ratio: {value: 0.9335, within: 0.0002}
      state_space.b_ratio_lower: {value: 0.2962, within: 0.0002}
      f_ratio: {value: 1.2008, within: 0.0002}
      b_lim: {value: 18.221, within: 0.002}
      kobe: red
      abc: {value: 19.284, within: 0.002}
  - name: Under the trigger, F falls with biomass
    source: SPiCT 1.3.9, at 0.9306 / 2 of Fmsy
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
      parameters: {trigger_ratio: 2}
    expect: {f_abc: {value: 0.173, within: 0.0001}, abc: {value: 9.678, within: 0.002}}
  - name: Under the limit, the advice is zero
    source: SPiCT 1.3.9 has biomass at 0.9306 of Bmsy
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
      parameters: {state_space.limit_ratio: 0.94}
    expect: {abc: 0, effort_cut: 1}
  - name: Two sound fits on either side of the threshold get a warning
    source: SPiCT 1.3.9 has biomass at 0.93 of Bmsy
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}, surplus_production: {}}
      parameters: {overfished_threshold: 0.9}
    warnings: [models-disagree]
  - name: Gaps in the data, and strict tests, get warnings
    stock:
      year: 1991
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 0, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 0}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      estimates: {b_target: 80}
      models: {state_space: {priors: {r: [0.3, 0.2]}}}
      parameters: {state_space.diagnostic_p: 1, state_space.min_rho: 0, state_space.max_rho: 0, state_space.warn_prior_pull: 0.01}
    warnings: [catch-estimated, zero-catch-dropped, index-unused, interim-catch-assumed, mixed-scales, residual-bias, residual-runs, retrospective-pattern, prior-sets-result]
  - name: A sound fit to very old data is not used
    stock:
      year: 2010
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
    expect: {state_space.accepted: true, biomass: absent, abc: absent}
  - name: A curve that is too skewed is rejected
    source: With a shape of 0.1, production peaks at 0.1^(1/0.9) = 0.0774 of K
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {shape: 0.1}}
    expect: {state_space.peak_depletion: {value: 0.0774, within: 0.0001}, state_space.accepted: false}
  - name: A status that is too uncertain is rejected
    source: SPiCT 1.3.9 has the biomass ratio from 0.30 to 2.9
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
      parameters: {state_space.max_magnitudes: 0}
    expect: {state_space.accepted: false, abc: absent}
  - name: Too high an Fmsy is rejected
    source: SPiCT 1.3.9 has 0.372
    stock:
      data: [
        {year: 1967, catch: 15.9, cpue: 61.89}, {year: 1968, catch: 25.7, cpue: 78.98}, {year: 1969, catch: 28.5, cpue: 55.59}, {year: 1970, catch: 23.7, cpue: 44.61},
        {year: 1971, catch: 25, cpue: 56.89}, {year: 1972, catch: 33.3, cpue: 38.27}, {year: 1973, catch: 28.2, cpue: 33.84}, {year: 1974, catch: 19.7, cpue: 36.13},
        {year: 1975, catch: 17.5, cpue: 41.95}, {year: 1976, catch: 19.3, cpue: 36.63}, {year: 1977, catch: 21.6, cpue: 36.33}, {year: 1978, catch: 23.1, cpue: 38.82},
        {year: 1979, catch: 22.5, cpue: 34.32}, {year: 1980, catch: 22.5, cpue: 37.64}, {year: 1981, catch: 23.6, cpue: 34.01}, {year: 1982, catch: 29.1, cpue: 32.16},
        {year: 1983, catch: 14.4, cpue: 26.88}, {year: 1984, catch: 13.2, cpue: 36.61}, {year: 1985, catch: 28.4, cpue: 30.07}, {year: 1986, catch: 34.6, cpue: 30.75},
        {year: 1987, catch: 37.5, cpue: 23.36}, {year: 1988, catch: 25.9, cpue: 22.36}, {year: 1989, catch: 25.3, cpue: 21.91}]
      models: {state_space: {}}
      parameters: {state_space.max_f_msy: 0.37}
    expect: {state_space.accepted: false, abc: absent}
  - name: Five years are too few
    stock:
      data: [
        {year: 2011, catch: 232, cpue: 71}, {year: 2012, catch: 160, cpue: 54}, {year: 2013, catch: 189, cpue: 50}, {year: 2014, catch: 74, cpue: 27},
        {year: 2015, catch: 73, cpue: 19}]
      models: {state_space: {}}
    expect: {state_space.accepted: false, abc: absent}
  - name: A search that does not converge is rejected
    stock:
      data: [
        {year: 2011, catch: 103, cpue: 74}, {year: 2012, catch: 204, cpue: 73}, {year: 2013, catch: 205, cpue: 63}, {year: 2014, catch: 185, cpue: 54},
        {year: 2015, catch: 96, cpue: 48}]
      models: {state_space: {}}
      parameters: {state_space.min_years: 5}
    expect: {state_space.converged: false, abc: absent}
    warnings: [model-rejected]
  - name: A stock that chance moves more than growth is rejected
    stock:
      data: [
        {year: 2011, catch: 212, cpue: 82}, {year: 2012, catch: 985, cpue: 255}, {year: 2013, catch: 1, cpue: 1}, {year: 2014, catch: 4, cpue: 3},
        {year: 2015, catch: 19, cpue: 7}]
      models: {state_space: {}}
      parameters: {state_space.min_years: 5}
    expect: {state_space.references_positive: false, abc: absent}
    warnings: [model-rejected]
  - name: A fit with no variances is rejected
    stock:
      data: [
        {year: 2011, catch: 101, cpue: 58}, {year: 2012, catch: 110, cpue: 58}, {year: 2013, catch: 79, cpue: 36}, {year: 2014, catch: 114, cpue: 38},
        {year: 2015, catch: 107, cpue: 76}]
      models: {state_space: {}}
      parameters: {state_space.min_years: 5}
    expect: {state_space.variances_finite: false, abc: absent}
    warnings: [model-rejected]
  - name: A fit that other starts and shorter data do not repeat gets warnings
    stock:
      data: [
        {year: 2011, catch: 130, cpue: 75}, {year: 2012, catch: 158, cpue: 68}, {year: 2013, catch: 43, cpue: 61}, {year: 2014, catch: 79, cpue: 66},
        {year: 2015, catch: 259, cpue: 72}]
      models: {state_space: {}}
      parameters: {state_space.min_years: 5, state_space.max_magnitudes: 9}
    warnings: [starts-disagree, failed-refits]
