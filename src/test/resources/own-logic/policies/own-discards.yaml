extends: ices-2-over-3
clauses: [{set: abc, to: 0.5 * previous_abc}]
examples:
  - name: The dead catch is that of the clause's ABC
    stock: {estimates: {previous_abc: 100, index_ratio: 1, discard_rate: 0.3, discard_survival: 0.5}}
    expect: {abc: 50, dead_abc: 42.5}
