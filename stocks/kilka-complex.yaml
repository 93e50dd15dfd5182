name: Kilka complex, Iranian waters of the Caspian Sea
source: >
  Fazli, Zhang, Hay and Lee, "Multi-species approach for stock management of kilka fish (genus:
  Clupeonella) in Iranian waters of the Caspian Sea", Tables 1 and 2.
notes: >
  Biomass and F are those of 2004. The paper omits the biomass of ages 3 and over; 26,400 t is
  back-calculated from its tier 3 ABC. It leaves out bigeye kilka, of which too little is known.
year: 2005
estimates: {fishable_biomass: 26400}
models:
  per_recruit: {}
species:
  - id: anchovy
    name: Anchovy kilka
    catch_share: 70.2
    estimates: {biomass: 8325, f: 1.28}
    biology:
      m: 0.473
      w_inf: 20.6
      k: 0.238
      t0: -1.34
      age_recruit: 0.18
      age_capture: 2.49
      age_max: 8
      maturity: {1: 0.04, 2: 0.52, 3: 0.8, 4: 1}
  - id: common
    name: Common kilka
    catch_share: 20.6
    estimates: {biomass: 27581, f: 1.09}
    biology:
      m: 0.506
      w_inf: 15.9
      k: 0.259
      t0: -1.285
      age_recruit: 0.12
      age_capture: 2.8
      age_max: 7
      maturity: {1: 0.01, 2: 0.18, 3: 0.68, 4: 1}
