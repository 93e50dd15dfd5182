name: A Pacific flatfish
year: 2026
policy: pfmc-25-5
estimates: {assessment_year: 2023, ofl: 1000, depletion: 0.2}
