warnings:
  replay_differs: >-
    Le nouveau calcul diffère du calcul enregistré dans ces tableaux : {tables}. Versions modifiées :
    {versions}.

notes:
  redrawn: >-
    Les années corrélées reçoivent maintenant d’autres nombres aléatoires que dans la première version. Si ce calcul
    vient de cette version, ce qui en dépend diffère par l’erreur de Monte-Carlo, comme avec un autre germe.
  replay_same: Le nouveau calcul a donné les mêmes tableaux que le calcul enregistré.

errors:
  not_a_result: ce résultat n’a pas été écrit par rpa, ou il a été modifié.
  not_a_result_fix: Donnez le fichier result.json d’un dossier de sortie.
  moved: le fichier {file} a changé depuis ce calcul, ou il est absent.
  moved_fix: Restaurez-le, et lancez replay depuis le dossier qui le contient.
