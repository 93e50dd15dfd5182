title: What the ICES rfb, rb and chr rules share
source: Fischer's cat3advice, which ICES uses for category 3 stocks
notes: >
  The biomass safeguard and the stability clause. It sets no advice alone, so it is for extending.
extends: common
rules: [agencies/ices-discards, agencies/ices-category-3, agencies/ices-index-warnings]

parameters:
  trigger_multiple: {value: 1.4, min: 1, max: 10, means: The index trigger over the lowest index seen}
  moving_trigger_values: {value: 3, type: whole, min: 0, max: 50, means: How many of the latest index values are too recent to set the trigger without a warning}
  stability_rise: {value: 0.2, min: 0, unit: fraction, means: The most that advice may rise}
  stability_fall: {value: 0.3, min: 0, max: 1, unit: fraction, means: The most that advice may fall while the index is not under its trigger}

examples:
  - name: The trigger is 1.4 times the lowest index
    stock: {data: [{year: 2024, cpue: 3}, {year: 2025, cpue: 1}]}
    expect: {index_trigger: 1.4, biomass_safeguard: {value: 0.714286, within: 0.000001}}
    warnings: [moving-trigger]
