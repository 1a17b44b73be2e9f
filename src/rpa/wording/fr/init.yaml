answers:
  headline: >-
    Le fichier {file} a été écrit. Remplacez-y ce qui est marqué assumed (supposé), puis lancez : rpa mvp
    {file}
