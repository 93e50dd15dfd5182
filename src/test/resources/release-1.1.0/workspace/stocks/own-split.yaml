name: A stock with its own split
year: 2026
policy: council
estimates: {msy: 1000, cpue_msy: 2, cpue: 3}
allocation: {tac: [{id: trawl, share: 60%}]}
