title: Five tiers, with the council's clauses and split
extends: five-tier
rules: [council]
inputs:
  bycatch_quota: {unit: t, default: 120, means: The quota of the bycatch species}
parameters:
  management_buffer: {from: {2020: 0.05, 2026: 0.1}}
  incidental: {value: 20, unit: t, means: What other fisheries take}
clauses:
  - {name: Blim is a share of Bmsy, set: b_lim, when: known(b_msy), to: 0.4 * b_msy}
  - {name: The bycatch limit, set: bycatch_limit, means: The catch that the bycatch quota allows, to: 10 * bycatch_quota, show: true}
  - {name: A red stock is halved, set: ceiling.red, when: kobe == 'red', to: abc / 2}
  - {name: The change is limited, set: tac_limited, when: known(previous_tac), to: "limit_change(tac_buffered, previous_tac, 20%, 20%)"}
  - {warn: large-cut, when: known(effort_cut) and effort_cut > 30%, says: 'Effort must fall by {effort_cut}.'}
allocation:
  tac:
    - {id: community, share: 0.1}
    - {id: other, amount: incidental}
    - {id: directed, name: The directed fishery, parts: [{id: inshore, weight: 3}, {id: offshore, weight: 2}]}
