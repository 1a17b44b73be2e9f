errors:
  points: une courbe dose-réponse exige de 2 à {most:whole} doses, et celle-ci en a {count:whole}.
  points_fix: Mettez les doses dans la première colonne, et leurs réponses dans la seconde.
  swapped: d’après les en-têtes, les réponses précèdent les doses.
  swapped_fix: Mettez les doses dans la première colonne et leurs réponses dans la seconde.
  not_a_number: une dose et sa réponse doivent être des nombres, et « {value} » n’en est pas un.
  not_a_number_fix: Complétez la ligne, ou retirez-la.
  ambiguous: dans {value}, le séparateur peut être celui des décimales ou celui des milliers.
  ambiguous_fix: "Ajoutez decimal: point ou decimal: comma à côté du fichier de la réponse."
  negative: la réponse vaut {value:exact}, mais c’est un facteur, qui ne peut pas être négatif.
  negative_fix: Donnez ce qui reste à chaque dose, par exemple 0.8 pour une perte de 20 %.
  dose_twice: la dose {dose:exact} figure deux fois, avec des réponses différentes.
  dose_twice_fix: Gardez une seule ligne par dose.
  shares_as_percent: >-
    l’en-tête des réponses indique des pourcentages, mais aucune ne dépasse 1. Ce sont peut-être des
    proportions affichées en pourcentage.
  shares_as_percent_fix: Écrivez-les de 0 à 100, ou retirez de leur en-tête la mention du pourcentage.
  percent_as_shares: >-
    une réponse vaut {value:exact}, ce qui ressemble à un pourcentage, mais son en-tête ne l’indique pas.
  percent_as_shares_fix: Mettez % dans l’en-tête de la seconde colonne, ou écrivez des facteurs comme 0.8.
  no_response_today: >-
    {key} vaut {dose:exact}, dose à laquelle la réponse est de 0; elle ne peut donc pas servir de référence à
    un facteur.
  no_response_today_fix: Donnez la dose que la population subit aujourd’hui, ou omettez today.
  log_of_zero: "{key} vaut log, ce qui exige que toutes les doses de la réponse soient supérieures à 0."
  log_of_zero_fix: Utilisez linear, ou omettez les doses nulles ou négatives.

warnings:
  no_log: >-
    Le fichier {file} demande une échelle logarithmique des doses, mais contient une dose nulle ou négative.
    La réponse a été tenue pour linéaire entre les doses.

notes:
  spread_unused: >-
    Le fichier {file} donne un écart-type pour ses réponses. Seules leurs moyennes sont utilisées.
  interaction_unused: >-
    Dans CEMPRA, {file} se combine aux autres agents de stress selon la règle {interaction}. Ici, les facteurs
    des événements se multiplient.
  log: >-
    Le fichier {file} est lu comme linéaire selon le logarithme de la dose, comme l’indique sa feuille Main.
