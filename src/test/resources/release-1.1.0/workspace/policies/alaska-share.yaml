title: The ABC's F is a share of F40%
extends: npfmc
clauses:
  - {set: f_abc, to: 0.7 * f_40}
allocation: {abc: [{id: west, weight: 2}, {id: east}]}
