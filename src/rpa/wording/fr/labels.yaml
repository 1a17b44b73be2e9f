# En-têtes de colonne et titres d’axe, par nom de colonne.
scenario: Scénario
typed: Nom à saisir
description: Description
threshold: Seuil de quasi-extinction
catastrophe: Probabilité de catastrophe
years: Horizon (années)
year: Année
risk: Risque accepté
extinction_risk: Risque d’extinction
mvp: PMV
interval: Intervalle à 95 %
mc_interval: Intervalle de Monte-Carlo à 95 %
exact_interval: Plage de 95 % des années
loss: Valeur reproductive perdue
years_to_regrow: Années pour se reconstituer
part: Élément
growth: λ simulé
mvp_if_stable: PMV si vraiment stable
stage: Stade
number: Poissons
size: Effectif
population: Population
years_to_mvp: Années jusqu’à la PMV, au mieux
risk_if_stable: Risque si vraiment stable
persistence_if_shared: Si toutes les mauvaises années sont communes
area_if_stable_m2: Superficie si vraiment stable
within_scope: Hausse plausible
contains_others: En contient une autre
threatened: Risque ≥ 10 %
risk_interval: Risque aux limites de l’effectif
group: Groupe
populations: Populations
persistence: Si aucune mauvaise année n’est commune
with_extirpation: Si une catastrophe peut en anéantir une
a: Coefficient a
b: Exposant b
knee: Effectif au coude
knee_risk: Risque au coude
mvp_from_curve: PMV selon la courbe
lambda: λ
lambda_interval: Plage de 95 % des années
geometric_mean: Moyenne géométrique de λ
generation_time: Durée d’une génération (années)
first_year_survival: Survie la première année
share_declining: Années où λ < 1
rate: Indice vital
elasticity: Élasticité
mean: Moyenne des années
explained: Part expliquée de la variation de λ
class: Âge ou classe
stable: Part des poissons
reproductive_value: Valeur reproductive
harm: Approximation linéaire
effort: Approximation linéaire
exact: Variation durable
target: Cible
maximum_scope: Hausse maximale possible
plausible_scope: Hausse maximale plausible
decline: Baisse de λ
removal: Prélèvement moyen
precautionary: Prélèvement prudent
permissive: Prélèvement permissif
precautionary_fish: Prélèvement prudent (poissons)
removal_fish: Prélèvement moyen (poissons)
cut: Réduction
every: Intervalle (années)
chance_of_decline: Probabilité de déclin
relative_size: Part de l’effectif sans dommages
area_m2: Superficie
available_m2: Disponible
enough: Assez pour une population
strategy: Stratégie
years_to_extinction: Années avant l’extinction
years_to_recovery: Délai de rétablissement (années)
f: Mortalité par pêche, F (par an)
spawners: Géniteurs
first_year_kg: Rendement de la première année (kg)
sustained_kg: Rendement durable (kg par an)
spr: Ratio du potentiel de reproduction
state: État
output: Résultat
parameter: Paramètre
eggs: Œufs
yoy: Jeunes de l’année
total: Total
sample: Échantillon
ks_d: Distance de Kolmogorov-Smirnov
p: Valeur p
r2: Part expliquée de la variance
n: Taille de l’échantillon
model: Modèle
estimate: Estimation
se: Erreur-type
flag: Mise en garde
age: Âge (années)
duration: Années dans la classe
length: Longueur (mm)
survival: Survie jusqu’à l’année suivante
maturity: Proportion mature
weight: Poids (g)
fecundity: Œufs par femelle
catch: Prises
count: Poissons
stock: Stock
recruits: Recrues
caught_before: Poissons pris avant le passage
index: Dénombrement ou indice
release_length: Longueur à la remise à l’eau (mm)
yearly_gain: Gain en un an (mm)
column: Colonne
meaning: Lue comme
unit: Unité
rows: Lignes
why: Motif
file: Fichier
catch_rate: Prises par unité d’effort
residual: "Résidu : {of}"
log_residual: "Résidu (ln) : {of}"
block: Intrant
source: Source ou hypothèse
value: Valeur
what: Grandeur
published: Publiée
computed: Calculée
reason: Raison de l’écart
error: Échec
quantity: Grandeur
median: Médiane
name: Intrant
first_order: Part propre
total_index: Part avec interactions
choice: Choix
option: Option
ratio: Multiple de la PMV modélisée
species: Espèce
limits_met: Examen préliminaire du statut
sensitive_stage: Stade le plus sensible
allowable_harm: Réduction durable de toute la survie
events: Avec événements
event: Événement
route: Trajet
success: Probabilité de succès
years_to_target: Années jusqu’à la cible
criterion: Critère
category: Catégorie
met: Seuil atteint
endangered: En voie de disparition
mature: Individus matures
role: Rôle
lambda_alone: λ isolément
lambda_unaided: λ avec départs, sans arrivées

# Là où un tableau donne un autre sens à une colonne
in_removal_cost:
  removal: Part prélevée
in_plan:
  name: Nom
  what: Contenu
in_ranking:
  total: Part avec interactions
in_life_history:
  age: Âge au début (années)
  eggs: Œufs par femelle
in_effort:
  target: λ visé
in_sensitivity:
  total: Tous les poissons
in_prospects:
  size: Effectif actuel
  decline: Déclin en trois générations
in_sweep:
  decline: Déclin en trois générations
in_schedule:
  what: Effet
in_routes:
  what: Ce qui y passe
in_criteria:
  threatened: Menacée
in_roles:
  elasticity: Part de l’élasticité
in_uncertainty:
  estimate: Avec les valeurs centrales

# Axes et légendes
axis_size: Effectif initial ({unit})
axis_count: Effectif ({unit})
axis_mvp: PMV ({unit})
axis_risk: Risque d’extinction (%)
axis_elasticity: Élasticité de λ
axis_class: Âge ou classe
axis_change: Variation durable qui ramène λ à 1 (%)
axis_removal: Poissons prélevés en un an (%)
axis_decline: Baisse du λ moyen
axis_every: Années entre les dommages
axis_relative_size: Part de l’effectif sans dommages (%)
axis_chance_of_decline: Probabilité de déclin (%)
axis_area: Superficie (ha)
axis_small_area: Superficie (m²)
axis_yield: Rendement (kg par an)
axis_spawners: Part des géniteurs (%)
axis_share: Part de la variance
quantity_lambda: λ
quantity_harm: Variation durable de toute la survie qui ramène λ à 1
quantity_decline: Déclin en trois générations
quantity_mvp: PMV
quantity_area_m2: Superficie
legend_case: seuil de {threshold:exact}, catastrophes à {catastrophe:pct}, {years} ans
legend_stable: vraiment stable
legend_accepted: risque accepté
legend_exact: valeur exacte et plage de 95 % des années
legend_first_order: approximation linéaire
legend_available: disponible
legend_target: cible
legend_threshold: seuil de quasi-extinction
legend_median: médiane
legend_half: 50 % des répétitions
legend_most: 95 % des répétitions
legend_observed: observé
legend_model: modèle
legend_data: données
legend_fit: ajustement
legend_cut: réduction de {cut:pct}
legend_first_year: "{scenario}, première année"
legend_sustained: "{scenario}, durable"
legend_f: F = {f:g}
legend_births: se reproduit

# Les mots d’une clé, selon la colonne ou la valeur qui la porte. Les étiquettes du fichier l’emportent.
names:
  scenario:
    base: de base
    stable: stable
    growing: en croissance
    declining: en déclin
    rebounds: avec rebond
    no_rebound: sans rebond
    beverton_holt: Beverton-Holt
    ricker: Ricker
  stage:
    egg: œuf
    larva: larve
    yoy: jeune de l’année
    juvenile: juvénile
    subadult: subadulte
    adult: adulte
    all: tous
    total: total
  population:
    total: total
  category:
    endangered: En voie de disparition
    threatened: Menacée
  role:
    source: source
    sink: puits
    balanced: à l’équilibre
  criterion:
    A2: A2 (déclin passé)
    A3: A3 (déclin futur)
    C1: C1 (petite et en déclin)
    D1: D1 (très petite)
    E: E (probabilité d’extinction)
  group:
    all: toutes
  rate:
    all: totalité des indices vitaux
    spawning_interval: durée entre les frais
    survival:
      yoy: survie des jeunes de l’année
      juvenile: survie des juvéniles
      adult: survie des adultes
      all: survie à tous les stades
    fecundity:
      juvenile: fécondité des juvéniles
      adult: fécondité des adultes
      all: fécondité à tous les âges
  model:
    growth: croissance
    length-weight: relation longueur-poids
    fecundity: fécondité
    maturity: maturité
    catch-curve: courbe des prises
    survival: survie
    depletion: épuisement
    trend: tendance
    beverton-holt: Beverton-Holt
    ricker: Ricker
    length-frequency: fréquences de longueur
    temperature: température
  parameter:
    linf: longueur asymptotique, L∞ (mm)
    k: coefficient de croissance, k (par an)
    t0: âge à longueur nulle, t0 (années)
    hatch_length: longueur à l’éclosion (mm)
    a: coefficient a
    ln_a: logarithme de a
    b: exposant b
    l50: longueur à 50 % de maturité (mm)
    l95: longueur à 95 % de maturité (mm)
    a50: âge à 50 % de maturité (années)
    a95: âge à 95 % de maturité (années)
    slope_length: pente logistique selon la longueur
    slope_age: pente logistique selon l’âge
    intercept_length: ordonnée logistique selon la longueur
    intercept_age: ordonnée logistique selon l’âge
    z_counts: mortalité totale, Z (par an)
    z: Z par régression
    z_weighted: Z par régression pondérée
    cr_z: Z selon Chapman-Robson
    cr_z_corrected: Z selon Chapman-Robson, corrigé
    cr_s: survie selon Chapman-Robson
    annual_mortality: proportion qui meurt en un an
    intercept: ordonnée à l’origine
    m0: mortalité à la longueur unitaire, m0
    adult_m: mortalité des adultes (par an)
    m0_regression: m0 par régression
    m0_weighted: m0 par régression pondérée
    removal_n0: effectif initial, par retraits
    removal_q: capturabilité, par retraits
    leslie_n0: effectif initial, selon Leslie
    leslie_q: capturabilité, selon Leslie
    delury_n0: effectif initial, selon DeLury
    delury_q: capturabilité, selon DeLury
    leslie_ricker_n0: effectif initial, selon Leslie-Ricker
    leslie_ricker_q: capturabilité, selon Leslie-Ricker
    delury_ricker_n0: effectif initial, selon DeLury-Ricker
    delury_ricker_q: capturabilité, selon DeLury-Ricker
    mu: variation annuelle du log de l’effectif
    process_var: variance de la variation réelle
    observation_var: variance de l’erreur de dénombrement
    count_mu: variation annuelle du log, dénombrements tenus pour exacts
    count_var: variance de la variation, dénombrements tenus pour exacts
    alpha: recrues par œuf à faible densité
    beta: force de la dépendance à la densité
    mortality: mortalité à tous les âges
    mortality_from_age_2: mortalité dès l’âge 2
    early_maturity: maturité précoce
    eggs: œufs par femelle
  numbered:
    mean: longueur moyenne du mode {number} (mm)
    sd: écart-type du mode {number} (mm)
    share: part du mode {number}
  flag:
    flat_ridge: à peine fixé par les données
    hatch_length: invraisemblable à l’âge 0
    implausible: invraisemblable
    few_fish: peu de poissons
    overlap: modes qui se chevauchent
  unit:
    in: po
    days: jours
    weeks: semaines
    months: mois
    years: années
    inch: pouces
    inches: pouces
    pound: livres
    pounds: livres
    ounces: onces
    thousands: milliers
    percent: pourcentage
  state:
    steady: à l’équilibre
    cycles: cyclique
    collapses: s’effondre
  part:
    runs: répétitions
    site: site
    event: événement
    route: trajet
    links: liens
    catastrophes: catastrophes
  block:
    species: l’espèce
    like: part du scénario
    life_cycle: cycle biologique
    lengths: conversion des longueurs
    fork: longueur à la fourche
    standard: longueur standard
    growth: croissance corporelle
    survival: survie
    maturity: maturité
    fecundity: fécondité
    weight: poids
    forms: formes de croissance
    max_growth: croissance maximale de la population
    calibrate: calage
    density: dépendance à la densité
    variation: variation interannuelle
    catastrophes: catastrophes
    habitat: habitat
    uncertainty: plages des intrants incertains
    removals: expérience de retraits
    simulation: simulation
    elasticity: élasticité
    harm: dommages
    mvp: PMV
    mapv: superficie d’habitat
    recovery: stratégies de rétablissement
    harvest: récolte
    populations: populations
    events: événements
    links: liens entre les populations
    dispersal: dispersion
    project: projection
    counts: dénombrements
    trend: tendance
    groups: groupes d’indices
