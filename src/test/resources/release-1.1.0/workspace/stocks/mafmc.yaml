name: A chance of overfishing
year: 2026
policy: mafmc
estimates: {ofl: 1000, b_ratio: 0.8}
