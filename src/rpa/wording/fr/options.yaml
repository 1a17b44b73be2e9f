notes:
  not_used: "{option} ne s’applique pas à rpa {command}, et n’a rien changé."

errors:
  not_a_pair: « {text} » n’est pas un nom suivi d’une valeur.
  not_a_pair_fix: Écrivez {example}.
  twice: "{key} figure deux fois."
  twice_fix: N’en gardez qu’une occurrence.
  worker_lost: Un processus de calcul a été perdu. Relancez la même commande pour reprendre.
  out_of_memory: Mémoire insuffisante. Demandez moins de répétitions ou d’années.
  system: "{file} : {why}. Les résultats antérieurs sont conservés."
