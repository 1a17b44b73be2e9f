errors:
  no_growth_curve: il faut une courbe de croissance, et il n’y en a pas.
  no_growth_curve_fix: "Ajoutez growth: {{von_bertalanffy: {{linf: …, k: …, t0: …}}}}."
  no_length_at_age: "{key} ne donne pas la longueur à l’âge {age}, qui est nécessaire."
  no_length_at_age_fix: Ajoutez-la; l’âge 0 correspond à l’éclosion.
  implausible: la courbe de croissance donne {length:.3g} mm à l’âge {age:g}, ce qui n’est pas plausible.
  implausible_within_error: >-
    dans sa marge d’erreur, la courbe de croissance donne {length:.3g} mm à l’âge {age:g}, ce qui n’est pas
    plausible.
  implausible_fix: >-
    Donnez hatch_length (à la place de t0, ou sous data), ou commencez plus tard avec start_age.
  no_age_at_maturity: il faut un âge à maturité, et il n’y en a pas.
  no_age_at_maturity_fix: "Ajoutez maturity: {{at_age: …}} ou {{at_length: …}}."
  length_never_reached: "{key}.at_length vaut {length:g} mm, longueur que les poissons n’atteignent jamais."
  length_never_reached_fix: Donnez une longueur inférieure à linf.
  class_too_short: la classe {name} durerait {years:.2g} an, mais doit durer au moins 1 an.
  class_too_short_fix: Retirez une classe qui la précède, ou vérifiez la maturité et la longévité.
  no_conversion: la longueur de type {measure} doit être convertie, et aucune conversion n’est donnée.
  no_conversion_fix: "Ajoutez lengths: {{{measure}: {{slope: …}}}}, à partir de la longueur totale."
  group_name_taken: "{name} désigne déjà un indice vital."
  group_name_taken_fix: Choisissez un autre nom.
  no_such_rate: "{key} nomme {name}, qui n’est pas un indice vital de ce cycle biologique."
  no_survival: il manque {name} dans {key}.by_stage.
  no_survival_fix: Donnez un taux de survie à chaque classe.
  no_eggs: les poissons de la classe {name} sont matures, mais {key} ne leur donne aucun œuf.
  no_eggs_fix: Ajoutez leurs œufs, ou fixez leur maturité à 0.
  no_weight: le poids à l’âge {age} est nécessaire, et n’est pas donné.
  no_weight_fix: "Ajoutez weight: {{power: {{a: …, b: …}}}} ou {{by_age: …}}, en grammes."
  m0_length: "{key}.length diffère du type de longueur de la courbe de croissance, que m0 doit partager."
  m0_length_fix: Retirez cette clé, et convertissez m0.
  no_adults: on compte les adultes, mais aucun poisson n’atteint un stade nommé adult.
  no_adults_fix: Nommez adult le stade reproducteur.
  too_many_matrices: "{size:whole} matrices aléatoires de {classes} classes dépassent la limite."
  too_many_matrices_fix: Utilisez-en au plus {most:whole}.
  too_many_eggs: fecundity donne plus de 10^12 œufs par femelle.
  too_many_eggs_fix: Vérifiez a et b; les longueurs sont en mm.
  none_has_eggs: "le cycle biologique n’a pas de reproduction : aucune classe mature n’a d’œufs."
  none_has_eggs_fix: Vérifiez fecundity et maturity.
  none_survives: >-
    le cycle biologique n’a pas de reproduction : aucun poisson ne survit jusqu’à une classe qui a des œufs.
  none_survives_fix: Cherchez un taux de survie de 0.
  last_class_barren: la dernière classe, {name}, ne se reproduit pas.
  last_class_barren_fix: Donnez-lui des œufs, ou retirez-la.
  too_many_ages: >-
    la décomposition en âges (timing: exact) irait jusqu’à l’âge {age:n}, au-delà de la limite de {most}.
  too_many_ages_fix: Raccourcissez les durées, ou faites durer la dernière classe toute la vie (life).

warnings:
  tiny_hatchling: >-
    Une larve de {length:n} mm à l’éclosion est plus petite que celle de tout poisson d’eau douce. Les
    longueurs doivent être en mm; si elles sont en cm, comme dans FishBase, toutes les superficies sont des
    centaines de fois trop petites.
  odd_adult: >-
    Un adulte de {length:n} mm sort de la gamme des poissons d’eau douce. Les longueurs doivent être en mm, et
    non en cm ni en m.
  too_many_eggs: >-
    {eggs:n} œufs pèseraient plus qu’un poisson de {length:n} mm, soit environ {grams:n2} g. Vérifiez le
    nombre d’œufs, et que les longueurs sont en mm et non en cm : toutes les superficies en dépendent.
  odd_weight: >-
    Un poisson de {length:n} mm pèse environ {usual:n} g, mais ce fichier donne {grams:n} g. Les poids doivent
    être en grammes, et leur formule doit prendre des longueurs en mm.
