<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.phaselab.phaselab</id>
  <name>phaselab</name>
  <summary>Explore differential equations in the phase plane</summary>
  <summary xml:lang="fr">Explorer des équations différentielles dans le plan de phase</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Type a model as it stands on paper, click to start orbits, drag a slider, and export the figure. phaselab finds
      equilibria, cycles and bifurcations unaided, and says of each answer whether it is proved, numerical or undecided.
    </p>
    <p xml:lang="fr">
      Tapez un modèle comme sur le papier, lancez des orbites d’un clic, faites glisser un curseur et exportez la figure.
      phaselab trouve seul les équilibres, les cycles limites et les bifurcations, et dit de chaque réponse si elle est
      prouvée, numérique ou indéterminée.
    </p>
  </description>
  <launchable type="desktop-id">org.phaselab.phaselab.desktop</launchable>
  <provides>
    <binary>phaselab</binary>
    <mediatype>application/x-phaselab-study</mediatype>
    <mediatype>text/x-phaselab-model</mediatype>
    <mediatype>text/x-xppaut-ode</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2027-01-02"/>
    <release version="0.1.0" date="2026-12-25"/>
  </releases>
</component>
