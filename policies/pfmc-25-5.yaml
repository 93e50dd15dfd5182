title: US Pacific flatfish, the 25-5 rule
source: Stock assessments for the Pacific Fishery Management Council (PFMC)
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The closure at the cut-off has no published example behind it. The TAC is the annual catch limit.
extends: pfmc-40-10

parameters:
  target_depletion: 0.25
  cutoff_depletion: 0.05

examples:
  - name: Petrale sole, 2025
    source: PFMC assessment of 2023
    stock: {year: 2025, estimates: {assessment_year: 2023, ofl: 2518, depletion: 0.255}}
    expect: {buffer: 0.935, abc: {value: 2354, within: 1}, tac: {value: 2354, within: 1}}
  - name: Petrale sole, 2027
    source: PFMC assessment of 2023
    stock: {year: 2027, estimates: {assessment_year: 2023, ofl: 2422, depletion: 0.239}}
    expect: {buffer: 0.926, abc: {value: 2242, within: 1}, tac: {value: 2217, within: 2}}
