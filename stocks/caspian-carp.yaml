name: کپور دریایی (Caspian carp)
source: >
  Kordjazi, Farhangi and Larijani (2023), "Estimating maximum sustainable yield (MSY) using surplus
  production model (SPM) for Cyprinus carpio in the southeastern Caspian Sea", Table 3.
notes: >
  The paper prints no catch series, so the advice starts from its results. Biomass is its
  depletion of 0.0038 times its carrying capacity, and u_msy is its MSY over its Bmsy.
year: 2023
estimates:
  biomass: 71
  b_msy: 9255
  u_msy: 0.1427
  msy: 1321
  b_lim: 3650
  b_target: 8882
