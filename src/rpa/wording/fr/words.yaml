# L’écriture des nombres, des listes, des pluriels et des dates.
locale: fr_CA
first_of_month: 1er
between_decimals: "; "
between_clauses: "; "
square_metres: "{area} m²"
hectares: "{area} ha"

# La disposition des erreurs.
placed: "{place} : {what}"
line_of: "{file}, ligne {line}"
problem_over_fix: "{problem}\n  {fix}"
problem_and_fix: "{problem} {fix}"
one_line: "{text:one_line}"
lines: "{lines:lines}"
more_problems: … et {count:whole} {count:autre problème|autres problèmes}.
did_you_mean: Vouliez-vous dire {name}?
choose_from: "Choisissez parmi : {names}."
choose_from_many: "Choisissez parmi : {names}…"

# Courtes expressions qui vont dans les phrases et les cellules, sans article sauf mention contraire.
"yes": oui
"no": non
range: "{lower} à {upper}"
unbounded: l’infini
more_rows: … et {count:whole} {count:autre ligne|autres lignes}, dans {table}.csv
written: Enregistré dans {folder}
fixed_column: "{heading} : {value}"
scenario: "scénario "
quoted: « {strategy} »
quoted_title: « {title} »

adults: adultes
adult_females: femelles adultes
past_first_year: poissons de plus d’un an
per_generation: par génération
per_generation_divided: par génération
per_year: par an
post_breeding: après la reproduction
pre_breeding: avant la reproduction
# Les trois mesures de λ sont au masculin : « le {measure} ».
deterministic: λ de la matrice centrale
geometric_mean: λ en moyenne géométrique
stochastic: taux de croissance stochastique
beverton_holt: Beverton-Holt
ricker: Ricker
ceiling: plafond
# Les indices vitaux sont au féminin : « la {rate} ». Un stade est un nom au singulier.
rate_survival: survie au stade {of}
rate_fecundity: fécondité au stade {of}
rate_maturity: maturité au stade {of}
rate_advance: sortie du stade {of}
rate_survival_age: survie jusqu’à l’âge {of}
rate_fecundity_age: fécondité à l’âge {of}
rate_maturity_age: maturité à l’âge {of}
rate_advance_age: sortie de l’âge {of}
rate_survival_ages: survie jusqu’aux âges {of}
rate_fecundity_ages: fécondité aux âges {of}
rate_maturity_ages: maturité aux âges {of}
rate_advance_ages: sortie des âges {of}
rate_dispersal: dispersion par {of}
of_form: "{what} ({form})"
status_quo: statu quo

searching: Recherche du plus petit effectif viable
assessing: Évaluation des scénarios
starting_engine: Démarrage du moteur, compilé à sa première utilisation
simulating: Simulation
sweeping: Balayage
drawing: Tirage des paramètres
choosing: Essai des choix de modélisation
reporting: Évaluation de {file}

fit_of: l’ajustement pour {block}

choice_none: aucun
choice_measure: stabilité selon
choice_catastrophes: catastrophes
choice_correlation: corrélation
choice_density: dépendance à la densité
as_stated: tel que modélisé
no_catastrophes: aucune
rarer_catastrophes: un tiers plus rares
fixed_size: chacune tue la moitié
beta_size: chacune tue la moitié ou plus
ages_together: âges entièrement corrélés
ages_apart: âges indépendants
years_together: années corrélées à 0,5
years_apart: années indépendantes
no_density: aucune; population stable
with_density: Beverton-Holt, jusqu’à la croissance maximale
sentences: "{sentences:sentences}"
all_of: "{items:and}"
# Les blocs et les leviers portent leur article.
block_life_cycle: le cycle biologique
block_growth: la croissance corporelle
block_survival: la survie
block_fecundity: la fécondité
block_maturity: la maturité
block_weight: le poids
block_max_growth: la croissance maximale
block_density: la dépendance à la densité
block_variation: la variation interannuelle
block_simulation: la simulation
block_catastrophes: les catastrophes
two_decimals: "{value:.2f}"
lever_m0: la mortalité à tous les âges
lever_first_year_survival: la survie de la première année
