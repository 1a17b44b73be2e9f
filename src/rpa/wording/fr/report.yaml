# Les titres et le texte du rapport.
title: "Évaluation du potentiel de rétablissement : {species}"
table: Tableau
figure: Figure
