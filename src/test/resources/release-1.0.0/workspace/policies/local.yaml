title: Five tiers, with the council's own limits
extends: five-tier
rules: [local]
parameters:
  management_buffer: {from: {2020: 0.1}}
  max_increase: 0.25
  history_multiple: {value: 2, min: 1, means: The most that the TAC may be over the last three catches}
