# yaml-language-server: $schema=../../docs/species.schema.json
# A made-up fish in a made-up river of four reaches, to show links and events. Young fish drift
# down the river and adults swim up it, until a dam below Middle stops the run upstream.
name: {en: River Chub (simulated), fr: Méné simulé}
source:
  en: Simulated. No value describes a real fish or a real river.
  fr: Simulation. Aucune valeur ne décrit un vrai poisson ni une vraie rivière.

life_cycle:
  census: pre-breeding
  max_age: 6
  stages: {yoy: 0, juvenile: 1, adult: 2-6}

growth:
  von_bertalanffy: {linf: 140, k: 0.45, t0: -0.15}

# First-year survival is density.max_survival, lowered by crowding.
survival:
  by_age: {2: 0.45, 3-6: 0.55}

fecundity:
  by_age: {2: 450, 3: 750, 4-6: 1000}

density: {curve: beverton_holt, max_survival: 0.005}

variation:
  first_year_sdlog: 0.5
  mortality_cv: {2-6: 0.15}
  demographic: true

populations:
  # The two upper reaches are cold, and their females lay fewer eggs. Headwater cannot replace
  # itself, and Middle loses its surplus to the drift, so both depend on the run.
  Headwater: {size: 150, capacity: 400, set: {fecundity.by_age: {2: 260, 3: 440, 4-6: 580}}}
  Middle: {size: 400, capacity: 800, set: {fecundity.by_age: {2: 340, 3: 560, 4-6: 750}}}
  Lower: {size: 1200, lower: 800, upper: 1800, capacity: 1500}
  Mouth: {size: 800, capacity: 1000}

links:
  correlation: 0.6
  shared_catastrophes: 0.5
  dispersal:
    headwater_drift: {from: Headwater, to: Middle, stage: juvenile, share: 0.15, survival: 0.8}
    middle_drift: {from: Middle, to: Lower, stage: juvenile, share: 0.15, survival: 0.8}
    lower_drift: {from: Lower, to: Mouth, stage: juvenile, share: 0.15, survival: 0.8}
    mouth_run: {from: Mouth, to: Lower, stage: adult, share: 0.08}
    lower_run: {from: Lower, to: Middle, stage: adult, share: 0.08}
    middle_run: {from: Middle, to: Headwater, stage: adult, share: 0.08}

events:
  dam: {scale: dispersal.lower_run, by: 0}

scenarios:
  fishway:
    description:
      en: A fishway passes 40% of the run.
      fr: Une passe migratoire laisse passer 40 % de la montaison.
    set: {events.dam.by: 0.4}
  translocation:
    description:
      en: Every other year, 60 adults are trucked past the dam.
      fr: Tous les deux ans, 60 adultes sont transportés par camion en amont du barrage.
    set:
      events.truck: {move: 60, stage: adult, from: Lower, to: Middle, every: 2, survival: 0.8}

labels:
  Headwater: {en: Headwater, fr: Amont}
  Middle: {en: Middle, fr: Centre}
  Lower: {en: Lower, fr: Aval}
  Mouth: {en: Mouth, fr: Embouchure}
  headwater_drift: {en: headwater drift, fr: dévalaison de l’amont}
  middle_drift: {en: middle drift, fr: dévalaison du centre}
  lower_drift: {en: lower drift, fr: dévalaison de l’aval}
  mouth_run: {en: mouth run, fr: montaison de l’embouchure}
  lower_run: {en: lower run, fr: montaison de l’aval}
  middle_run: {en: middle run, fr: montaison du centre}
  dam: {en: dam, fr: barrage}
  truck: {en: truck, fr: transport par camion}
  fishway: {en: fishway, fr: passe migratoire}

mvp: {threshold: 20, catastrophe: 0.15, runs: 10000}
elasticity: {scenarios: base}
harm: {scenarios: base}
project: {years: 50, target: 100, runs: 5000}
