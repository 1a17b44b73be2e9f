note: "Note : {note}"
warning: "Attention : {note}"
more_notes: "{count} {count:autre note se trouve|autres notes se trouvent} dans {file}."
also: >-
  {note} Cela vaut aussi pour {names:le scénario|les scénarios} {names:and}.
also_with_other_figures: >-
  {note} Cela vaut aussi pour {names:le scénario|les scénarios} {names:and}, dont les chiffres se
  trouvent dans {file}.
# Ce qu’une traduction doit dire d’elle-même.
needs_review: >-
  Ce texte français a été traduit par un modèle de langage et doit être révisé avant publication.
tables_alone: >-
  Ce résultat vient d’une autre version de rpa. Ses tableaux sont inchangés; rpa replay refait le
  calcul et rédige la réponse.

errors:
  other_release: Ce résultat vient d’une autre version de rpa, et il lui manque ce qu’exigent les figures et les rapports actuels.
  other_release_fix: Refaites le calcul avec rpa.replay(DOSSIER), puis enregistrez le résultat obtenu.
  not_writable: "{path} n’est pas un dossier où l’on peut écrire."
  not_writable_fix: Choisissez-en un autre avec --out DIR.
  not_ours: "{name} existe déjà, et rpa ne l’a pas écrit."
  not_ours_fix: Déplacez-le, ou choisissez un autre dossier avec --out.
  in_use: "{name} est ouvert dans un autre programme, ou protégé. Rien n’a changé dans le dossier."
  in_use_fix: Fermez-le et relancez la commande, ou choisissez un autre dossier avec --out.
  open_in_office: >-
    {name} est marqué comme ouvert dans un autre programme. Rien n’a changé dans le dossier.
  open_in_office_fix: >-
    Fermez-le et relancez la commande. Si personne ne l’a ouvert, supprimez {marker}.

# Les refus les plus courants du système d’exploitation.
system:
  ENOENT: Aucun fichier ni dossier de ce nom
  EACCES: Permission refusée
  EPERM: Opération non permise
  EISDIR: C’est un dossier
  ENOTDIR: Ce n’est pas un dossier
  ENOSPC: Le disque est plein
  EROFS: Le disque est en lecture seule
  ENAMETOOLONG: Nom de fichier trop long
