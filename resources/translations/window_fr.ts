<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Help</name>
    <message>
        <source>About phaselab</source>
        <translation>À propos de phaselab</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Architecture</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Cycles and bifurcations</source>
        <translation>Cycles et bifurcations</translation>
    </message>
    <message>
        <source>Delays, fractional orders and noise</source>
        <translation>Retards, ordres fractionnaires et bruit</translation>
    </message>
    <message>
        <source>Epidemics</source>
        <translation>Épidémies</translation>
    </message>
    <message>
        <source>Figures and reports</source>
        <translation>Figures et rapports</translation>
    </message>
    <message>
        <source>Fitting data</source>
        <translation>Ajuster des données</translation>
    </message>
    <message>
        <source>Generations, seasons and chaos</source>
        <translation>Générations, saisons et chaos</translation>
    </message>
    <message>
        <source>Installing</source>
        <translation>Installation</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Optimal control</source>
        <translation>Contrôle optimal</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Orbites</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Page du manuel</translation>
    </message>
    <message>
        <source>Pasting a model</source>
        <translation>Coller un modèle</translation>
    </message>
    <message>
        <source>Proofs</source>
        <translation>Preuves</translation>
    </message>
    <message>
        <source>Results in letters</source>
        <translation>Résultats littéraux</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Performances</translation>
    </message>
    <message>
        <source>The command line</source>
        <translation>La ligne de commande</translation>
    </message>
    <message>
        <source>The study format</source>
        <translation>Le format des études</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La fenêtre</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutoriel</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>What answers mean</source>
        <translation>Ce que valent les réponses</translation>
    </message>
    <message>
        <source>Writing a model</source>
        <translation>Écrire un modèle</translation>
    </message>
    <message>
        <source>XPPAUT and SciPy</source>
        <translation>XPPAUT et SciPy</translation>
    </message>
    <message>
        <source>phaselab %1

A phase-plane explorer that says of each answer whether it is proved, numerical or undecided.

Free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>phaselab %1

Un explorateur de plans de phase qui dit de chaque réponse si elle est prouvée, numérique ou indéterminée.

Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure, fourni sans aucune garantie.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 existe déjà. Le remplacer ?</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sans-titre</translation>
    </message>
</context>
<context>
    <name>phaselab::AxisLimits</name>
    <message>
        <source>Lower end of the axis</source>
        <translation>Borne inférieure de l’axe</translation>
    </message>
    <message>
        <source>Upper end of the axis</source>
        <translation>Borne supérieure de l’axe</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
</context>
<context>
    <name>phaselab::ChangeDialog</name>
    <message>
        <source>&amp;Open as a Model</source>
        <translation>&amp;Ouvrir comme modèle</translation>
    </message>
    <message>
        <source>Change of Variables</source>
        <translation>Changement de variables</translation>
    </message>
    <message>
        <source>Copy as La&amp;TeX</source>
        <translation>Copier en La&amp;TeX</translation>
    </message>
    <message>
        <source>Define the new variables, time and parameters, an equation to a line.</source>
        <translation>Définissez les nouvelles variables, le temps et les paramètres, à raison d’une équation par ligne.</translation>
    </message>
    <message>
        <source>New system</source>
        <translation>Nouveau système</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substitution</translation>
    </message>
    <message>
        <source>x = K u
v = y - y(E*)
tau = r t
alpha = d/r</source>
        <translation>x = K u
v = y - y(E*)
tau = r t
alpha = d/r</translation>
    </message>
</context>
<context>
    <name>phaselab::ChecksPage</name>
    <message>
        <source>Checked formulas</source>
        <translation>Formules vérifiées</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Draw a threshold over the diagram and the map, or a solution over the time series</source>
        <translation>Tracer un seuil sur le diagramme et la carte, ou une solution sur l’évolution temporelle</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Formula to check</source>
        <translation>Formule à vérifier</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Type a formula, then Return</source>
        <translation>Tapez une formule, puis Entrée</translation>
    </message>
</context>
<context>
    <name>phaselab::ClaimsPage</name>
    <message>
        <source>Claim to prove</source>
        <translation>Énoncé à prouver</translation>
    </message>
    <message>
        <source>Claims and their verdicts</source>
        <translation>Énoncés et verdicts</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Draw its levels, its region and any counterexample over the phase plane</source>
        <translation>Tracer sur le plan de phase ses lignes de niveau, sa région et un éventuel contre-exemple</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Equilibrium of the claim</source>
        <translation>Équilibre de l’énoncé</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Kind of claim</source>
        <translation>Nature de l’énoncé</translation>
    </message>
    <message>
        <source>Make this standard claim one of the study’s own, and draw it</source>
        <translation>Ajouter cet énoncé classique à ceux de l’étude, et le tracer</translation>
    </message>
    <message>
        <source>Press Return, or give ranges: %1</source>
        <translation>Entrée, ou des intervalles : %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Par exemple %1</translation>
    </message>
    <message>
        <source>The formula can call its coordinates x_eq, y_eq, …</source>
        <translation>La formule peut nommer ses coordonnées x_eq, y_eq…</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>en %1</translation>
    </message>
</context>
<context>
    <name>phaselab::DataPage</name>
    <message>
        <source>A variable or a formula. For new cases in each interval, write integral(beta S I).</source>
        <translation>Une variable ou une formule. Pour les nouveaux cas de chaque intervalle, écrivez integral(beta S I).</translation>
    </message>
    <message>
        <source>Computing</source>
        <translation>Calcul en cours</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Comptées en</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Fit the Model</source>
        <translation>Ajuster le modèle</translation>
    </message>
    <message>
        <source>Remove the Data</source>
        <translation>Retirer les données</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>L’ajustement</translation>
    </message>
    <message>
        <source>The study changed during the fit, so it is left as it is</source>
        <translation>L’étude a changé pendant l’ajustement ; elle reste donc telle quelle</translation>
    </message>
    <message>
        <source>What is free</source>
        <translation>Ce qui est libre</translation>
    </message>
    <message>
        <source>What the columns measure</source>
        <translation>Ce que mesurent les colonnes</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>non utilisée</translation>
    </message>
</context>
<context>
    <name>phaselab::ExportActions</name>
    <message>
        <source>Copied the figure</source>
        <translation>Figure copiée</translation>
    </message>
    <message>
        <source>Export Data</source>
        <translation>Exporter les données</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Exporter la figure</translation>
    </message>
    <message>
        <source>Export Model</source>
        <translation>Exporter le modèle</translation>
    </message>
    <message>
        <source>Export Report</source>
        <translation>Exporter le rapport</translation>
    </message>
    <message>
        <source>Export Sweep</source>
        <translation>Exporter le balayage</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exporté : %1</translation>
    </message>
    <message>
        <source>Exported %1 to %2</source>
        <translation>Exporté : de %1 à %2</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Image %1 sur %2</translation>
    </message>
    <message>
        <source>LaTeX document (*.tex)</source>
        <translation>Document LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Part to \input into a thesis (*.tex)</source>
        <translation>Partie à inclure dans un mémoire par \input (*.tex)</translation>
    </message>
    <message>
        <source>SciPy script of the orbit (*.py)</source>
        <translation>Script SciPy de l’orbite (*.py)</translation>
    </message>
    <message>
        <source>XPPAUT model (*.ode)</source>
        <translation>Modèle XPPAUT (*.ode)</translation>
    </message>
</context>
<context>
    <name>phaselab::ExportDialog</name>
    <message>
        <source>%1 × %2 mm, at its printed size</source>
        <translation>%1 × %2 mm, à sa taille d’impression</translation>
    </message>
    <message>
        <source>%1 × %2 mm, shown at %3%</source>
        <translation>%1 × %2 mm, affichée à %3 %</translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation>&amp;Copier la figure</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>&amp;Keep…</source>
        <translation>Conse&amp;rver…</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Mise en page</translation>
    </message>
    <message>
        <source>&amp;Orbits</source>
        <translation>&amp;Orbites</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Balayage</translation>
    </message>
    <message>
        <source>A figure environment that includes the exported file, with this caption</source>
        <translation>Un environnement figure qui inclut le fichier exporté, avec cette légende</translation>
    </message>
    <message>
        <source>A name for it, among the presets:</source>
        <translation>Son nom, parmi les préréglages :</translation>
    </message>
    <message>
        <source>As PDF, SVG, PNG or TikZ, or its data as CSV (Ctrl+E)</source>
        <translation>En PDF, SVG, PNG ou TikZ, ou ses données en CSV (Ctrl+E)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Copied the figure environment with its caption</source>
        <translation>Environnement figure copié, avec sa légende</translation>
    </message>
    <message>
        <source>Copy La&amp;TeX</source>
        <translation>Copier le La&amp;TeX</translation>
    </message>
    <message>
        <source>Drag a label to move it; double-click the figure to add a note</source>
        <translation>Faites glisser une étiquette pour la déplacer ; un double clic sur la figure ajoute une note</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Exporter la figure</translation>
    </message>
    <message>
        <source>Fill the window</source>
        <translation>Remplir la fenêtre</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Keep the Figure</source>
        <translation>Conserver la figure</translation>
    </message>
    <message>
        <source>Keep this figure in the study, under a name</source>
        <translation>Conserver cette figure dans l’étude, sous un nom</translation>
    </message>
    <message>
        <source>Kept “%1”. Choose it above the sliders to have it back</source>
        <translation>« %1 » est conservée. Choisissez-la au-dessus des curseurs pour la retrouver</translation>
    </message>
    <message>
        <source>L&amp;abels</source>
        <translation>&amp;Annotations</translation>
    </message>
    <message>
        <source>Suggested caption</source>
        <translation>Légende proposée</translation>
    </message>
    <message>
        <source>Type to make the caption your own; empty it to get the suggestion back</source>
        <translation>Modifiez la légende à votre gré ; videz-la pour retrouver la suggestion</translation>
    </message>
</context>
<context>
    <name>phaselab::FigurePreview</name>
    <message>
        <source>Drawing…</source>
        <translation>Tracé en cours…</translation>
    </message>
    <message>
        <source>Preview of the figure</source>
        <translation>Aperçu de la figure</translation>
    </message>
</context>
<context>
    <name>phaselab::FileActions</name>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>Model text only (*.model)</source>
        <translation>Texte du modèle seul (*.model)</translation>
    </message>
    <message>
        <source>No Recent Files</source>
        <translation>Aucun fichier récent</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open a Table of Data</source>
        <translation>Ouvrir un tableau de données</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>Enregistrer d’abord vos modifications ?</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré : %1</translation>
    </message>
    <message>
        <source>Saved %1 with its values and starts; save as a study to keep the views too</source>
        <translation>%1 est enregistré avec ses valeurs et ses conditions initiales ; enregistrez une étude pour garder aussi les vues</translation>
    </message>
    <message>
        <source>Saved the text alone, since it has an error</source>
        <translation>Seul le texte a été enregistré, car il contient une erreur</translation>
    </message>
    <message>
        <source>Studies, models and figures (*.phaselab *.model *.ode *.m *.py *.R *.xml *.sbml *.tex *.pdf *.svg *.png);;All files (*)</source>
        <translation>Études, modèles et figures (*.phaselab *.model *.ode *.m *.py *.R *.xml *.sbml *.tex *.pdf *.svg *.png);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Study (*.phaselab)</source>
        <translation>Étude (*.phaselab)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.dat);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Le presse-papiers</translation>
    </message>
    <message>
        <source>Translated into a model; the file itself is left as it is</source>
        <translation>Traduit en modèle ; le fichier lui-même reste inchangé</translation>
    </message>
    <message>
        <source>Translated, with warnings: they head the model’s text</source>
        <translation>Traduit, avec des avertissements : ils figurent en tête du modèle</translation>
    </message>
    <message>
        <source>an untitled study</source>
        <translation>une étude sans titre</translation>
    </message>
    <message>
        <source>phaselab was interrupted with unsaved work on %1, last changed %2.</source>
        <translation>phaselab a été interrompu avant l’enregistrement de votre travail sur %1 (dernière modification : %2).</translation>
    </message>
</context>
<context>
    <name>phaselab::FindingsPanel</name>
    <message>
        <source>%1, numerical</source>
        <translation>%1, numérique</translation>
    </message>
    <message>
        <source>%1: copied as LaTeX</source>
        <translation>%1 : copié en LaTeX</translation>
    </message>
    <message>
        <source>%1: there is nothing to copy</source>
        <translation>%1 : il n’y a rien à copier</translation>
    </message>
    <message>
        <source>Copy as La&amp;TeX</source>
        <translation>Copier en La&amp;TeX</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copier en LaTeX</translation>
    </message>
    <message>
        <source>Details of the findings</source>
        <translation>Détail des résultats</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Équilibres</translation>
    </message>
    <message>
        <source>Equilibria are not sought</source>
        <translation>Les équilibres ne sont pas recherchés</translation>
    </message>
    <message>
        <source>Equilibria: the search is not finished</source>
        <translation>Équilibres : la recherche n’est pas terminée</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>pour %1</translation>
    </message>
    <message>
        <source>no biological meaning</source>
        <translation>sans signification biologique</translation>
    </message>
</context>
<context>
    <name>phaselab::FindingsTabs</name>
    <message>
        <source>Checks</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>Énoncés</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettres</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Nombres</translation>
    </message>
</context>
<context>
    <name>phaselab::Gallery</name>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Data and decisions</source>
        <translation>Données et décisions</translation>
    </message>
    <message>
        <source>Delays and memory</source>
        <translation>Retards et mémoire</translation>
    </message>
    <message>
        <source>Epidemics</source>
        <translation>Épidémies</translation>
    </message>
    <message>
        <source>Forcing and chaos</source>
        <translation>Forçage et chaos</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Générations</translation>
    </message>
    <message>
        <source>Growth, competition and harvests</source>
        <translation>Croissance, compétition et prélèvements</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>No study matches.</source>
        <translation>Aucune étude ne correspond.</translation>
    </message>
    <message>
        <source>Oscillators</source>
        <translation>Oscillateurs</translation>
    </message>
    <message>
        <source>Predation</source>
        <translation>Prédation</translation>
    </message>
    <message>
        <source>Search the library</source>
        <translation>Chercher dans la bibliothèque</translation>
    </message>
    <message>
        <source>Search: predator, Hopf, fishery, …</source>
        <translation>Chercher : prédateur, Hopf, pêcherie…</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Études</translation>
    </message>
    <message>
        <source>Theory and numerical schemes</source>
        <translation>Théorie et schémas numériques</translation>
    </message>
</context>
<context>
    <name>phaselab::LabelsForm</name>
    <message>
        <source>    ticks at</source>
        <translation>    graduations</translation>
    </message>
    <message>
        <source>%1: round ticks</source>
        <translation>%1 : graduations rondes</translation>
    </message>
    <message>
        <source>%1: ticks</source>
        <translation>%1 : graduations</translation>
    </message>
    <message>
        <source>Add a Note</source>
        <translation>Ajouter une note</translation>
    </message>
    <message>
        <source>Backquotes set mathematics: prey `x_1`</source>
        <translation>Les accents graves encadrent une formule : proies `x_1`</translation>
    </message>
    <message>
        <source>Drag a note in the figure to move it; erase its text to remove it</source>
        <translation>Faites glisser une note sur la figure pour la déplacer ; effacez son texte pour la supprimer</translation>
    </message>
    <message>
        <source>First axis</source>
        <translation>Premier axe</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Axe horizontal</translation>
    </message>
    <message>
        <source>Its own label</source>
        <translation>Son propre nom</translation>
    </message>
    <message>
        <source>Keep the round ticks</source>
        <translation>Garder les graduations rondes</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>Legend entries</source>
        <translation>Entrées de la légende</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Notes on the figure</source>
        <translation>Notes sur la figure</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Panneau</translation>
    </message>
    <message>
        <source>Put Moved Labels Back</source>
        <translation>Replacer les étiquettes</translation>
    </message>
    <message>
        <source>Second axis</source>
        <translation>Deuxième axe</translation>
    </message>
    <message>
        <source>Third axis</source>
        <translation>Troisième axe</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Untick an entry to leave it out; double-click to reword it</source>
        <translation>Décochez une entrée pour l’omettre ; un double clic permet de la reformuler</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Axe vertical</translation>
    </message>
    <message>
        <source>note</source>
        <translation>note</translation>
    </message>
</context>
<context>
    <name>phaselab::LayoutForm</name>
    <message>
        <source>All figures of this study</source>
        <translation>Toutes les figures de cette étude</translation>
    </message>
    <message>
        <source>Before, at and after %1 = %2: %3</source>
        <translation>Avant, en et après %1 = %2 : %3</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Noir et blanc</translation>
    </message>
    <message>
        <source>Carry the study in the file</source>
        <translation>Inclure l’étude dans le fichier</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Virgule décimale</translation>
    </message>
    <message>
        <source>Half the text width</source>
        <translation>Demi-largeur du texte</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Opening the PDF, SVG or PNG in phaselab then brings the work back, with its notes</source>
        <translation>Ouvrir le PDF, le SVG ou le PNG dans phaselab restitue alors le travail, avec ses notes</translation>
    </message>
    <message>
        <source>PNG and GIF</source>
        <translation>PNG et GIF</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositive</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Corps du texte</translation>
    </message>
    <message>
        <source>Text width</source>
        <translation>Largeur du texte</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>ppp</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
</context>
<context>
    <name>phaselab::LettersPage</name>
    <message>
        <source>Results in letters</source>
        <translation>Résultats littéraux</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Résoudre en</translation>
    </message>
</context>
<context>
    <name>phaselab::LiveDialog</name>
    <message>
        <source>Copied as LaTeX</source>
        <translation>Copié en LaTeX</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
</context>
<context>
    <name>phaselab::MainWindow</name>
    <message>
        <source>&amp;About phaselab</source>
        <translation>À &amp;propos de phaselab</translation>
    </message>
    <message>
        <source>&amp;Add a Start</source>
        <translation>&amp;Ajouter une condition initiale</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>&amp;Analyse</translation>
    </message>
    <message>
        <source>&amp;Bifurcation Diagram</source>
        <translation>Diagramme de &amp;bifurcation</translation>
    </message>
    <message>
        <source>&amp;Clear All Starts</source>
        <translation>&amp;Effacer toutes les conditions initiales</translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation>&amp;Copier la figure</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Thème sombre</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Export Figure…</source>
        <translation>Exporter la &amp;figure…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Fit to the Orbits</source>
        <translation>Ca&amp;drer sur les orbites</translation>
    </message>
    <message>
        <source>&amp;Freeze the Present Curves</source>
        <translation>&amp;Figer les courbes actuelles</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Keep as a Preset…</source>
        <translation>&amp;Garder comme préréglage…</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Calques</translation>
    </message>
    <message>
        <source>&amp;Library…</source>
        <translation>&amp;Bibliothèque…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;Map of Two Parameters</source>
        <translation>Carte à deu&amp;x paramètres</translation>
    </message>
    <message>
        <source>&amp;Maximise the View</source>
        <translation>A&amp;grandir la vue</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>Panneau &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panneaux</translation>
    </message>
    <message>
        <source>&amp;Previous Panel</source>
        <translation>Panneau &amp;précédent</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Remove the Selected Start</source>
        <translation>&amp;Supprimer la condition initiale choisie</translation>
    </message>
    <message>
        <source>&amp;Reset View</source>
        <translation>Vue d’&amp;origine</translation>
    </message>
    <message>
        <source>&amp;Restore the Layout</source>
        <translation>&amp;Rétablir la disposition</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>&amp;Stop Computing</source>
        <translation>&amp;Interrompre le calcul</translation>
    </message>
    <message>
        <source>&amp;Table of Regimes…</source>
        <translation>&amp;Tableau des régimes…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affi&amp;chage</translation>
    </message>
    <message>
        <source>&amp;Views</source>
        <translation>V&amp;ues</translation>
    </message>
    <message>
        <source>A name for the present values and starts:</source>
        <translation>Un nom pour les valeurs et les conditions initiales actuelles :</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Celle du &amp;système</translation>
    </message>
    <message>
        <source>As the Equations Tell</source>
        <translation>D’après les équations</translation>
    </message>
    <message>
        <source>Change of &amp;Variables…</source>
        <translation>&amp;Changement de variables…</translation>
    </message>
    <message>
        <source>Chec&amp;k a Formula</source>
        <translation>&amp;Vérifier une formule</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Clear Fro&amp;zen Curves</source>
        <translation>Effacer les courbes fi&amp;gées</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Export &amp;Data…</source>
        <translation>Exporter les &amp;données…</translation>
    </message>
    <message>
        <source>Export &amp;Model…</source>
        <translation>Exporter le &amp;modèle…</translation>
    </message>
    <message>
        <source>Export Re&amp;port…</source>
        <translation>Exporter le ra&amp;pport…</translation>
    </message>
    <message>
        <source>Fi&amp;ll with Orbits</source>
        <translation>&amp;Remplir d’orbites</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Remplir</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Findings in &amp;Numbers</source>
        <translation>Résultats &amp;numériques</translation>
    </message>
    <message>
        <source>Findings in L&amp;etters</source>
        <translation>Résultats &amp;littéraux</translation>
    </message>
    <message>
        <source>Fit View</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Follow Branches F&amp;urther</source>
        <translation>Prolon&amp;ger les branches</translation>
    </message>
    <message>
        <source>Go to the &amp;Model</source>
        <translation>Aller au &amp;modèle</translation>
    </message>
    <message>
        <source>Infecte&amp;d or Invaders</source>
        <translation>Infectés ou enva&amp;hisseurs</translation>
    </message>
    <message>
        <source>Keep as a Preset</source>
        <translation>Garder comme préréglage</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Map &amp;with Portraits…</source>
        <translation>Carte avec portrait&amp;s…</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open a &amp;Table of Data…</source>
        <translation>Ouvrir un &amp;tableau de données…</translation>
    </message>
    <message>
        <source>Open a Sc&amp;heme as a Map</source>
        <translation>Ouvrir un sc&amp;héma comme application</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Paste a &amp;Table of Data</source>
        <translation>Coller un &amp;tableau de données</translation>
    </message>
    <message>
        <source>Prove a Cla&amp;im</source>
        <translation>Pr&amp;ouver un énoncé</translation>
    </message>
    <message>
        <source>Re&amp;name the Equilibrium</source>
        <translation>Re&amp;nommer l’équilibre</translation>
    </message>
    <message>
        <source>Remo&amp;ve This Preset</source>
        <translation>&amp;Supprimer ce préréglage</translation>
    </message>
    <message>
        <source>Remove a Fr&amp;ozen Curve</source>
        <translation>Retirer une c&amp;ourbe figée</translation>
    </message>
    <message>
        <source>Reset &amp;Parameters to the Text</source>
        <translation>Reprendre les &amp;paramètres du texte</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Conditions initiales</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Variables Are &amp;Populations</source>
        <translation>Les variables sont des &amp;populations</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
</context>
<context>
    <name>phaselab::ModelPanel</name>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1 : %2</translation>
    </message>
    <message>
        <source>Model text</source>
        <translation>Texte du modèle</translation>
    </message>
    <message>
        <source>The system as it was understood</source>
        <translation>Le système tel qu’il a été compris</translation>
    </message>
</context>
<context>
    <name>phaselab::NotesPanel</name>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Notes on this study are saved with it.</source>
        <translation>Les notes sur cette étude sont enregistrées avec elle.</translation>
    </message>
</context>
<context>
    <name>phaselab::OrbitsForm</name>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Colour of orbit %1</source>
        <translation>Couleur de l’orbite %1</translation>
    </message>
    <message>
        <source>Dash</source>
        <translation>Trait</translation>
    </message>
    <message>
        <source>Dash of orbit %1</source>
        <translation>Trait de l’orbite %1</translation>
    </message>
    <message>
        <source>In the legend</source>
        <translation>Dans la légende</translation>
    </message>
    <message>
        <source>Label of orbit %1</source>
        <translation>Nom de l’orbite %1</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Orbites</translation>
    </message>
</context>
<context>
    <name>phaselab::ParameterPanel</name>
    <message>
        <source>A line such as “par a = 1” in the model makes a slider here.</source>
        <translation>Une ligne comme « par a = 1 » dans le modèle crée ici un curseur.</translation>
    </message>
    <message>
        <source>No parameter has such a name.</source>
        <translation>Aucun paramètre ne porte ce nom.</translation>
    </message>
    <message>
        <source>Search the parameters</source>
        <translation>Chercher un paramètre</translation>
    </message>
</context>
<context>
    <name>phaselab::ParameterRow</name>
    <message>
        <source>%1. The text says %2</source>
        <translation>%1. Le texte indique %2</translation>
    </message>
    <message>
        <source>Back to the value of %1 in the text</source>
        <translation>Revenir à la valeur de %1 dans le texte</translation>
    </message>
    <message>
        <source>Bifurcation diagram in %1</source>
        <translation>Diagramme de bifurcation en %1</translation>
    </message>
    <message>
        <source>Bifurcation points of %1</source>
        <translation>Points de bifurcation de %1</translation>
    </message>
    <message>
        <source>Bifurcations in %1</source>
        <translation>Bifurcations en %1</translation>
    </message>
    <message>
        <source>Ends and scale of %1</source>
        <translation>Bornes et échelle de %1</translation>
    </message>
    <message>
        <source>Logarithmic slider for %1</source>
        <translation>Curseur logarithmique pour %1</translation>
    </message>
    <message>
        <source>Lower end of %1</source>
        <translation>Borne inférieure de %1</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>Balayer %1</translation>
    </message>
    <message>
        <source>Upper end of %1</source>
        <translation>Borne supérieure de %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valeur de %1</translation>
    </message>
    <message>
        <source>Zoom the slider of %1 to its bifurcations</source>
        <translation>Resserrer le curseur de %1 autour de ses bifurcations</translation>
    </message>
    <message>
        <source>log</source>
        <translation>log</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
</context>
<context>
    <name>phaselab::PresetBar</name>
    <message>
        <source>Choose a preset</source>
        <translation>Choisir un préréglage</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
</context>
<context>
    <name>phaselab::Recovery</name>
    <message>
        <source>Unsaved work is not being kept for recovery: %1</source>
        <translation>Le travail non enregistré n’est pas sauvegardé pour une reprise : %1</translation>
    </message>
</context>
<context>
    <name>phaselab::RegimesDialog</name>
    <message>
        <source>Along %1</source>
        <translation>Selon %1</translation>
    </message>
    <message>
        <source>Copy as La&amp;TeX</source>
        <translation>Copier en La&amp;TeX</translation>
    </message>
    <message>
        <source>Numerical. A dash is nothing found, or a negative population. “Out of range” left the search and may still exist.</source>
        <translation>Résultats numériques. Un tiret : rien de trouvé, ou une population négative. « Hors du domaine » : sorti de la recherche, il peut encore exister.</translation>
    </message>
    <message>
        <source>Over the presets</source>
        <translation>Selon les préréglages</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Régimes</translation>
    </message>
    <message>
        <source>Table of Regimes</source>
        <translation>Tableau des régimes</translation>
    </message>
    <message>
        <source>Table of regimes</source>
        <translation>Tableau des régimes</translation>
    </message>
</context>
<context>
    <name>phaselab::SheetView</name>
    <message>
        <source>Copied as LaTeX</source>
        <translation>Copié en LaTeX</translation>
    </message>
    <message>
        <source>Copied as text</source>
        <translation>Copié en texte</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>Copier en &amp;LaTeX</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Copier en &amp;texte</translation>
    </message>
</context>
<context>
    <name>phaselab::StartsPanel</name>
    <message>
        <source>Starts</source>
        <translation>Conditions initiales</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Time for which orbits run</source>
        <translation>Durée des orbites</translation>
    </message>
</context>
<context>
    <name>phaselab::StartsTable</name>
    <message>
        <source>Orbit</source>
        <translation>Orbite</translation>
    </message>
</context>
<context>
    <name>phaselab::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cancelled: the picture is a draft</source>
        <translation>Calcul interrompu : l’image est une ébauche</translation>
    </message>
    <message>
        <source>Click in the plane to start an orbit; drag a slider to move it</source>
        <translation>Cliquez dans le plan pour lancer une orbite ; faites glisser un curseur pour la déformer</translation>
    </message>
    <message>
        <source>Computing</source>
        <translation>Calcul en cours</translation>
    </message>
    <message>
        <source>The computation failed: %1</source>
        <translation>Le calcul a échoué : %1</translation>
    </message>
</context>
<context>
    <name>phaselab::SweepForm</name>
    <message>
        <source>A GIF is one animation. Any other format gives numbered frames, such as LaTeX’s animate package plays.</source>
        <translation>Un GIF est une seule animation. Les autres formats donnent des images numérotées, comme en lit l’extension animate de LaTeX.</translation>
    </message>
    <message>
        <source>Export the Sweep…</source>
        <translation>Exporter le balayage…</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Frames per second</source>
        <translation>Images par seconde</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayer</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
</context>
<context>
    <name>phaselab::ViewArea</name>
    <message>
        <source>Limits of the &amp;Horizontal Axis…</source>
        <translation>Bornes de l’axe &amp;horizontal…</translation>
    </message>
    <message>
        <source>Limits of the &amp;Vertical Axis…</source>
        <translation>Bornes de l’axe &amp;vertical…</translation>
    </message>
</context>
<context>
    <name>phaselab::ViewControls</name>
    <message>
        <source>Close This View</source>
        <translation>Fermer cette vue</translation>
    </message>
    <message>
        <source>Make This the Large View</source>
        <translation>Agrandir cette vue</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
</context>
<context>
    <name>phaselab::ViewWidget</name>
    <message>
        <source>Click or drag to set the parameters; drag with Shift to pan</source>
        <translation>Cliquez ou faites glisser pour régler les paramètres ; avec Maj, pour vous déplacer</translation>
    </message>
    <message>
        <source>Click to see why this equilibrium has its type</source>
        <translation>Cliquez pour voir ce qui fixe la nature de cet équilibre</translation>
    </message>
    <message>
        <source>Click to start an orbit, drag to pan, scroll to zoom</source>
        <translation>Cliquez pour lancer une orbite, faites glisser pour vous déplacer ; la molette zoome</translation>
    </message>
    <message>
        <source>Click to type the limits of this axis; drag or scroll to move it alone</source>
        <translation>Cliquez pour saisir les bornes de cet axe ; faites glisser ou défiler pour le déplacer seul</translation>
    </message>
    <message>
        <source>Drag this label to move it</source>
        <translation>Faites glisser cette étiquette pour la déplacer</translation>
    </message>
    <message>
        <source>Drag this start to move it; right-click removes it</source>
        <translation>Faites glisser ce point initial pour le déplacer ; un clic droit le supprime</translation>
    </message>
    <message>
        <source>Drag this start to slide it, with Shift to lift it; right-click removes it</source>
        <translation>Faites glisser ce point initial, avec Maj pour le monter ; un clic droit le supprime</translation>
    </message>
    <message>
        <source>Drag to pan, scroll to zoom</source>
        <translation>Faites glisser pour vous déplacer ; la molette zoome</translation>
    </message>
    <message>
        <source>Drag to turn, click to start an orbit at the marked height</source>
        <translation>Faites glisser pour tourner ; un clic lance une orbite à la hauteur indiquée</translation>
    </message>
    <message>
        <source>Out of date: the model has an error</source>
        <translation>Image périmée : le modèle contient une erreur</translation>
    </message>
    <message>
        <source>Type a model, such as x' = x (1 − x)</source>
        <translation>Tapez un modèle, par exemple x' = x (1 − x)</translation>
    </message>
</context>
<context>
    <name>phaselab::ViewsMenu</name>
    <message>
        <source>Another Projection</source>
        <translation>Autre projection</translation>
    </message>
    <message>
        <source>Numerical Schemes</source>
        <translation>Schémas numériques</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
</context>
</TS>
