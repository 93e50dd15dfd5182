title: ICES constant harvest rate rule
source: Fischer's cat3advice, which ICES uses for category 3 stocks
notes: >
  This is Plimsoll's reading of the agency's code and reports, not the agency's own software.
  The safeguard under its trigger has no published example behind it.
extends: ices-category-3
rules: [ices-chr]

parameters:
  precautionary_multiplier: {value: 0.5, min: 0, max: 1, means: The precautionary multiplier}

examples:
  - name: Western Channel plaice, 2023
    source: cat3advice's worked example, with the index to two decimals
    stock: {estimates: {previous_abc: 1742, harvest_rate_target: 2212.27, cpue: 1.03, index_trigger: 0.39}}
    expect: {uncapped_abc: {value: 1138, within: 2}, abc: 1219.4}
  - name: A first advice has nothing to be held to
    stock: {estimates: {harvest_rate_target: 100, cpue: 3, index_trigger: 1}}
    expect: {abc: 150}
    warnings: [no-previous-abc]
  - name: With no target there is no advice
    stock: {estimates: {cpue: 3, index_trigger: 1}}
    expect: {abc: absent}
