title: US Pacific groundfish, the 40-10 rule
source: Stock assessments for the Pacific Fishery Management Council (PFMC)
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The closure at the cut-off has no published example behind it. The TAC is the annual catch limit.
extends: common
rules: [agencies/pfmc]

parameters:
  p_star: {value: 0.45, min: 0.01, max: 0.5, unit: fraction, means: The accepted chance that the ABC is above the true OFL}
  sigma: {value: 0.5, min: 0, max: 2, means: The uncertainty of the OFL on the log scale}
  sigma_growth: {value: 0.075, min: 0, max: 1, means: The share of sigma added for each year of the assessment's age}
  sigma_max: {value: 2, min: 0, max: 5, means: The most that sigma grows to}
  target_depletion: {value: 0.4, min: 0, max: 1, means: The depletion under which the catch limit is less than the ABC}
  cutoff_depletion: {value: 0.1, min: 0, max: 1, means: The depletion at or under which the fishery closes}

examples:
  - name: Canary rockfish, 2025
    source: PFMC assessment of 2023, whose depletion is printed to two decimals
    stock: {year: 2025, estimates: {assessment_year: 2023, ofl: 608.46, depletion: 0.32}}
    expect: {buffer: 0.935, abc: {value: 568.91, within: 0.01}, tac: {value: 522.08, within: 4}}
  - name: Thornyhead, 2025
    source: PFMC assessment of 2023
    stock:
      year: 2025
      parameters: {p_star: 0.4, sigma: 1}
      estimates: {assessment_year: 2023, ofl: 939.749, depletion: 0.391335}
    expect: {tac: {value: 710.838, within: 0.3}}
  - name: At the target the catch limit is the ABC
    stock: {year: 2025, estimates: {assessment_year: 2023, ofl: 1000, depletion: 0.4}}
    expect: {abc: 935, tac: 935}
  - name: At the cut-off the ABC stands, and a limit on change does not undo the closure
    stock:
      year: 2025
      parameters: {max_decrease: 0.2}
      estimates: {assessment_year: 2023, ofl: 1000, depletion: 0.1, previous_tac: 500}
    expect: {abc: 935, tac: 0}
  - name: With no depletion the ramp cannot act
    stock: {year: 2025, estimates: {assessment_year: 2023, ofl: 1000}}
    warnings: [depletion-unknown]
  - name: With no assessment year there is no buffer
    stock: {year: 2025, estimates: {ofl: 1000, depletion: 0.5}}
    expect: {abc: absent}
