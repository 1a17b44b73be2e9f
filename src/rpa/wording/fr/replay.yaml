warnings:
  replay_differs: >-
    Le nouveau calcul diffère du calcul enregistré dans ces tableaux : {tables}. Versions modifiées :
    {versions}.

notes:
  replay_same: Le nouveau calcul a donné les mêmes tableaux que le calcul enregistré.

errors:
  not_a_result: ce résultat n’a pas été écrit par rpa, ou il a été modifié.
  not_a_result_fix: Donnez le fichier result.json d’un dossier de sortie.
  moved: le fichier {file} a changé depuis ce calcul, ou il est absent.
  moved_fix: Restaurez-le, et lancez replay depuis le dossier qui le contient.
