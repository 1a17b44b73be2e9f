places:
  option: "{file}, {option}"
  scenario: "{place}, scénario {scenario}"
  record: le résultat enregistré

notes:
  translated_twice: "[[Le texte « {text} » est traduit de deux façons; la dernière sert pour les deux.]]"
  idle_label: "[[labels.{name} ne désigne rien dans le fichier; cette étiquette n’est donc jamais affichée.]]"

errors:
  empty: le fichier est vide.
  not_a_table: le fichier n’est pas une table de clés et de valeurs.
  needs: Un fichier d’espèce exige name, life_cycle, survival et fecundity; rpa init en écrit un.
  no_scenario: aucun scénario ne s’appelle {name}.
  in_data: "{key} : {place} : {what}"
  not_loaded: une analyse prend une espèce déjà chargée.
  not_loaded_fix: Appelez d’abord rpa.load(path).
  is_data: c’est un fichier de données, et la commande exige un fichier d’espèce.
  is_data_fix: Tirez-en un fichier d’espèce avec rpa init, ou ajustez-le avec rpa fit.
  needs_species: --set et --scenario exigent un fichier d’espèce.
  needs_species_fix: Omettez-les.
  keeps_itself: les scénarios {names:and} conservent chacun le calage d’un autre; aucun ne le calcule donc.
  keeps_itself_fix: Donnez à l’un d’eux un levier (lever) et une cible (target).
