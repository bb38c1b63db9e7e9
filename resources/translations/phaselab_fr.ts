<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>core</name>
    <message>
        <source> %1%</source>
        <translation> %1 %</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 (numerical)</source>
        <translation>%1 (numérique)</translation>
    </message>
    <message>
        <source>%1 (proved)</source>
        <translation>%1 (prouvé)</translation>
    </message>
    <message>
        <source>%1 = %2 (numerical).</source>
        <translation>%1 = %2 (numérique).</translation>
    </message>
    <message>
        <source>%1 = %2 has no variable of the model in it</source>
        <translation>%1 = %2 ne contient aucune variable du modèle</translation>
    </message>
    <message>
        <source>%1 = %2: this is the threshold for %3 (numerical).</source>
        <translation>%1 = %2 : c’est le seuil pour %3 (numérique).</translation>
    </message>
    <message>
        <source>%1 = %2: when rare, %3 can invade (numerical).</source>
        <translation>%1 = %2 : l’invasion par %3 en petit nombre est possible (numérique).</translation>
    </message>
    <message>
        <source>%1 = %2: when rare, %3 cannot invade (numerical).</source>
        <translation>%1 = %2 : l’invasion par %3 en petit nombre est impossible (numérique).</translation>
    </message>
    <message>
        <source>%1 = 1 at %2 = %3, where the bifurcation is backward (numerical).</source>
        <translation>%1 = 1 pour %2 = %3, où la bifurcation est rétrograde (numérique).</translation>
    </message>
    <message>
        <source>%1 = 1 at %2 = %3, where the bifurcation is forward (numerical).</source>
        <translation>%1 = 1 pour %2 = %3, où la bifurcation est directe (numérique).</translation>
    </message>
    <message>
        <source>%1 = 1 at %2 = %3, where the direction of the bifurcation is undecided.</source>
        <translation>%1 = 1 pour %2 = %3, où le sens de la bifurcation est indéterminé.</translation>
    </message>
    <message>
        <source>%1 Hopf</source>
        <translation>Hopf %1</translation>
    </message>
    <message>
        <source>%1 Hopf bifurcation</source>
        <translation>bifurcation de Hopf %1</translation>
    </message>
    <message>
        <source>%1 Hopf point, first Lyapunov coefficient %2</source>
        <translation>bifurcation de Hopf %1, premier coefficient de Lyapunov %2</translation>
    </message>
    <message>
        <source>%1 Neimark–Sacker bifurcation</source>
        <translation>bifurcation de Neimark–Sacker %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1 and [%1] would be one name here: add the brackets, or rename one</source>
        <translation>%1 et [%1] seraient ici un seul nom : ajoutez les crochets, ou renommez l’un des deux</translation>
    </message>
    <message>
        <source>%1 appears only linearly, so it needs bounds: write control %1 in [0, 1]</source>
        <translation>%1 n’intervient que linéairement, il lui faut donc des bornes : écrivez control %1 in [0, 1]</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 at t = %2</source>
        <translation>%1 à t = %2</translation>
    </message>
    <message>
        <source>%1 cannot take the place of an old parameter: none is left in which its definition is linear</source>
        <translation>%1 ne peut remplacer aucun ancien paramètre : il n’en reste aucun dont sa définition dépende linéairement</translation>
    </message>
    <message>
        <source>%1 changes along the orbit through %3.</source>
        <translation>%1 varie le long de l’orbite passant par %3.</translation>
    </message>
    <message>
        <source>%1 chooses its own steps; name a fixed-step scheme, as in --method rk4, or space the rows with --every</source>
        <translation>%1 choisit ses pas ; indiquez un schéma à pas constant, comme --method rk4, ou espacez les lignes avec --every</translation>
    </message>
    <message>
        <source>%1 comes back from below %2, which the other program cannot follow: shorten the time</source>
        <translation>%1 remonte après être passé sous %2, ce que l’autre programme ne sait pas suivre : réduisez la durée</translation>
    </message>
    <message>
        <source>%1 cycles (proved)</source>
        <translation>%1 cycles (prouvés)</translation>
    </message>
    <message>
        <source>%1 cycles found (numerical)</source>
        <translation>%1 cycles limites trouvés (numérique)</translation>
    </message>
    <message>
        <source>%1 does not rise along the orbit through %3.</source>
        <translation>%1 ne croît pas le long de l’orbite passant par %3.</translation>
    </message>
    <message>
        <source>%1 equilibria (numerical)</source>
        <translation>%1 équilibres (numérique)</translation>
    </message>
    <message>
        <source>%1 equilibria found; whether there are more is undecided</source>
        <translation>%1 équilibres trouvés ; on ignore s’il en existe d’autres</translation>
    </message>
    <message>
        <source>%1 equilibria, all found (proved)</source>
        <translation>%1 équilibres, et aucun autre (prouvé)</translation>
    </message>
    <message>
        <source>%1 falls strictly off %2, which is therefore asymptotically stable.</source>
        <translation>%1 décroît strictement hors de %2, qui est donc asymptotiquement stable.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>%1 from t = %2 to %3.</source>
        <translation>%1 de t = %2 à %3.</translation>
    </message>
    <message>
        <source>%1 has %2 arcs.</source>
        <translation>%1 comporte %2 arcs.</translation>
    </message>
    <message>
        <source>%1 has no higher value near %2.</source>
        <translation>%1 ne prend aucune valeur plus grande au voisinage de %2.</translation>
    </message>
    <message>
        <source>%1 has no value at the present parameters</source>
        <translation>%1 n’est pas défini pour les valeurs actuelles des paramètres</translation>
    </message>
    <message>
        <source>%1 in [%2, %3]</source>
        <translation>%1 dans [%2, %3]</translation>
    </message>
    <message>
        <source>%1 in region %2</source>
        <translation>%1 dans la région %2</translation>
    </message>
    <message>
        <source>%1 is a local optimum (numerical).</source>
        <translation>%1 est un optimum local (numérique).</translation>
    </message>
    <message>
        <source>%1 is between its bounds from t = %2 to %3.</source>
        <translation>%1 est entre ses bornes de t = %2 à %3.</translation>
    </message>
    <message>
        <source>%1 is constant along each orbit, though not everywhere.</source>
        <translation>%1 est constante le long de chaque orbite, sans l’être partout.</translation>
    </message>
    <message>
        <source>%1 is constant, and so says nothing.</source>
        <translation>%1 est constante et n’apprend donc rien.</translation>
    </message>
    <message>
        <source>%1 is defined later, so XPPAUT takes its value from the evaluation before; here it is up to date</source>
        <translation>%1 est défini plus loin : XPPAUT prend donc sa valeur à l’évaluation précédente ; ici, elle est à jour</translation>
    </message>
    <message>
        <source>%1 is given through %2, which has no value of its own here</source>
        <translation>%1 est exprimé en fonction de %2, dont la valeur n’est pas donnée</translation>
    </message>
    <message>
        <source>%1 is least at %2 alone, and never rises along an orbit.</source>
        <translation>%1 atteint son minimum au seul point %2 et ne croît le long d’aucune orbite.</translation>
    </message>
    <message>
        <source>%1 is least at %2, though perhaps not there alone, and never rises along an orbit.</source>
        <translation>%1 est minimale en %2, mais peut-être pas seulement là, et ne croît le long d’aucune orbite.</translation>
    </message>
    <message>
        <source>%1 is no higher at %3 than at %2.</source>
        <translation>%1 n’est pas plus grande en %3 qu’en %2.</translation>
    </message>
    <message>
        <source>%1 is on a singular arc from t = %2 to %3.</source>
        <translation>%1 suit un arc singulier de t = %2 à %3.</translation>
    </message>
    <message>
        <source>%1 is the Hurwitz minor of order %2.</source>
        <translation>%1 désigne le mineur de Hurwitz d’ordre %2.</translation>
    </message>
    <message>
        <source>%1 is the global optimum, since the problem is convex (numerical).</source>
        <translation>%1 est l’optimum global, car le problème est convexe (numérique).</translation>
    </message>
    <message>
        <source>%1 it gives %2, and %3 is %4. They do not pass 1 together.</source>
        <translation>%1 elle donne %2, et %3 vaut %4. Les deux ne franchissent pas 1 ensemble.</translation>
    </message>
    <message>
        <source>%1 it gives %2, and the derivative is %3.</source>
        <translation>%1 elle donne %2, alors que la dérivée vaut %3.</translation>
    </message>
    <message>
        <source>%1 it gives %2, where no condition of existence or stability changes.</source>
        <translation>%1 elle donne %2, où aucune condition d’existence ou de stabilité ne change.</translation>
    </message>
    <message>
        <source>%1 it gives %2, where the rates are %3.</source>
        <translation>%1 elle donne %2, où le champ vaut %3.</translation>
    </message>
    <message>
        <source>%1 it gives %2, which no closed form does.</source>
        <translation>%1 elle donne %2, ce que ne donne aucune des formes explicites.</translation>
    </message>
    <message>
        <source>%1 it solves the equations, but starts at %2, not at %3.</source>
        <translation>%1 elle vérifie les équations, mais part de %2 et non de %3.</translation>
    </message>
    <message>
        <source>%1 its derivative is %2, and the equations give %3.</source>
        <translation>%1 sa dérivée vaut %2, alors que les équations donnent %3.</translation>
    </message>
    <message>
        <source>%1 more variables are not drawn</source>
        <translation>%1 autres variables ne sont pas tracées</translation>
    </message>
    <message>
        <source>%1 needs a step, such as --step 0.05</source>
        <translation>%1 demande un pas, par exemple --step 0.05</translation>
    </message>
    <message>
        <source>%1 period doubling</source>
        <translation>doublement de période %1</translation>
    </message>
    <message>
        <source>%1 periodic orbits found (numerical)</source>
        <translation>%1 orbites périodiques trouvées (numériquement)</translation>
    </message>
    <message>
        <source>%1 pitchfork bifurcation</source>
        <translation>bifurcation fourche %1</translation>
    </message>
    <message>
        <source>%1 rises along every other orbit, and has higher values as near to %2 as one likes.</source>
        <translation>%1 croît strictement le long de toute autre orbite et prend des valeurs plus grandes aussi près de %2 que l’on veut.</translation>
    </message>
    <message>
        <source>%1 rises along the orbit through %3.</source>
        <translation>%1 croît le long de l’orbite passant par %3.</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <translation>%1 réalisations</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 stable</translation>
    </message>
    <message>
        <source>%1 stable cycles</source>
        <translation>%1 cycles stables</translation>
    </message>
    <message>
        <source>%1 stable equilibria</source>
        <translation>%1 équilibres stables</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 unstable</source>
        <translation>%1 instable</translation>
    </message>
    <message>
        <source>%1 unstable cycles</source>
        <translation>%1 cycles instables</translation>
    </message>
    <message>
        <source>%1 values cannot determine %2 unknowns: free fewer</source>
        <translation>%1 valeurs ne peuvent pas déterminer %2 inconnues : libérez-en moins</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, in new variables</source>
        <translation>%1, dans les nouvelles variables</translation>
    </message>
    <message>
        <source>%1, with no biological meaning</source>
        <translation>%1, sans signification biologique</translation>
    </message>
    <message>
        <source>%1. That span is from %2 to %3, and --vary sets another</source>
        <translation>%1. Cet intervalle va de %2 à %3 ; --vary en fixe un autre</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1: %2 at %3</source>
        <translation>%1 : %2 en %3</translation>
    </message>
    <message>
        <source>%1: a claim has one formula, after any definitions such as W = x + y</source>
        <translation>%1 : un énoncé n’a qu’une formule, après d’éventuelles définitions comme W = x + y</translation>
    </message>
    <message>
        <source>%1: name the expression first, as in W = x + y; W' &lt;= 0</source>
        <translation>%1 : nommez d’abord l’expression, comme dans W = x + y; W′ &lt;= 0</translation>
    </message>
    <message>
        <source>%1: order %2</source>
        <translation>%1 : ordre %2</translation>
    </message>
    <message>
        <source>%1: order undecided</source>
        <translation>%1 : ordre indéterminé</translation>
    </message>
    <message>
        <source>%1: the ends of a range can use only parameters</source>
        <translation>%1 : les bornes d’un intervalle ne peuvent dépendre que des paramètres</translation>
    </message>
    <message>
        <source>%1: write a variable’s range as in x in [0, 5]</source>
        <translation>%1 : écrivez l’intervalle d’une variable sous la forme x in [0, 5]</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1 ; %2</translation>
    </message>
    <message>
        <source>%1; its views are %2</source>
        <translation>%1 ; ses vues sont %2</translation>
    </message>
    <message>
        <source>%1; see --help</source>
        <translation>%1 ; voir --help</translation>
    </message>
    <message>
        <source>%2 attracts every orbit that starts with all variables positive (LaSalle).</source>
        <translation>%2 attire toute orbite dont les variables sont strictement positives au départ (LaSalle).</translation>
    </message>
    <message>
        <source>(%1) may be the equation’s number or a factor</source>
        <translation>(%1) peut être le numéro de l’équation ou un facteur</translation>
    </message>
    <message>
        <source>(t) reads two ways here: remove it if it is an argument, or write *t for a factor</source>
        <translation>(t) se lit ici de deux façons : supprimez-le si c’est un argument, ou écrivez *t si c’est un facteur</translation>
    </message>
    <message>
        <source>1 cycle found (numerical)</source>
        <translation>1 cycle limite trouvé (numérique)</translation>
    </message>
    <message>
        <source>1 equilibrium (numerical)</source>
        <translation>1 équilibre (numérique)</translation>
    </message>
    <message>
        <source>1 equilibrium and no other (proved)</source>
        <translation>1 équilibre, et aucun autre (prouvé)</translation>
    </message>
    <message>
        <source>1 equilibrium found; whether there are more is undecided</source>
        <translation>1 équilibre trouvé ; on ignore s’il en existe d’autres</translation>
    </message>
    <message>
        <source>1 periodic orbit found (numerical)</source>
        <translation>1 orbite périodique trouvée (numériquement)</translation>
    </message>
    <message>
        <source>1 stable cycle</source>
        <translation>1 cycle stable</translation>
    </message>
    <message>
        <source>1 stable cycle (proved)</source>
        <translation>1 cycle stable (prouvé)</translation>
    </message>
    <message>
        <source>1 stable equilibrium</source>
        <translation>1 équilibre stable</translation>
    </message>
    <message>
        <source>1 unstable cycle</source>
        <translation>1 cycle instable</translation>
    </message>
    <message>
        <source>1 unstable cycle (proved)</source>
        <translation>1 cycle instable (prouvé)</translation>
    </message>
    <message>
        <source>95% confidence</source>
        <translation>confiance à 95 %</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalle à 95 %</translation>
    </message>
    <message>
        <source>95%: %1</source>
        <translation>95 % : %1</translation>
    </message>
    <message>
        <source>; </source>
        <translation> ; </translation>
    </message>
    <message>
        <source>A characteristic root has a positive real part.</source>
        <translation>Une racine caractéristique est de partie réelle positive.</translation>
    </message>
    <message>
        <source>A characteristic root is on the imaginary axis, or the roots could not be counted.</source>
        <translation>Une racine caractéristique est sur l’axe imaginaire, ou les racines n’ont pas pu être comptées.</translation>
    </message>
    <message>
        <source>A claim is proved by the evident sign of its simplified form, or by subdividing the range in interval arithmetic; never by sampling.</source>
        <translation>Un énoncé est prouvé par le signe évident de sa forme simplifiée, ou par subdivision du domaine en arithmétique d’intervalles ; jamais par échantillonnage.</translation>
    </message>
    <message>
        <source>A closed orbit that is not isolated passes through %1</source>
        <translation>Une orbite fermée non isolée passe par %1</translation>
    </message>
    <message>
        <source>A cycle is proved by interval Newton’s test on its start and period, with the flow and its derivative enclosed by Taylor’s method in Lohner’s frames.</source>
        <translation>Un cycle est prouvé par le test de Newton par intervalles sur son point de départ et sa période, le flot et sa dérivée étant encadrés par la méthode de Taylor dans les repères de Lohner.</translation>
    </message>
    <message>
        <source>A degenerate saddle-node: along the centre manifold the flow has the even order %1, so orbits approach from one side and leave on the other.</source>
        <translation>Un point selle-nœud dégénéré : sur la variété centrale le flot est d’ordre pair %1, donc les orbites arrivent d’un côté et repartent de l’autre.</translation>
    </message>
    <message>
        <source>A derivative, along orbits or partial:</source>
        <translation>Une dérivée, le long des orbites ou partielle :</translation>
    </message>
    <message>
        <source>A double negative eigenvalue has a single eigenvector, along which all orbits approach.</source>
        <translation>Une valeur propre double négative n’a qu’une direction propre, le long de laquelle toutes les orbites s’approchent.</translation>
    </message>
    <message>
        <source>A double positive eigenvalue has a single eigenvector, along which all orbits leave.</source>
        <translation>Une valeur propre double positive n’a qu’une direction propre, le long de laquelle toutes les orbites s’éloignent.</translation>
    </message>
    <message>
        <source>A family of closed orbits surrounds %1</source>
        <translation>Une famille d’orbites fermées entoure %1</translation>
    </message>
    <message>
        <source>A first integral has a strict extremum here, so nearby orbits stay near but do not approach.</source>
        <translation>Une intégrale première admet ici un extremum strict : les orbites voisines restent proches sans tendre vers le point.</translation>
    </message>
    <message>
        <source>A fit descends by Levenberg and Marquardt’s method from many values. Standard errors come from the curvature at the optimum, intervals from the profile of the likelihood, and the band from the delta method. All take the errors to be independent.</source>
        <translation>L’ajustement procède par la méthode de Levenberg–Marquardt à partir de nombreuses valeurs. Les erreurs types viennent de la courbure à l’optimum, les intervalles du profil de vraisemblance, et la bande de la méthode delta. Tous supposent les erreurs indépendantes.</translation>
    </message>
    <message>
        <source>A formula disagreed with the numerical results, and is not shown.</source>
        <translation>Une formule contredisait les résultats numériques ; elle n’est pas affichée.</translation>
    </message>
    <message>
        <source>A map with a portrait of each region</source>
        <translation>Une carte avec un portrait de chaque région</translation>
    </message>
    <message>
        <source>A multiplier has modulus 1, and the cubic terms attract.</source>
        <translation>Un multiplicateur est de module 1, et les termes cubiques attirent.</translation>
    </message>
    <message>
        <source>A multiplier has modulus 1, and the cubic terms repel.</source>
        <translation>Un multiplicateur est de module 1, et les termes cubiques repoussent.</translation>
    </message>
    <message>
        <source>A multiplier has modulus 1, so the linearisation does not decide stability.</source>
        <translation>Un multiplicateur est de module 1 : la linéarisation ne permet pas de conclure sur la stabilité.</translation>
    </message>
    <message>
        <source>A multiplier is 1, and the quadratic term makes it attract on one side and repel on the other, where a population may be negative.</source>
        <translation>Un multiplicateur vaut 1, et le terme quadratique rend le point attractif d’un côté et répulsif de l’autre, où une population peut être négative.</translation>
    </message>
    <message>
        <source>A multiplier is 1, and the quadratic term makes it attract on one side and repel on the other.</source>
        <translation>Un multiplicateur vaut 1, et le terme quadratique rend le point attractif d’un côté et répulsif de l’autre.</translation>
    </message>
    <message>
        <source>A parameter stays between the ends that the text gives its slider, and else keeps a positive sign.</source>
        <translation>Un paramètre reste entre les bornes que le texte donne à son curseur ; à défaut, il reste positif s’il l’était.</translation>
    </message>
    <message>
        <source>A population is negative here, so it has no biological meaning.</source>
        <translation>Une population est ici négative : ce point n’a pas de signification biologique.</translation>
    </message>
    <message>
        <source>A real part is too small for floating point, but exact arithmetic shows that all are negative.</source>
        <translation>Une partie réelle est trop petite pour le calcul flottant, mais le calcul exact montre que toutes sont strictement négatives.</translation>
    </message>
    <message>
        <source>A real part is too small for floating point, but exact arithmetic shows that it is positive.</source>
        <translation>Une partie réelle est trop petite pour le calcul flottant, mais le calcul exact montre qu’elle est strictement positive.</translation>
    </message>
    <message>
        <source>A reproduction number:</source>
        <translation>Un nombre de reproduction :</translation>
    </message>
    <message>
        <source>A saddle-node: along the centre manifold the flow is quadratic, so orbits approach from one side and leave on the other.</source>
        <translation>Un point selle-nœud : sur la variété centrale le flot est quadratique, donc les orbites arrivent d’un côté et repartent de l’autre.</translation>
    </message>
    <message>
        <source>A threshold:</source>
        <translation>Un seuil :</translation>
    </message>
    <message>
        <source>AIC = %1, with %2 degrees of freedom left.</source>
        <translation>AIC = %1, avec %2 degrés de liberté résiduels.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Au-dessus</translation>
    </message>
    <message>
        <source>Adjoints</source>
        <translation>Adjointes</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>En fonction de</translation>
    </message>
    <message>
        <source>All eigenvalues are real and negative, so orbits approach without turning.</source>
        <translation>Toutes les valeurs propres sont réelles et négatives : les orbites s’approchent sans tourner.</translation>
    </message>
    <message>
        <source>All eigenvalues are real and positive, so orbits leave without turning.</source>
        <translation>Toutes les valeurs propres sont réelles et positives : les orbites s’éloignent sans tourner.</translation>
    </message>
    <message>
        <source>All eigenvalues have negative real parts exactly when these hold. %1 is the coefficient of order %2 in the characteristic polynomial %3, counted from its highest power.</source>
        <translation>Toutes les valeurs propres sont de partie réelle strictement négative si et seulement si ces conditions sont vérifiées. %1 est le coefficient de rang %2 du polynôme caractéristique %3, ordonné selon les puissances décroissantes.</translation>
    </message>
    <message>
        <source>All multipliers have a modulus above 1, so nearby orbits move away.</source>
        <translation>Tous les multiplicateurs sont de module supérieur à 1 : les orbites voisines s’éloignent.</translation>
    </message>
    <message>
        <source>All multipliers have a modulus below 1, so nearby orbits approach.</source>
        <translation>Tous les multiplicateurs sont de module inférieur à 1 : les orbites voisines se rapprochent.</translation>
    </message>
    <message>
        <source>All numerical results are for these values of the parameters.</source>
        <translation>Tous les résultats numériques portent sur les valeurs suivantes des paramètres.</translation>
    </message>
    <message>
        <source>All real parts are negative and a pair is complex, so orbits spiral in.</source>
        <translation>Toutes les parties réelles sont négatives et deux valeurs propres sont complexes conjuguées : les orbites s’approchent en spirale.</translation>
    </message>
    <message>
        <source>All real parts are positive and a pair is complex, so orbits spiral out.</source>
        <translation>Toutes les parties réelles sont positives et deux valeurs propres sont complexes conjuguées : les orbites s’éloignent en spirale.</translation>
    </message>
    <message>
        <source>All starts</source>
        <translation>Toutes les orbites</translation>
    </message>
    <message>
        <source>Along the centre manifold the flow has the odd order %1 and points inward, so orbits approach, slowly.</source>
        <translation>Sur la variété centrale le flot est d’ordre impair %1 et rentrant, donc les orbites s’approchent lentement.</translation>
    </message>
    <message>
        <source>Along the centre manifold the flow has the odd order %1 and points outward, so orbits leave, slowly.</source>
        <translation>Sur la variété centrale le flot est d’ordre impair %1 et sortant, donc les orbites s’éloignent lentement.</translation>
    </message>
    <message>
        <source>An eigenvalue has zero real part, but another has a positive one, which makes it unstable.</source>
        <translation>Une valeur propre est de partie réelle nulle, mais une autre est de partie réelle positive : l’équilibre est instable.</translation>
    </message>
    <message>
        <source>An eigenvalue has zero real part, so the linearisation does not decide stability.</source>
        <translation>Une valeur propre est de partie réelle nulle : la linéarisation ne permet pas de conclure.</translation>
    </message>
    <message>
        <source>An eigenvalue lies inside Matignon’s sector, so most nearby orbits move away.</source>
        <translation>Une valeur propre est dans le secteur de Matignon : la plupart des orbites voisines s’éloignent.</translation>
    </message>
    <message>
        <source>An equilibrium now lies outside the view, near %1. Home fits the view again.</source>
        <translation>Un équilibre se trouve maintenant hors de la vue, près de %1. Affichage ▸ Vue d’origine recadre le tracé.</translation>
    </message>
    <message>
        <source>An equilibrium:</source>
        <translation>Un équilibre :</translation>
    </message>
    <message>
        <source>An exact solution:</source>
        <translation>Une solution exacte :</translation>
    </message>
    <message>
        <source>Analysis of a dynamical system</source>
        <translation>Étude d’un système dynamique</translation>
    </message>
    <message>
        <source>Arrows across nullclines</source>
        <translation>Flèches sur les isoclines</translation>
    </message>
    <message>
        <source>As %2 lies on an edge, this is said of starts on the range’s side of it.</source>
        <translation>Comme %2 est sur un bord, cela vaut pour les conditions initiales situées du côté du domaine.</translation>
    </message>
    <message>
        <source>As the dates tell</source>
        <translation>D’après les dates</translation>
    </message>
    <message>
        <source>At %1 the rates have no value but tend to 0; it attracts orbits (numerical)</source>
        <translation>En %1, le champ n’est pas défini mais tend vers 0 ; ce point attire des orbites (numérique)</translation>
    </message>
    <message>
        <source>At %1 the rates have no value but tend to 0; no orbit was found to end there</source>
        <translation>En %1, le champ n’est pas défini mais tend vers 0 ; aucune orbite trouvée n’y aboutit</translation>
    </message>
    <message>
        <source>At %1 the rates have no value but tend to 0; whether it attracts is undecided</source>
        <translation>En %1, le champ n’est pas défini mais tend vers 0 ; l’attractivité de ce point reste indéterminée</translation>
    </message>
    <message>
        <source>At %2, and every %1 from there:</source>
        <translation>À l’instant %2, puis avec la période %1 :</translation>
    </message>
    <message>
        <source>At a Hopf point, %1 is the frequency and %2 the first Lyapunov coefficient, for an eigenvector of length 1.</source>
        <translation>En un point de Hopf, %1 est la pulsation et %2 le premier coefficient de Lyapunov, pour un vecteur propre unitaire.</translation>
    </message>
    <message>
        <source>At a fixed time, the Kaplan–Yorke dimension is %1.</source>
        <translation>À temps fixé, la dimension de Kaplan–Yorke vaut %1.</translation>
    </message>
    <message>
        <source>At each time the optimal controls maximise the Hamiltonian</source>
        <translation>À chaque instant, les contrôles optimaux maximisent le hamiltonien</translation>
    </message>
    <message>
        <source>At each time the optimal controls minimise the Hamiltonian</source>
        <translation>À chaque instant, les contrôles optimaux minimisent le hamiltonien</translation>
    </message>
    <message>
        <source>At or through</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>At present %1 is not positive, so the conditions need not apply.</source>
        <translation>La valeur actuelle de %1 n’est pas strictement positive : les conditions peuvent ne pas s’appliquer.</translation>
    </message>
    <message>
        <source>At t = %1, over %2 runs from %3 (numerical, with standard errors):</source>
        <translation>À t = %1, sur %2 réalisations issues de %3 (numérique, avec les erreurs types) :</translation>
    </message>
    <message>
        <source>At the present values %1 attracts every orbit that starts with %2.</source>
        <translation>Aux valeurs actuelles, %1 attire toute orbite issue d’un point où %2.</translation>
    </message>
    <message>
        <source>At the present values each loss is at most proportional to its own variable, so an orbit that starts positive stays so.</source>
        <translation>Aux valeurs actuelles, chaque perte est au plus proportionnelle à sa propre variable : une orbite strictement positive au départ le reste.</translation>
    </message>
    <message>
        <source>At the present values these formulas disagree with the numerical results, so they do not apply.</source>
        <translation>Pour les valeurs actuelles, ces formules contredisent les résultats numériques et ne s’appliquent donc pas.</translation>
    </message>
    <message>
        <source>At the start:</source>
        <translation>À l’instant initial :</translation>
    </message>
    <message>
        <source>Attractor</source>
        <translation>Attracteur</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Basins</source>
        <translation>Bassins</translation>
    </message>
    <message>
        <source>Bautin point</source>
        <translation>point de Bautin</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Au-dessous</translation>
    </message>
    <message>
        <source>Beyond that effort the equilibrium is lost, or no longer stable.</source>
        <translation>Au-delà de cet effort, l’équilibre disparaît ou cesse d’être stable.</translation>
    </message>
    <message>
        <source>Bifurcation</source>
        <translation>Bifurcation</translation>
    </message>
    <message>
        <source>Bifurcation (numerical)</source>
        <translation>Bifurcation (numérique)</translation>
    </message>
    <message>
        <source>Bifurcations</source>
        <translation>Bifurcations</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Noir</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Bogdanov–Takens point</source>
        <translation>point de Bogdanov–Takens</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Bornes</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Branches</translation>
    </message>
    <message>
        <source>Branches are followed by pseudo-arclength continuation, and bifurcations are classified by the coefficients of their normal forms.</source>
        <translation>Les branches sont suivies par continuation par pseudo-longueur d’arc, et les bifurcations sont classées d’après les coefficients de leurs formes normales.</translation>
    </message>
    <message>
        <source>Branches were followed for %1 (numerical).</source>
        <translation>Les branches ont été suivies pour %1 (numérique).</translation>
    </message>
    <message>
        <source>But %1 turns negative near t = %2, since the state has no bounds. If it is a population this has no meaning: make the harvest proportional to it.</source>
        <translation>Mais %1 devient négatif vers t = %2, car l’état n’a pas de bornes. Pour une population, cela n’a pas de sens : rendez le prélèvement proportionnel à celle-ci.</translation>
    </message>
    <message>
        <source>By evident signs the claim holds %1, at the present values.</source>
        <translation>Les signes étant évidents, l’énoncé est vrai %1, aux valeurs actuelles.</translation>
    </message>
    <message>
        <source>By evident signs the claim holds %1, for all parameters that are as follows, and otherwise positive.</source>
        <translation>Les signes étant évidents, l’énoncé est vrai %1, dès que les paramètres vérifient ce qui suit, les autres étant strictement positifs.</translation>
    </message>
    <message>
        <source>By evident signs the claim holds %1, for all positive parameters.</source>
        <translation>Les signes étant évidents, l’énoncé est vrai %1, pour tous paramètres strictement positifs.</translation>
    </message>
    <message>
        <source>By evident signs the claim holds %1, whatever the parameters.</source>
        <translation>Les signes étant évidents, l’énoncé est vrai %1, quels que soient les paramètres.</translation>
    </message>
    <message>
        <source>By evident signs the claim holds %1.</source>
        <translation>Les signes étant évidents, l’énoncé est vrai %1.</translation>
    </message>
    <message>
        <source>By the argument principle, no characteristic root has a positive real part.</source>
        <translation>D’après le principe de l’argument, aucune racine caractéristique n’est de partie réelle positive.</translation>
    </message>
    <message>
        <source>By the inequality of the means this function falls everywhere else:</source>
        <translation>Par l’inégalité arithmético-géométrique, la fonction suivante décroît strictement partout ailleurs :</translation>
    </message>
    <message>
        <source>By the inequality of the means this function never rises, and no other orbit keeps it constant (LaSalle):</source>
        <translation>Par l’inégalité arithmético-géométrique, la fonction suivante ne croît jamais, et aucune autre orbite ne la garde constante (LaSalle) :</translation>
    </message>
    <message>
        <source>Castillo-Chavez and Song's coefficients: %1.</source>
        <translation>Coefficients de Castillo-Chavez et Song : %1.</translation>
    </message>
    <message>
        <source>Characteristic roots</source>
        <translation>Racines caractéristiques</translation>
    </message>
    <message>
        <source>Characteristic roots with a positive real part, by the argument principle: %1.</source>
        <translation>Racines caractéristiques de partie réelle positive, d’après le principe de l’argument : %1.</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Vérifications</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>Énoncés</translation>
    </message>
    <message>
        <source>Click to choose a start.</source>
        <translation>Cliquez pour choisir une condition initiale.</translation>
    </message>
    <message>
        <source>Close it at the end of the line</source>
        <translation>La fermer en fin de ligne</translation>
    </message>
    <message>
        <source>Closed forms are sought only for equations without t, in up to %1 variables.</source>
        <translation>Les formes explicites ne sont recherchées que pour des équations autonomes, jusqu’à %1 variables.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Toile d’araignée</translation>
    </message>
    <message>
        <source>Compartments</source>
        <translation>Compartiments</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Controls in use</source>
        <translation>Contrôles utilisés</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Crank–Nicolson</source>
        <translation>Crank–Nicolson</translation>
    </message>
    <message>
        <source>Crossing upward</source>
        <translation>Traversée montante</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Cycles are located by return maps or long orbits, then solved by collocation with polynomials of degree 4 on an adaptive mesh. A cycle is listed only if a second computation agrees and none of its nontrivial Floquet multipliers is 1.</source>
        <translation>Les cycles sont repérés par des applications de premier retour ou par de longues orbites, puis calculés par collocation avec des polynômes de degré 4 sur un maillage adaptatif. Un cycle n’est retenu que si un second calcul le confirme et si aucun de ses multiplicateurs de Floquet non triviaux ne vaut 1.</translation>
    </message>
    <message>
        <source>Cycles found</source>
        <translation>Cycles trouvés</translation>
    </message>
    <message>
        <source>Cycles: the search is not finished</source>
        <translation>Cycles : la recherche n’est pas terminée</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>Tiret-point</translation>
    </message>
    <message>
        <source>Dash, two dots</source>
        <translation>Tiret, deux points</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tirets</translation>
    </message>
    <message>
        <source>Data and fit</source>
        <translation>Données et ajustement</translation>
    </message>
    <message>
        <source>Day, then month</source>
        <translation>Jour, puis mois</translation>
    </message>
    <message>
        <source>Decay time %1: in that time the distance shrinks by the factor e.</source>
        <translation>Temps de relaxation %1 : pendant cette durée, la distance est divisée par e.</translation>
    </message>
    <message>
        <source>Define a function in the model, or type an expression under “More”.</source>
        <translation>Définissez une fonction dans le modèle, ou saisissez une expression sous « More ».</translation>
    </message>
    <message>
        <source>Distribution at the end</source>
        <translation>Distribution finale</translation>
    </message>
    <message>
        <source>Dormand–Prince</source>
        <translation>Dormand–Prince</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Pointillé</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Drift of</source>
        <translation>Dérive de</translation>
    </message>
    <message>
        <source>Dulac function</source>
        <translation>Fonction de Dulac</translation>
    </message>
    <message>
        <source>Each has its standard error. The correlations come from a Latin hypercube of %1 trials, and Sobol's indices from %2 trials.</source>
        <translation>Chaque valeur est donnée avec son erreur type. Les corrélations viennent d’un hypercube latin de %1 essais, et les indices de Sobol de %2 essais.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Effort</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valeurs propres</translation>
    </message>
    <message>
        <source>Eigenvalues and eigenvectors</source>
        <translation>Valeurs et vecteurs propres</translation>
    </message>
    <message>
        <source>Eigenvector lines</source>
        <translation>Directions propres</translation>
    </message>
    <message>
        <source>Elasticities, the largest first: %1.</source>
        <translation>Élasticités, par ordre décroissant : %1.</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Élasticité</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Élévation</translation>
    </message>
    <message>
        <source>Endemic equilibria exist down to a fold at %1 = %2 (numerical).</source>
        <translation>Des équilibres endémiques existent jusqu’à un pli en %1 = %2 (numérique).</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Anglais</translation>
    </message>
    <message>
        <source>Equal scales</source>
        <translation>Repère orthonormé</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Équilibres</translation>
    </message>
    <message>
        <source>Equilibria are not sought: %1.</source>
        <translation>Les équilibres ne sont pas recherchés, car %1.</translation>
    </message>
    <message>
        <source>Equilibria beyond the range: %1</source>
        <translation>Équilibres hors du domaine : %1</translation>
    </message>
    <message>
        <source>Equilibria in Letters</source>
        <translation>Équilibres sous forme littérale</translation>
    </message>
    <message>
        <source>Equilibria in letters</source>
        <translation>Équilibres sous forme littérale</translation>
    </message>
    <message>
        <source>Equilibria of rational rates are found by exact elimination where that is feasible. Otherwise the range is subdivided: interval arithmetic excludes boxes, and Krawczyk’s test proves that a box holds exactly one. Eigenvalues are those of the exact Jacobian, computed in double precision; a real part counts as zero when rounding error could make it so.</source>
        <translation>Les équilibres d’un champ rationnel sont obtenus par élimination exacte lorsque c’est possible. Sinon, le domaine est subdivisé : l’arithmétique d’intervalles élimine des pavés, et le test de Krawczyk prouve qu’un pavé en contient exactement un. Les valeurs propres sont celles de la jacobienne exacte, calculées en double précision ; une partie réelle est tenue pour nulle lorsque les erreurs d’arrondi ne permettent pas de la distinguer de zéro.</translation>
    </message>
    <message>
        <source>Equilibria that are not isolated</source>
        <translation>Équilibres non isolés</translation>
    </message>
    <message>
        <source>Equilibrium no. %1</source>
        <translation>Équilibre n° %1</translation>
    </message>
    <message>
        <source>Error against step</source>
        <translation>Erreur selon le pas</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>Euler explicite</translation>
    </message>
    <message>
        <source>Every %1:</source>
        <translation>Avec la période %1 :</translation>
    </message>
    <message>
        <source>Every eigenvalue lies outside Matignon’s sector, so nearby orbits approach, as a power of t.</source>
        <translation>Toutes les valeurs propres sont hors du secteur de Matignon : les orbites voisines se rapprochent, comme une puissance de t.</translation>
    </message>
    <message>
        <source>Every orbit whose variables start positive tends to %1 (proved at the present values).</source>
        <translation>Toute orbite dont les variables sont strictement positives au départ tend vers %1 (prouvé pour les valeurs actuelles).</translation>
    </message>
    <message>
        <source>Every state is one.</source>
        <translation>Tout état est un équilibre.</translation>
    </message>
    <message>
        <source>Exact, for positive parameters.</source>
        <translation>Résultats exacts, pour des paramètres strictement positifs.</translation>
    </message>
    <message>
        <source>Exact, for positive parameters; %1 may have either sign.</source>
        <translation>Résultats exacts, pour des paramètres strictement positifs ; le signe de %1 est quelconque.</translation>
    </message>
    <message>
        <source>Existence</source>
        <translation>Existence</translation>
    </message>
    <message>
        <source>Existence: %1. Stability: %2.</source>
        <translation>Existence : %1. Stabilité : %2.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Étendue</translation>
    </message>
    <message>
        <source>Extinction</source>
        <translation>Extinction</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figures</translation>
    </message>
    <message>
        <source>First axis</source>
        <translation>Premier axe</translation>
    </message>
    <message>
        <source>First integral</source>
        <translation>Intégrale première</translation>
    </message>
    <message>
        <source>First-order index</source>
        <translation>Indice du premier ordre</translation>
    </message>
    <message>
        <source>Fit the box to the orbits</source>
        <translation>Ajuster la boîte aux orbites</translation>
    </message>
    <message>
        <source>Fit to the data</source>
        <translation>Ajustement aux données</translation>
    </message>
    <message>
        <source>Floquet multipliers</source>
        <translation>Multiplicateurs de Floquet</translation>
    </message>
    <message>
        <source>For %1, at the present values:</source>
        <translation>Pour %1, aux valeurs actuelles :</translation>
    </message>
    <message>
        <source>For %1, off the axes, at the present values:</source>
        <translation>Pour %1, hors des axes, aux valeurs actuelles :</translation>
    </message>
    <message>
        <source>For %1, the new infections and the transitions are</source>
        <translation>Pour %1, les nouvelles infections et les transitions sont</translation>
    </message>
    <message>
        <source>For the control %1,</source>
        <translation>Pour le contrôle %1,</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Français</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Growth time %1: in that time the distance grows by the factor e.</source>
        <translation>Temps de croissance %1 : pendant cette durée, la distance est multipliée par e.</translation>
    </message>
    <message>
        <source>Height of clicks</source>
        <translation>Hauteur des clics</translation>
    </message>
    <message>
        <source>Here %1 is the model's own, at present %2.</source>
        <translation>Ici, %1 est celui du modèle, qui vaut actuellement %2.</translation>
    </message>
    <message>
        <source>Heun</source>
        <translation>Heun</translation>
    </message>
    <message>
        <source>Hopf bifurcation</source>
        <translation>bifurcation de Hopf</translation>
    </message>
    <message>
        <source>Hopf–Hopf point</source>
        <translation>point Hopf–Hopf</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Axe horizontal</translation>
    </message>
    <message>
        <source>Identical (proved): %1.</source>
        <translation>Identique (prouvé) : %1.</translation>
    </message>
    <message>
        <source>Inequality</source>
        <translation>Inégalité</translation>
    </message>
    <message>
        <source>Infinitely many equilibria (numerical)</source>
        <translation>Une infinité d’équilibres (numérique)</translation>
    </message>
    <message>
        <source>Infinitely many equilibria, %1 of them isolated (numerical)</source>
        <translation>Une infinité d’équilibres ; nombre d’équilibres isolés : %1 (numérique)</translation>
    </message>
    <message>
        <source>Inside, bottom left</source>
        <translation>Dedans, en bas à gauche</translation>
    </message>
    <message>
        <source>Inside, bottom right</source>
        <translation>Dedans, en bas à droite</translation>
    </message>
    <message>
        <source>Inside, top left</source>
        <translation>Dedans, en haut à gauche</translation>
    </message>
    <message>
        <source>Inside, top right</source>
        <translation>Dedans, en haut à droite</translation>
    </message>
    <message>
        <source>Instability function</source>
        <translation>Fonction d’instabilité</translation>
    </message>
    <message>
        <source>It %1 (numerical).</source>
        <translation>Elle %1 (numérique).</translation>
    </message>
    <message>
        <source>It agrees at %2 sets of values (numerical): %1.</source>
        <translation>Accord pour %2 jeux de valeurs (numérique) : %1.</translation>
    </message>
    <message>
        <source>It always has a negative coordinate.</source>
        <translation>Il a toujours une coordonnée négative.</translation>
    </message>
    <message>
        <source>It attracts every orbit that starts with all variables positive.</source>
        <translation>Il attire toute orbite dont les conditions initiales sont strictement positives.</translation>
    </message>
    <message>
        <source>It attracts every orbit.</source>
        <translation>Il attire toutes les orbites.</translation>
    </message>
    <message>
        <source>It could not be settled whether %1 has higher values near %2.</source>
        <translation>Il n’a pas pu être établi si %1 prend des valeurs plus grandes au voisinage de %2.</translation>
    </message>
    <message>
        <source>It could not be settled whether %1 is constant.</source>
        <translation>Il n’a pas pu être établi si %1 est constante.</translation>
    </message>
    <message>
        <source>It could not be settled whether the boundary meets the range.</source>
        <translation>Il n’a pas pu être établi si le bord rencontre le domaine.</translation>
    </message>
    <message>
        <source>It does not vary over the spans.</source>
        <translation>Cette quantité ne varie pas sur ces intervalles.</translation>
    </message>
    <message>
        <source>It does so across the range’s edges too, so no orbit leaves the region.</source>
        <translation>Il l’est aussi sur les bords du domaine ; aucune orbite ne sort donc de la région.</translation>
    </message>
    <message>
        <source>It fails at %3.</source>
        <translation>Elle est fausse en %3.</translation>
    </message>
    <message>
        <source>It has no equilibrium that does not repel, so it contains a periodic orbit (Poincaré–Bendixson).</source>
        <translation>Elle n’a d’autres équilibres que répulsifs et contient donc une orbite périodique (Poincaré–Bendixson).</translation>
    </message>
    <message>
        <source>It is always linearly stable.</source>
        <translation>Il est toujours linéairement stable.</translation>
    </message>
    <message>
        <source>It is hyperbolic and attracts, so a tube round it holds no other.</source>
        <translation>Elle est hyperbolique et attractive ; un tube qui l’entoure n’en contient donc aucune autre.</translation>
    </message>
    <message>
        <source>It is hyperbolic and unstable, with %1 of its multipliers outside the unit circle. Close to it, no other has about its period.</source>
        <translation>Elle est hyperbolique et instable, avec %1 de ses multiplicateurs hors du cercle unité. Près d’elle, aucune autre n’a une période voisine.</translation>
    </message>
    <message>
        <source>It is linearly stable exactly if</source>
        <translation>Il est linéairement stable si et seulement si</translation>
    </message>
    <message>
        <source>It is never linearly stable.</source>
        <translation>Il n’est jamais linéairement stable.</translation>
    </message>
    <message>
        <source>It is never linearly stable: a quantity below is always 0.</source>
        <translation>Il n’est jamais linéairement stable : l’une des quantités ci-dessous est toujours nulle.</translation>
    </message>
    <message>
        <source>It is non-negative if</source>
        <translation>Ses coordonnées sont positives ou nulles si</translation>
    </message>
    <message>
        <source>It is not the threshold %1 = 1 (numerical).</source>
        <translation>Ce n’est pas le seuil %1 = 1 (numérique).</translation>
    </message>
    <message>
        <source>It is real if</source>
        <translation>Il est réel si</translation>
    </message>
    <message>
        <source>It is taken at %1.</source>
        <translation>Il est calculé en %1.</translation>
    </message>
    <message>
        <source>It is then linearly stable exactly if</source>
        <translation>Il est alors linéairement stable si et seulement si</translation>
    </message>
    <message>
        <source>It is then linearly stable.</source>
        <translation>Il est alors linéairement stable.</translation>
    </message>
    <message>
        <source>It meets Pontryagin’s conditions, to %1 of the objective.</source>
        <translation>Il vérifie les conditions de Pontryagin, à une fraction %1 de l’objectif près.</translation>
    </message>
    <message>
        <source>It misses Pontryagin’s conditions by %1 of the objective.</source>
        <translation>Il s’écarte des conditions de Pontryagin d’une fraction %1 de l’objectif.</translation>
    </message>
    <message>
        <source>It vanishes where %1 is between its bounds and the Hamiltonian is smooth.</source>
        <translation>Cette dérivée s’annule là où %1 est entre ses bornes et où le hamiltonien est régulier.</translation>
    </message>
    <message>
        <source>Its equilibria off the axes repel, and those on them hold no orbit from inside, so it contains a periodic orbit (Poincaré–Bendixson).</source>
        <translation>Ses équilibres hors des axes sont répulsifs, et ceux des axes ne retiennent aucune orbite de l’intérieur ; elle contient donc une orbite périodique (Poincaré–Bendixson).</translation>
    </message>
    <message>
        <source>Its period lies in %1.</source>
        <translation>Sa période est dans %1.</translation>
    </message>
    <message>
        <source>Its stability was not found in letters.</source>
        <translation>Sa stabilité n’a pas été obtenue sous forme littérale.</translation>
    </message>
    <message>
        <source>Its variables are %1.</source>
        <translation>Ses variables sont %1.</translation>
    </message>
    <message>
        <source>Jacobian and characteristic polynomial</source>
        <translation>Jacobienne et polynôme caractéristique</translation>
    </message>
    <message>
        <source>Jacobian at This Equilibrium</source>
        <translation>Jacobienne en cet équilibre</translation>
    </message>
    <message>
        <source>Jacobian in Letters</source>
        <translation>Jacobienne littérale</translation>
    </message>
    <message>
        <source>LaTeX raises only the first digit here: write ^{%1}</source>
        <translation>LaTeX ne met ici en exposant que le premier chiffre : écrivez ^{%1}</translation>
    </message>
    <message>
        <source>Largest Lyapunov exponent</source>
        <translation>Plus grand exposant de Lyapunov</translation>
    </message>
    <message>
        <source>Leading eigenvalues</source>
        <translation>Valeurs propres dominantes</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Moindres carrés</translation>
    </message>
    <message>
        <source>Least squares of logarithms</source>
        <translation>Moindres carrés des logarithmes</translation>
    </message>
    <message>
        <source>Left out, with a negative population: %1</source>
        <translation>Écartés, car une population y est négative : %1</translation>
    </message>
    <message>
        <source>Level curves of</source>
        <translation>Lignes de niveau de</translation>
    </message>
    <message>
        <source>Level curves of R₀</source>
        <translation>Courbes de niveau de R₀</translation>
    </message>
    <message>
        <source>Line %1 defines %2. If that holds here, remove the # below.</source>
        <translation>La ligne %1 définit %2. Si cela vaut ici, ôtez le # ci-dessous.</translation>
    </message>
    <message>
        <source>Line %1: a system that needs mending</source>
        <translation>Ligne %1 : un système à retoucher</translation>
    </message>
    <message>
        <source>Line %1: the system in %2</source>
        <translation>Ligne %1 : le système en %2</translation>
    </message>
    <message>
        <source>Lines at</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Logarithmic horizontal axis</source>
        <translation>Axe horizontal logarithmique</translation>
    </message>
    <message>
        <source>Logarithmic vertical axis</source>
        <translation>Axe vertical logarithmique</translation>
    </message>
    <message>
        <source>Long dashes</source>
        <translation>Tirets longs</translation>
    </message>
    <message>
        <source>Lyapunov Exponents</source>
        <translation>Exposants de Lyapunov</translation>
    </message>
    <message>
        <source>Lyapunov exponents</source>
        <translation>Exposants de Lyapunov</translation>
    </message>
    <message>
        <source>Lyapunov exponents are measured by the QR method along 16 orbits that start close together, after a transient. Each is given with twice its standard error, widened for the finite length of the orbits.</source>
        <translation>Les exposants de Lyapunov sont mesurés par la méthode QR le long de 16 orbites issues de points voisins, après un régime transitoire. Chacun est accompagné du double de son erreur type, majoré pour tenir compte de la durée finie des orbites.</translation>
    </message>
    <message>
        <source>Lyapunov function</source>
        <translation>Fonction de Lyapunov</translation>
    </message>
    <message>
        <source>Make sliders of %1</source>
        <translation>Faire de %1 des curseurs</translation>
    </message>
    <message>
        <source>Make sliders of %1, and products of %2</source>
        <translation>Faire de %1 des curseurs, et de %2 des produits</translation>
    </message>
    <message>
        <source>Make “%1” a slider</source>
        <translation>Faire de « %1 » un curseur</translation>
    </message>
    <message>
        <source>Many runs</source>
        <translation>Réalisations multiples</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Mean time to 0</source>
        <translation>Temps moyen d’extinction</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Means over a period: %1</source>
        <translation>Moyennes sur une période : %1</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Month, then day</source>
        <translation>Mois, puis jour</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Multiplicateur</translation>
    </message>
    <message>
        <source>Multipliers</source>
        <translation>Multiplicateurs</translation>
    </message>
    <message>
        <source>Multiply by the bracket</source>
        <translation>Multiplier par la parenthèse</translation>
    </message>
    <message>
        <source>Names of equilibria</source>
        <translation>Noms des équilibres</translation>
    </message>
    <message>
        <source>Near %2 the claim does hold.</source>
        <translation>Au voisinage de %2, l’énoncé est toutefois vrai.</translation>
    </message>
    <message>
        <source>Near %3 it could not be settled whether %1 is higher than at %2.</source>
        <translation>Près de %3, il n’a pas pu être établi si %1 est plus grande qu’en %2.</translation>
    </message>
    <message>
        <source>Near %3 the formula or the rates may be undefined or not smooth. No counterexample was found elsewhere.</source>
        <translation>Près de %3, la formule ou le champ pourraient n’être pas définis, ou pas réguliers. Aucun contre-exemple n’a été trouvé ailleurs.</translation>
    </message>
    <message>
        <source>Near %3 the gradient may vanish on the boundary.</source>
        <translation>Près de %3, le gradient pourrait s’annuler sur le bord.</translation>
    </message>
    <message>
        <source>Near the present values, a pair of roots first crosses to the right at the critical delay below.</source>
        <translation>Près des valeurs actuelles, une paire de racines passe pour la première fois à droite au retard critique ci-dessous.</translation>
    </message>
    <message>
        <source>Near the present values, it is stable exactly below this order.</source>
        <translation>Près des valeurs actuelles, il est stable si et seulement si l’ordre est inférieur à celui-ci.</translation>
    </message>
    <message>
        <source>Neimark–Sacker bifurcation</source>
        <translation>bifurcation de Neimark–Sacker</translation>
    </message>
    <message>
        <source>New infections enter %1. For these, the next-generation matrix is</source>
        <translation>Les nouvelles infections entrent dans %1. Pour ces compartiments, la matrice de nouvelle génération est</translation>
    </message>
    <message>
        <source>No bifurcation found (numerical)</source>
        <translation>Aucune bifurcation trouvée (numérique)</translation>
    </message>
    <message>
        <source>No bifurcation found, but the search is not complete (undecided)</source>
        <translation>Aucune bifurcation trouvée, mais la recherche est incomplète (indéterminé)</translation>
    </message>
    <message>
        <source>No bifurcation was found for %1 (numerical).</source>
        <translation>Aucune bifurcation n’a été trouvée pour %1 (numérique).</translation>
    </message>
    <message>
        <source>No bifurcation was found for %1, but the search is not complete (undecided).</source>
        <translation>Aucune bifurcation n’a été trouvée pour %1, mais la recherche est incomplète (indéterminé).</translation>
    </message>
    <message>
        <source>No closed form was found. They satisfy</source>
        <translation>Aucune forme explicite n’a été trouvée. Ils vérifient</translation>
    </message>
    <message>
        <source>No equilibrium (numerical)</source>
        <translation>Aucun équilibre (numérique)</translation>
    </message>
    <message>
        <source>No equilibrium (proved)</source>
        <translation>Aucun équilibre (prouvé)</translation>
    </message>
    <message>
        <source>No equilibrium found, but the search could not rule one out (undecided)</source>
        <translation>Aucun équilibre trouvé, mais la recherche n’a pas pu exclure qu’il en existe (indéterminé)</translation>
    </message>
    <message>
        <source>No formula was found for %1 at these values.</source>
        <translation>Aucune formule n’a été trouvée pour %1 à ces valeurs.</translation>
    </message>
    <message>
        <source>No isolated cycle found (numerical)</source>
        <translation>Aucun cycle limite trouvé (numérique)</translation>
    </message>
    <message>
        <source>No isolated periodic orbit found (numerical)</source>
        <translation>Aucune orbite périodique isolée trouvée (numériquement)</translation>
    </message>
    <message>
        <source>No legend</source>
        <translation>Sans légende</translation>
    </message>
    <message>
        <source>No orbit keeps returning to the section.</source>
        <translation>Aucune orbite ne revient indéfiniment sur la section.</translation>
    </message>
    <message>
        <source>No other cycle lies in the range (proved)</source>
        <translation>Le domaine ne contient aucun autre cycle (prouvé)</translation>
    </message>
    <message>
        <source>No other equilibrium is free of negative populations (proved)</source>
        <translation>Tout autre équilibre a une population négative (prouvé)</translation>
    </message>
    <message>
        <source>No other orbit near %2 keeps %1 constant, so %2 is asymptotically stable (LaSalle).</source>
        <translation>%1 n’est constante sur aucune autre orbite voisine de %2 ; donc %2 est asymptotiquement stable (LaSalle).</translation>
    </message>
    <message>
        <source>No other orbit near %2 stays in the following set, where %1 does not fall, so %2 is asymptotically stable (LaSalle).</source>
        <translation>Aucune autre orbite voisine de %2 ne reste dans l’ensemble suivant, où la dérivée de %1 s’annule ; donc %2 est asymptotiquement stable (LaSalle).</translation>
    </message>
    <message>
        <source>No parameter has a measurable effect on %1.</source>
        <translation>Aucun paramètre n’a d’effet mesurable sur %1.</translation>
    </message>
    <message>
        <source>No proof of global stability was found.</source>
        <translation>Aucune preuve de stabilité globale n’a été trouvée.</translation>
    </message>
    <message>
        <source>No stable equilibrium was found at which %1 takes anything.</source>
        <translation>Aucun équilibre stable où %1 prélève quelque chose n’a été trouvé.</translation>
    </message>
    <message>
        <source>No value of %1 was found at which %2 passes 1, so there is no direction to give.</source>
        <translation>Aucune valeur de %1 n’a été trouvée où %2 franchit 1 : il n’y a donc pas de sens de bifurcation à donner.</translation>
    </message>
    <message>
        <source>No values nearby fit better than these (numerical):</source>
        <translation>Aucune valeur voisine ne s’ajuste mieux que celles-ci (numérique) :</translation>
    </message>
    <message>
        <source>None of these formulas can be drawn.</source>
        <translation>Aucune de ces formules ne peut être tracée.</translation>
    </message>
    <message>
        <source>Not settled: %1.</source>
        <translation>Région non tranchée : %1.</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Isoclines</translation>
    </message>
    <message>
        <source>Numbered regions</source>
        <translation>Régions numérotées</translation>
    </message>
    <message>
        <source>Ochre</source>
        <translation>Ocre</translation>
    </message>
    <message>
        <source>Of %1 descents from different values, %2 ended this low.</source>
        <translation>Sur %1 descentes depuis des valeurs différentes, %2 sont arrivées aussi bas.</translation>
    </message>
    <message>
        <source>Only a combination can be known: %1.</source>
        <translation>Seule une combinaison peut être connue : %1.</translation>
    </message>
    <message>
        <source>Only cycles that attract were sought.</source>
        <translation>Seuls les cycles attractifs ont été cherchés.</translation>
    </message>
    <message>
        <source>Only the linearisation has a centre: Lyapunov coefficient %1, the first that is not zero, is negative, so orbits spiral in, very slowly.</source>
        <translation>Seul le linéarisé a un centre : le coefficient de Lyapunov d’ordre %1, le premier non nul, est négatif, donc les orbites s’approchent très lentement en spirale.</translation>
    </message>
    <message>
        <source>Only the linearisation has a centre: Lyapunov coefficient %1, the first that is not zero, is positive, so orbits spiral out, very slowly.</source>
        <translation>Seul le linéarisé a un centre : le coefficient de Lyapunov d’ordre %1, le premier non nul, est positif, donc les orbites s’éloignent très lentement en spirale.</translation>
    </message>
    <message>
        <source>Only the linearisation has a centre: the first Lyapunov coefficient is negative, so orbits spiral in, slowly.</source>
        <translation>Seul le linéarisé a un centre : le premier coefficient de Lyapunov est négatif, donc les orbites s’approchent lentement en spirale.</translation>
    </message>
    <message>
        <source>Only the linearisation has a centre: the first Lyapunov coefficient is positive, so orbits spiral out, slowly.</source>
        <translation>Seul le linéarisé a un centre : le premier coefficient de Lyapunov est positif, donc les orbites s’éloignent lentement en spirale.</translation>
    </message>
    <message>
        <source>Only the selected equilibrium</source>
        <translation>Seulement l’équilibre choisi</translation>
    </message>
    <message>
        <source>Optimal control</source>
        <translation>Contrôle optimal</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Orbit diagram</source>
        <translation>Diagramme des orbites</translation>
    </message>
    <message>
        <source>Orbit from %1</source>
        <translation>Orbite issue de %1</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Orbites</translation>
    </message>
    <message>
        <source>Orbits approach the region where %1, near which this function falls exponentially:</source>
        <translation>Les orbites s’approchent de la région où %1, près de laquelle la fonction suivante décroît exponentiellement :</translation>
    </message>
    <message>
        <source>Orbits are integrated by the Dormand–Prince pair of orders 5 and 4, or by backward differentiation formulas once they turn stiff. The relative tolerance on each step is %1.</source>
        <translation>Les orbites sont intégrées par la méthode de Dormand–Prince d’ordres 5 et 4, ou par des formules de différentiation rétrograde dès que le problème devient raide. La tolérance relative par pas est %1.</translation>
    </message>
    <message>
        <source>Orbits are integrated by the Dormand–Prince pair on its own dense output, with steps that end at the breakpoints. Unstable characteristic roots are counted by the argument principle.</source>
        <translation>Les orbites sont intégrées par la paire de Dormand–Prince avec sa propre sortie dense, les pas s’arrêtant aux points de rupture. Les racines caractéristiques instables sont comptées par le principe de l’argument.</translation>
    </message>
    <message>
        <source>Orbits backward in time</source>
        <translation>Orbites en temps rétrograde</translation>
    </message>
    <message>
        <source>Orbits do leave it across the range’s edge, as at %1.</source>
        <translation>Des orbites en sortent cependant par le bord du domaine, par exemple en %1.</translation>
    </message>
    <message>
        <source>Orbits go round the point and a reflection reverses the flow, so they close: a true centre.</source>
        <translation>Les orbites tournent autour du point et une symétrie renverse le flot ; elles sont donc fermées : c’est un vrai centre.</translation>
    </message>
    <message>
        <source>Orbits go round the point and an integrating factor gives a first integral, so they close: a true centre.</source>
        <translation>Les orbites tournent autour du point et un facteur intégrant fournit une intégrale première ; elles sont donc fermées : c’est un vrai centre.</translation>
    </message>
    <message>
        <source>Orbits go round the point and the flow is Hamiltonian, so they close: a true centre.</source>
        <translation>Les orbites tournent autour du point et le système est hamiltonien ; elles sont donc fermées : c’est un vrai centre.</translation>
    </message>
    <message>
        <source>Orbits run from %1 to %2</source>
        <translation>Les orbites sont tracées de %1 à %2</translation>
    </message>
    <message>
        <source>Orbits run to %1</source>
        <translation>Les orbites sont tracées jusqu’à %1</translation>
    </message>
    <message>
        <source>Orbits start from %1 and run to %2</source>
        <translation>Les orbites sont issues de %1, et tracées jusqu’à %2</translation>
    </message>
    <message>
        <source>Orbits suggest another cycle, which could not be confirmed</source>
        <translation>Les orbites suggèrent un autre cycle, qui n’a pas pu être confirmé</translation>
    </message>
    <message>
        <source>Orbits that start positive stay so, and approach the region where %1 (proved).</source>
        <translation>Les orbites strictement positives au départ le restent, et s’approchent de la région où %1 (démontré).</translation>
    </message>
    <message>
        <source>Other equilibria</source>
        <translation>Autres équilibres</translation>
    </message>
    <message>
        <source>Other equilibria may lie closer to it than can be told apart, and they may be unstable.</source>
        <translation>D’autres équilibres, peut-être instables, peuvent en être trop proches pour qu’on les distingue.</translation>
    </message>
    <message>
        <source>Others satisfy</source>
        <translation>D’autres vérifient</translation>
    </message>
    <message>
        <source>Over the spans</source>
        <translation>Sur les intervalles</translation>
    </message>
    <message>
        <source>Pale curves continue the orbits backward in time</source>
        <translation>Les courbes pâles prolongent les orbites dans le passé</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Parameters: %1</source>
        <translation>Paramètres : %1</translation>
    </message>
    <message>
        <source>Partial rank correlation</source>
        <translation>Corrélation partielle des rangs</translation>
    </message>
    <message>
        <source>Paths are exact, by the next reaction method, from the seed %1.</source>
        <translation>Les trajectoires sont exactes, par la méthode de la prochaine réaction, avec la graine %1.</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Period %1.</source>
        <translation>Période %1.</translation>
    </message>
    <message>
        <source>Period %1; each turn is %2 times the last.</source>
        <translation>Période %1 ; l’amplitude est multipliée par %2 à chaque tour.</translation>
    </message>
    <message>
        <source>Period %1; each turn is %2% larger than the last.</source>
        <translation>Période %1 ; l’amplitude augmente de %2 % à chaque tour.</translation>
    </message>
    <message>
        <source>Period %1; each turn is %2% smaller than the last.</source>
        <translation>Période %1 ; l’amplitude diminue de %2 % à chaque tour.</translation>
    </message>
    <message>
        <source>Periods and chaos</source>
        <translation>Périodes et chaos</translation>
    </message>
    <message>
        <source>Periods up to %1 were sought, and longer ones that attract.</source>
        <translation>Les périodes ont été cherchées jusqu’à %1, et au-delà pour les orbites attractives.</translation>
    </message>
    <message>
        <source>Periods up to %1 were sought.</source>
        <translation>Les périodes ont été cherchées jusqu’à %1.</translation>
    </message>
    <message>
        <source>Phase line</source>
        <translation>Droite de phase</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Plan de phase</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rose</translation>
    </message>
    <message>
        <source>Poincaré section</source>
        <translation>Section de Poincaré</translation>
    </message>
    <message>
        <source>Poisson counts</source>
        <translation>Comptages de Poisson</translation>
    </message>
    <message>
        <source>Pontryagin’s Conditions</source>
        <translation>Conditions de Pontryagin</translation>
    </message>
    <message>
        <source>Pontryagin’s conditions</source>
        <translation>Conditions de Pontryagin</translation>
    </message>
    <message>
        <source>Positive orthant</source>
        <translation>Invariance de l’orthant positif</translation>
    </message>
    <message>
        <source>Present against past</source>
        <translation>Présent et passé</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projection</translation>
    </message>
    <message>
        <source>Rank correlations</source>
        <translation>Corrélations de rang</translation>
    </message>
    <message>
        <source>Read as products: %1</source>
        <translation>Lire comme des produits : %1</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Régime</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Régimes</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Le supprimer</translation>
    </message>
    <message>
        <source>Reproduction Number</source>
        <translation>Nombre de reproduction</translation>
    </message>
    <message>
        <source>Reproduction number</source>
        <translation>Nombre de reproduction</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Résidus</translation>
    </message>
    <message>
        <source>Return map</source>
        <translation>Application de premier retour</translation>
    </message>
    <message>
        <source>Right at the present values, but not in general. Wrong at %1:</source>
        <translation>Juste pour les valeurs actuelles, mais pas en général. Fausse pour %1 :</translation>
    </message>
    <message>
        <source>Routh–Hurwitz Conditions</source>
        <translation>Conditions de Routh–Hurwitz</translation>
    </message>
    <message>
        <source>Routh–Hurwitz conditions</source>
        <translation>Conditions de Routh–Hurwitz</translation>
    </message>
    <message>
        <source>Runge–Kutta 4</source>
        <translation>Runge–Kutta 4</translation>
    </message>
    <message>
        <source>R₀ as the horizontal axis</source>
        <translation>R₀ en abscisse</translation>
    </message>
    <message>
        <source>R₀ does not keep rising, or keep falling, with %1 over its span</source>
        <translation>R₀ ne varie pas de façon strictement monotone avec %1 sur son intervalle</translation>
    </message>
    <message>
        <source>SBML’s package “%1” is not read</source>
        <translation>l’extension SBML « %1 » n’est pas lue</translation>
    </message>
    <message>
        <source>SBML’s “%1” is not read</source>
        <translation>l’élément SBML « %1 » n’est pas lu</translation>
    </message>
    <message>
        <source>Schemes</source>
        <translation>Schémas</translation>
    </message>
    <message>
        <source>Second axis</source>
        <translation>Deuxième axe</translation>
    </message>
    <message>
        <source>Select an equilibrium to see why it has its type. Double-click renames it.</source>
        <translation>Choisissez un équilibre pour voir ce qui en fixe la nature. Un double clic le renomme.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Sensitivity of</source>
        <translation>Sensibilité de</translation>
    </message>
    <message>
        <source>Separatrices</source>
        <translation>Séparatrices</translation>
    </message>
    <message>
        <source>Several views</source>
        <translation>Plusieurs vues</translation>
    </message>
    <message>
        <source>Shade by the signs of the rates</source>
        <translation>Colorer selon le signe des dérivées</translation>
    </message>
    <message>
        <source>Shadows on the floor</source>
        <translation>Ombres au sol</translation>
    </message>
    <message>
        <source>Share (numerical)</source>
        <translation>Part (numérique)</translation>
    </message>
    <message>
        <source>Share at 0</source>
        <translation>Proportion à 0</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Bleu ciel</translation>
    </message>
    <message>
        <source>Slice at</source>
        <translation>Coupe en</translation>
    </message>
    <message>
        <source>Slope field</source>
        <translation>Champ de pentes</translation>
    </message>
    <message>
        <source>So %2 is stable; this does not show that it attracts.</source>
        <translation>Donc %2 est stable ; cela ne montre pas qu’il est attractif.</translation>
    </message>
    <message>
        <source>So %2 is unstable.</source>
        <translation>Donc %2 est instable.</translation>
    </message>
    <message>
        <source>So no orbit leaves it.</source>
        <translation>Aucune orbite n’en sort donc.</translation>
    </message>
    <message>
        <source>So no variable turns negative while the orbit stays in this range.</source>
        <translation>Aucune variable ne devient donc négative tant que l’orbite reste dans ce domaine.</translation>
    </message>
    <message>
        <source>So no variable turns negative.</source>
        <translation>Aucune variable ne devient donc négative.</translation>
    </message>
    <message>
        <source>So slow a spiral is easily taken for a cycle.</source>
        <translation>Une spirale aussi lente se confond aisément avec un cycle.</translation>
    </message>
    <message>
        <source>Sobol’s indices</source>
        <translation>Indices de Sobol</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>Some multipliers have a modulus above 1, so most nearby orbits move away.</source>
        <translation>Certains multiplicateurs sont de module supérieur à 1 : la plupart des orbites voisines s’éloignent.</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Speed of crossing</source>
        <translation>Vitesse de traversée</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilité</translation>
    </message>
    <message>
        <source>Stability is proved by enclosing the signs of those real parts or, where one is exactly zero, from the nonlinear terms on the centre manifold.</source>
        <translation>La stabilité est prouvée en encadrant les signes de ces parties réelles ou, lorsque l’une d’elles est exactement nulle, à partir des termes non linéaires sur la variété centrale.</translation>
    </message>
    <message>
        <source>Stack unlike scales</source>
        <translation>Empiler les échelles différentes</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erreur type</translation>
    </message>
    <message>
        <source>Start an orbit to compare the schemes on it.</source>
        <translation>Lancez une orbite pour y comparer les schémas.</translation>
    </message>
    <message>
        <source>Start an orbit to see it against time.</source>
        <translation>Lancez une orbite pour suivre son évolution dans le temps.</translation>
    </message>
    <message>
        <source>Start an orbit to see its section.</source>
        <translation>Lancez une orbite pour voir sa section.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>States to show</source>
        <translation>États à afficher</translation>
    </message>
    <message>
        <source>Steady states are found by exact elimination where that is feasible, or else by subdivision in interval arithmetic with Krawczyk’s test.</source>
        <translation>Les états stationnaires sont obtenus par élimination exacte lorsque c’est possible, et sinon par subdivision en arithmétique d’intervalles avec le test de Krawczyk.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Table of Bifurcations</source>
        <translation>Tableau des bifurcations</translation>
    </message>
    <message>
        <source>Table of Cycles</source>
        <translation>Tableau des cycles</translation>
    </message>
    <message>
        <source>Table of Equilibria</source>
        <translation>Tableau des équilibres</translation>
    </message>
    <message>
        <source>Table of Estimates</source>
        <translation>Tableau des estimations</translation>
    </message>
    <message>
        <source>Table of Many Runs</source>
        <translation>Tableau des réalisations</translation>
    </message>
    <message>
        <source>Table of Parameters</source>
        <translation>Tableau des paramètres</translation>
    </message>
    <message>
        <source>Table of Strategies</source>
        <translation>Tableau des stratégies</translation>
    </message>
    <message>
        <source>That effort is at an end of its slider.</source>
        <translation>Cet effort se trouve à une extrémité de son curseur.</translation>
    </message>
    <message>
        <source>That is, wherever %1 exists with the signs that it has now, at %2.</source>
        <translation>Cela s’entend partout où %1 existe avec les signes qu’il a actuellement, en %2.</translation>
    </message>
    <message>
        <source>The Hamiltonian bends the other way in %1, so its optimum is at a bound.</source>
        <translation>Le hamiltonien a la courbure opposée en %1 ; son optimum est donc à une borne.</translation>
    </message>
    <message>
        <source>The Jacobian is</source>
        <translation>La matrice jacobienne est</translation>
    </message>
    <message>
        <source>The Jacobian is a negative multiple of the identity: orbits come in from all sides.</source>
        <translation>La jacobienne est un multiple négatif de l’identité : les orbites arrivent de toutes les directions.</translation>
    </message>
    <message>
        <source>The Jacobian is a positive multiple of the identity: orbits leave to all sides.</source>
        <translation>La jacobienne est un multiple positif de l’identité : les orbites partent dans toutes les directions.</translation>
    </message>
    <message>
        <source>The Jacobian is too large to print in letters.</source>
        <translation>La matrice jacobienne est trop volumineuse pour être écrite sous forme littérale.</translation>
    </message>
    <message>
        <source>The Kaplan–Yorke dimension is %1.</source>
        <translation>La dimension de Kaplan–Yorke vaut %1.</translation>
    </message>
    <message>
        <source>The System</source>
        <translation>Le système</translation>
    </message>
    <message>
        <source>The adjoint equations are</source>
        <translation>Les équations adjointes sont</translation>
    </message>
    <message>
        <source>The algebra grew too large to finish, so there may be other equilibria.</source>
        <translation>Les calculs sont devenus trop volumineux pour aboutir : il peut y avoir d’autres équilibres.</translation>
    </message>
    <message>
        <source>The algebra grew too large to finish.</source>
        <translation>Le calcul formel est devenu trop lourd pour aboutir.</translation>
    </message>
    <message>
        <source>The best fit that was found (numerical):</source>
        <translation>Meilleur ajustement trouvé (numérique) :</translation>
    </message>
    <message>
        <source>The characteristic equation is</source>
        <translation>L’équation caractéristique s’écrit</translation>
    </message>
    <message>
        <source>The characteristic polynomial has the factor</source>
        <translation>Le polynôme caractéristique admet le facteur</translation>
    </message>
    <message>
        <source>The characteristic polynomial is</source>
        <translation>Le polynôme caractéristique est</translation>
    </message>
    <message>
        <source>The controls are constant on 512 intervals or more, and are optimised by L-BFGS from several guesses, with the exact gradient of the Runge–Kutta scheme. The Hamiltonian is then compared with its best value over the controls at each time.</source>
        <translation>Les contrôles sont constants sur 512 intervalles ou plus, et optimisés par L-BFGS à partir de plusieurs essais, avec le gradient exact du schéma de Runge–Kutta. Le hamiltonien est ensuite comparé, à chaque instant, à sa meilleure valeur sur les contrôles.</translation>
    </message>
    <message>
        <source>The counts scatter %1 times as much as Poisson’s law allows, and the errors are widened for that.</source>
        <translation>Les comptages sont %1 fois plus dispersés que ne le permet la loi de Poisson, et les erreurs sont élargies d’autant.</translation>
    </message>
    <message>
        <source>The derivatives are Caputo’s. Orbits are integrated by the product trapezoidal rule, with adaptive steps.</source>
        <translation>Les dérivées sont celles de Caputo. Les orbites sont intégrées par la méthode des trapèzes produit, à pas adaptatif.</translation>
    </message>
    <message>
        <source>The deviance is %1, over %2 counts.</source>
        <translation>La déviance vaut %1, sur %2 comptages.</translation>
    </message>
    <message>
        <source>The eigenvalues are purely imaginary, so only the linearisation is known to be a centre: the nonlinear terms may still attract or repel.</source>
        <translation>Les valeurs propres sont imaginaires pures : on sait seulement que le système linéarisé est un centre, et les termes non linéaires peuvent encore attirer ou repousser.</translation>
    </message>
    <message>
        <source>The eigenvalues are real and of both signs: orbits approach along some directions and leave along others.</source>
        <translation>Les valeurs propres sont réelles et de signes opposés : les orbites s’approchent selon certaines directions et s’éloignent selon d’autres.</translation>
    </message>
    <message>
        <source>The elasticities of %1 are</source>
        <translation>Les élasticités de %1 sont</translation>
    </message>
    <message>
        <source>The equations are Itô’s. Paths take fixed steps, with Maruyama’s rule for the noise, from the seed %1.</source>
        <translation>Les équations sont celles d’Itô. Les trajectoires avancent à pas fixe, le bruit étant traité par la méthode de Maruyama, avec la graine %1.</translation>
    </message>
    <message>
        <source>The equilibrium %2 is only numerical, so nothing can be proved of it.</source>
        <translation>L’équilibre %2 n’est connu que numériquement : on ne peut rien prouver à son sujet.</translation>
    </message>
    <message>
        <source>The equilibrium there is %1.</source>
        <translation>L’équilibre y est %1.</translation>
    </message>
    <message>
        <source>The fit did not converge: the cost was still falling, so no estimate is given.</source>
        <translation>L’ajustement n’a pas convergé : le coût baissait encore, et aucune estimation n’est donc donnée.</translation>
    </message>
    <message>
        <source>The fit did not converge: these values are the best that were found.</source>
        <translation>L’ajustement n’a pas convergé : ces valeurs sont les meilleures trouvées.</translation>
    </message>
    <message>
        <source>The flow follows or enters across every edge of the range.</source>
        <translation>Sur chaque bord du domaine, le champ est tangent ou rentrant.</translation>
    </message>
    <message>
        <source>The flow follows or enters across the region’s boundary.</source>
        <translation>Sur le bord de la région, le champ est tangent ou rentrant.</translation>
    </message>
    <message>
        <source>The flow leaves at %3.</source>
        <translation>Le champ est sortant en %3.</translation>
    </message>
    <message>
        <source>The forcing has the period %1.</source>
        <translation>Le forçage est de période %1.</translation>
    </message>
    <message>
        <source>The gradient vanishes on the boundary at %3, so the derivative there says nothing of the flow.</source>
        <translation>Le gradient s’annule sur le bord en %3 ; la dérivée n’y dit donc rien du flot.</translation>
    </message>
    <message>
        <source>The greatest yield at a stable equilibrium is %1, at %2 (numerical).</source>
        <translation>Le rendement maximal à un équilibre stable vaut %1, pour %2 (numérique).</translation>
    </message>
    <message>
        <source>The inequality holds.</source>
        <translation>L’inégalité est vraie.</translation>
    </message>
    <message>
        <source>The infection persists uniformly: in the long run %1 stays above one positive level, from all positive starts (proved).</source>
        <translation>L’infection persiste uniformément : à long terme, %1 reste au-dessus d’un même seuil positif, pour tout départ strictement positif (démontré).</translation>
    </message>
    <message>
        <source>The leading terms of the rates bring every nearby orbit in, slowly.</source>
        <translation>Les termes dominants du champ ramènent lentement toute orbite voisine.</translation>
    </message>
    <message>
        <source>The leading terms of the rates carry an orbit away from the point.</source>
        <translation>Les termes dominants du champ éloignent une orbite du point.</translation>
    </message>
    <message>
        <source>The leading terms of the rates make orbits spiral in, slowly.</source>
        <translation>Sous l’effet des termes dominants du champ, les orbites s’approchent lentement en spirale.</translation>
    </message>
    <message>
        <source>The leading terms of the rates make orbits spiral out, slowly.</source>
        <translation>Sous l’effet des termes dominants du champ, les orbites s’éloignent lentement en spirale.</translation>
    </message>
    <message>
        <source>The leading terms of the rates make the distance to the point fall along every nearby orbit.</source>
        <translation>Les termes dominants du champ font décroître la distance au point le long de toute orbite voisine.</translation>
    </message>
    <message>
        <source>The leading terms of the rates make the distance to the point rise along every nearby orbit.</source>
        <translation>Les termes dominants du champ font croître la distance au point le long de toute orbite voisine.</translation>
    </message>
    <message>
        <source>The map is iterated in double precision.</source>
        <translation>L’application est itérée en double précision.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>The model's own %1 differs: it is %2.</source>
        <translation>Le %1 défini dans le modèle est différent : il vaut %2.</translation>
    </message>
    <message>
        <source>The model's own %1 has the same value.</source>
        <translation>Le %1 défini dans le modèle a la même valeur.</translation>
    </message>
    <message>
        <source>The model's own %1 is %2, the square of this one, and passes 1 with it.</source>
        <translation>Le %1 défini dans le modèle vaut %2, le carré de celui-ci, et franchit 1 en même temps.</translation>
    </message>
    <message>
        <source>The model's own %1 is %2. It is another number, which passes 1 at the same %3.</source>
        <translation>Le %1 du modèle vaut %2. C’est un autre nombre, qui franchit 1 pour la même valeur de %3.</translation>
    </message>
    <message>
        <source>The motion from %1 is %2 (numerical).</source>
        <translation>Le mouvement issu de %1 est %2 (numérique).</translation>
    </message>
    <message>
        <source>The nearest true one: %1.</source>
        <translation>Formule exacte la plus proche : %1.</translation>
    </message>
    <message>
        <source>The non-zero entries of the Jacobian are</source>
        <translation>Les coefficients non nuls de la matrice jacobienne sont</translation>
    </message>
    <message>
        <source>The orbit is that of the first start, up to the time %1.</source>
        <translation>L’orbite est celle de la première condition initiale, jusqu’à l’instant %1.</translation>
    </message>
    <message>
        <source>The orbit starts from %1 and runs to %2</source>
        <translation>L’orbite est issue de %1 et tracée jusqu’à %2</translation>
    </message>
    <message>
        <source>The orbits drawn use the method that the model names, %1, with the step %2.</source>
        <translation>Les orbites tracées sont calculées par la méthode que nomme le modèle, %1, avec le pas %2.</translation>
    </message>
    <message>
        <source>The orbits drawn use the method that the model names, %1.</source>
        <translation>Les orbites tracées sont calculées par la méthode que nomme le modèle, %1.</translation>
    </message>
    <message>
        <source>The other entries are zero.</source>
        <translation>Les autres coefficients sont nuls.</translation>
    </message>
    <message>
        <source>The others are too negative to measure.</source>
        <translation>Les autres sont trop négatifs pour être mesurés.</translation>
    </message>
    <message>
        <source>The periodic orbits of a map or a forced model are found by Newton’s method on its return map. Those of a delay equation are where long orbits settle.</source>
        <translation>Les orbites périodiques d’une application ou d’un modèle forcé sont obtenues par la méthode de Newton sur l’application de retour. Celles d’une équation à retard sont les limites de longues orbites.</translation>
    </message>
    <message>
        <source>The portraits are for %1 = %2.</source>
        <translation>Les portraits correspondent à %1 = %2.</translation>
    </message>
    <message>
        <source>The present values are not a best fit.</source>
        <translation>Les valeurs actuelles ne sont pas un meilleur ajustement.</translation>
    </message>
    <message>
        <source>The present values are special: they have equilibria that these formulas do not give.</source>
        <translation>Les valeurs actuelles sont particulières : elles donnent des équilibres que ces formules ne décrivent pas.</translation>
    </message>
    <message>
        <source>The range is %1.</source>
        <translation>Le domaine est %1.</translation>
    </message>
    <message>
        <source>The rate falls through zero here, so nearby solutions approach.</source>
        <translation>La dérivée s’annule ici en décroissant : les solutions voisines s’approchent.</translation>
    </message>
    <message>
        <source>The rate rises through zero here, so nearby solutions move away.</source>
        <translation>La dérivée s’annule ici en croissant : les solutions voisines s’éloignent.</translation>
    </message>
    <message>
        <source>The rates are not rational in the variables, so no closed forms are sought.</source>
        <translation>Les équations ne sont pas rationnelles en les variables : aucune forme explicite n’est recherchée.</translation>
    </message>
    <message>
        <source>The rates have no derivative here, so there is no linearisation to go by.</source>
        <translation>Le champ n’est pas différentiable en ce point, et ne peut donc pas y être linéarisé.</translation>
    </message>
    <message>
        <source>The rates may not be Lipschitz, so an orbit could still slip out where the flow only follows.</source>
        <translation>Le champ n’est peut-être pas lipschitzien : une orbite pourrait encore sortir là où il est seulement tangent.</translation>
    </message>
    <message>
        <source>The real parts have both signs and one pair is complex: orbits spiral past and leave.</source>
        <translation>Les parties réelles prennent les deux signes et deux valeurs propres sont complexes conjuguées : les orbites passent en spirale, puis s’éloignent.</translation>
    </message>
    <message>
        <source>The region’s boundary does not meet the range.</source>
        <translation>Le bord de la région ne rencontre pas le domaine.</translation>
    </message>
    <message>
        <source>The reproduction number is the spectral radius of the next-generation matrix of van den Driessche and Watmough.</source>
        <translation>Le nombre de reproduction est le rayon spectral de la matrice de nouvelle génération de van den Driessche et Watmough.</translation>
    </message>
    <message>
        <source>The results come from %1. “Proved” means shown by interval arithmetic or exact algebra, for the exact decimals given; “numerical”, that a floating-point method met its tolerance; “undecided”, neither. Numbers are rounded to five significant digits.</source>
        <translation>Ces résultats ont été obtenus avec %1. Un résultat est « prouvé » lorsqu’il est établi par l’arithmétique d’intervalles ou par le calcul exact, pour les valeurs décimales exactes indiquées ; « numérique » lorsqu’une méthode en virgule flottante a atteint sa tolérance ; « indéterminé » sinon. Les nombres sont arrondis à cinq chiffres significatifs.</translation>
    </message>
    <message>
        <source>The search cannot show that there is no other cycle.</source>
        <translation>La recherche ne permet pas d’exclure l’existence d’autres cycles.</translation>
    </message>
    <message>
        <source>The search could not follow every orbit to its end, so it may miss a cycle</source>
        <translation>La recherche n’a pas pu suivre toutes les orbites jusqu’au bout ; un cycle a pu lui échapper</translation>
    </message>
    <message>
        <source>The search covers %1.</source>
        <translation>La recherche porte sur %1.</translation>
    </message>
    <message>
        <source>The search did not converge: the best control that was found gives %1, but it is not shown to be optimal.</source>
        <translation>La recherche n’a pas convergé : le meilleur contrôle trouvé donne %1, mais rien ne montre qu’il soit optimal.</translation>
    </message>
    <message>
        <source>The sign could not be settled near %3. No counterexample was found.</source>
        <translation>Le signe n’a pas pu être établi près de %3. Aucun contre-exemple n’a été trouvé.</translation>
    </message>
    <message>
        <source>The sign of %1 does not matter.</source>
        <translation>Le signe de %1 est indifférent.</translation>
    </message>
    <message>
        <source>The squared residuals of the logarithms sum to %1, over %2 values.</source>
        <translation>La somme des carrés des résidus des logarithmes vaut %1, sur %2 valeurs.</translation>
    </message>
    <message>
        <source>The squared residuals sum to %1, over %2 values.</source>
        <translation>La somme des carrés des résidus vaut %1, sur %2 valeurs.</translation>
    </message>
    <message>
        <source>The study has no claims, and no standard one was proved. See “phaselab check --help”.</source>
        <translation>L’étude ne contient aucun énoncé, et aucun énoncé usuel n’a été prouvé. Voir « phaselab check --help ».</translation>
    </message>
    <message>
        <source>The system is</source>
        <translation>Le système s’écrit</translation>
    </message>
    <message>
        <source>Theorem. There is a Hopf bifurcation within these bounds: one simple pair of eigenvalues crosses the imaginary axis, and no other lies on it.</source>
        <translation>Théorème. Une bifurcation de Hopf a lieu dans ces bornes : une paire simple de valeurs propres traverse l’axe imaginaire, et aucune autre ne s’y trouve.</translation>
    </message>
    <message>
        <source>Theorem. There is a periodic orbit with a point and a least period within these bounds.</source>
        <translation>Théorème. Il existe une orbite périodique dont un point et la plus petite période sont dans ces bornes.</translation>
    </message>
    <message>
        <source>Theorem. Two equilibria meet in a quadratic fold within these bounds.</source>
        <translation>Théorème. Deux équilibres se rejoignent en un pli quadratique, dans ces bornes.</translation>
    </message>
    <message>
        <source>There is no equilibrium, except perhaps at special values of the parameters.</source>
        <translation>Il n’y a pas d’équilibre, sauf peut-être pour des valeurs particulières des paramètres.</translation>
    </message>
    <message>
        <source>There is no error to measure: the orbit stops early, or no scheme misses it.</source>
        <translation>Il n’y a pas d’erreur à mesurer : l’orbite s’arrête trop tôt, ou aucun schéma ne s’en écarte.</translation>
    </message>
    <message>
        <source>There is no isolated equilibrium with a linearisation to show.</source>
        <translation>Aucun équilibre isolé n’a de linéarisation à montrer.</translation>
    </message>
    <message>
        <source>There is no other equilibrium anywhere (proved)</source>
        <translation>Il n’existe aucun autre équilibre (prouvé)</translation>
    </message>
    <message>
        <source>These are the mean rates of random jumps.</source>
        <translation>Ce sont les taux moyens de sauts aléatoires.</translation>
    </message>
    <message>
        <source>These standard claims were tried unasked, and hold.</source>
        <translation>Ces énoncés classiques ont été essayés d’office, et sont vrais.</translation>
    </message>
    <message>
        <source>These tables are numerical. A dash marks an equilibrium that was not found, or has a negative population. One that is out of range left the search and may still exist.</source>
        <translation>Ces tableaux sont numériques. Un tiret désigne un équilibre qui n’a pas été trouvé, ou dont une population est négative. Un équilibre « hors du domaine » est sorti de la zone de recherche ; il peut encore exister.</translation>
    </message>
    <message>
        <source>They satisfy</source>
        <translation>Ils vérifient</translation>
    </message>
    <message>
        <source>This divergence is 0 throughout, which excludes no cycle: %1 is an integrating factor.</source>
        <translation>Cette divergence est identiquement nulle, ce qui n’exclut aucun cycle : %1 est un facteur intégrant.</translation>
    </message>
    <message>
        <source>This function falls exponentially:</source>
        <translation>La fonction suivante décroît exponentiellement :</translation>
    </message>
    <message>
        <source>This is the effective number at the first start, whose infected are left out. In a wholly susceptible population it can be larger.</source>
        <translation>C’est le nombre effectif pour la première condition initiale, privée de ses infectés. Dans une population entièrement saine, il peut être plus grand.</translation>
    </message>
    <message>
        <source>This switching function gives %1 where it is positive, and %2 where it is negative.</source>
        <translation>Cette fonction de commutation donne %1 là où elle est positive, et %2 là où elle est négative.</translation>
    </message>
    <message>
        <source>This view alone</source>
        <translation>Cette vue seule</translation>
    </message>
    <message>
        <source>This view at several values</source>
        <translation>Cette vue, pour plusieurs valeurs</translation>
    </message>
    <message>
        <source>This view is empty: %1.</source>
        <translation>Cette vue est vide : %1.</translation>
    </message>
    <message>
        <source>Those of longer cycles are in the report: %1 more.</source>
        <translation>Celles des cycles plus longs figurent dans le rapport : %1 de plus.</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Passe par</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>Évolution temporelle</translation>
    </message>
    <message>
        <source>To be maximised by %1:</source>
        <translation>À maximiser par %1 :</translation>
    </message>
    <message>
        <source>To be minimised by %1:</source>
        <translation>À minimiser par %1 :</translation>
    </message>
    <message>
        <source>To go on, choose Analysis ▸ Follow Branches Further.</source>
        <translation>Pour continuer, choisissez Analyse ▸ Prolonger les branches.</translation>
    </message>
    <message>
        <source>To go on, give --effort %1.</source>
        <translation>Pour continuer, indiquez --effort %1.</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>À droite</translation>
    </message>
    <message>
        <source>Too long to show: %1.</source>
        <translation>Trop long pour être affiché : %1.</translation>
    </message>
    <message>
        <source>Total index</source>
        <translation>Indice total</translation>
    </message>
    <message>
        <source>Totals are conserved. Those of the first start select %1, which is %2 within them (numerical)</source>
        <translation>Des totaux sont conservés. Ceux de la première condition initiale déterminent l’équilibre %1 ; à totaux fixés : %2 (numérique)</translation>
    </message>
    <message>
        <source>Trace–determinant</source>
        <translation>Trace–déterminant</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitoire</translation>
    </message>
    <message>
        <source>Translate it</source>
        <translation>Le traduire</translation>
    </message>
    <message>
        <source>Trapping range</source>
        <translation>Invariance du domaine</translation>
    </message>
    <message>
        <source>Trapping region</source>
        <translation>Région piégeante</translation>
    </message>
    <message>
        <source>Trying the standard claims…</source>
        <translation>Essai des énoncés classiques…</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Undecided: give every coordinate, so that it can be put into the equations.</source>
        <translation>Indéterminé : donnez toutes les coordonnées, afin de pouvoir les reporter dans les équations.</translation>
    </message>
    <message>
        <source>Undecided: it could not be solved for any parameter.</source>
        <translation>Indécis : l’inégalité n’a pu être résolue pour aucun paramètre.</translation>
    </message>
    <message>
        <source>Undecided: it is %1 times the effective number at the first start, as may be right for a wholly susceptible population. To check it, start with no infected.</source>
        <translation>Indécis : elle vaut %1 fois le nombre effectif au premier départ, ce qui peut être juste pour une population entièrement susceptible. Pour la vérifier, partez sans infectés.</translation>
    </message>
    <message>
        <source>Undecided: it is a bifurcation at the present values, but at others none was found there in the range.</source>
        <translation>Indéterminé : c’est une bifurcation pour les valeurs actuelles, mais aucune n’y a été trouvée pour d’autres valeurs.</translation>
    </message>
    <message>
        <source>Undecided: it is not defined at any of the values tried.</source>
        <translation>Indéterminé : elle n’est définie pour aucune des valeurs essayées.</translation>
    </message>
    <message>
        <source>Undecided: it solves the equations piece by piece, but may jump between the pieces.</source>
        <translation>Indéterminé : elle vérifie les équations par morceaux, mais peut être discontinue d’un morceau à l’autre.</translation>
    </message>
    <message>
        <source>Undecided: not every threshold is known in letters, and no bifurcation was found there in the range.</source>
        <translation>Indéterminé : tous les seuils ne sont pas connus sous forme littérale, et aucune bifurcation n’y a été trouvée dans le domaine.</translation>
    </message>
    <message>
        <source>Upright axis</source>
        <translation>Axe vertical</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Axe vertical</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violet</translation>
    </message>
    <message>
        <source>Warning on line %1:</source>
        <translation>Avertissement à la ligne %1 :</translation>
    </message>
    <message>
        <source>When %1:</source>
        <translation>Lorsque %1 :</translation>
    </message>
    <message>
        <source>Where an unknown is not identifiable, far other values fit as well: fix one, or observe more.</source>
        <translation>Quand une inconnue n’est pas identifiable, des valeurs très différentes s’ajustent aussi bien : fixez-en une, ou observez davantage.</translation>
    </message>
    <message>
        <source>Where it ends up is %1.</source>
        <translation>Son devenir est %1.</translation>
    </message>
    <message>
        <source>Where it stays at 0 the arc is singular, and its second derivative gives</source>
        <translation>Là où elle reste nulle, l’arc est singulier, et sa dérivée seconde donne</translation>
    </message>
    <message>
        <source>Where it stays at 0 the arc is singular.</source>
        <translation>Là où elle reste nulle, l’arc est singulier.</translation>
    </message>
    <message>
        <source>Wherever</source>
        <translation>Partout où</translation>
    </message>
    <message>
        <source>Wherever a variable is 0, its rate is not negative.</source>
        <translation>Partout où une variable est nulle, sa dérivée est positive ou nulle.</translation>
    </message>
    <message>
        <source>Whether the motion from %1 is chaotic is undecided: %2.</source>
        <translation>Le caractère chaotique du mouvement issu de %1 est indéterminé : %2.</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Avec %1</translation>
    </message>
    <message>
        <source>With f the field, this divergence is positive at %3 and negative at %4.</source>
        <translation>Si f désigne le champ, cette divergence est strictement positive en %3 et strictement négative en %4.</translation>
    </message>
    <message>
        <source>With f the field, this divergence keeps one sign and vanishes on no open set, so no closed orbit lies wholly there (Bendixson–Dulac).</source>
        <translation>Si f désigne le champ, cette divergence garde un signe constant et ne s’annule sur aucun ouvert : aucune orbite fermée n’y est donc entièrement contenue (Bendixson–Dulac).</translation>
    </message>
    <message>
        <source>With the same totals: %1</source>
        <translation>Avec les mêmes totaux : %1</translation>
    </message>
    <message>
        <source>With weights from the Perron vector, this function never rises (proved at the present values):</source>
        <translation>Pondérée par le vecteur de Perron, la fonction suivante ne croît jamais (démontré aux valeurs actuelles) :</translation>
    </message>
    <message>
        <source>With weights from the Perron vector, this function never rises where %1 (proved at the present values):</source>
        <translation>Pondérée par le vecteur de Perron, la fonction suivante ne croît jamais là où %1 (démontré aux valeurs actuelles) :</translation>
    </message>
    <message>
        <source>Without infection,</source>
        <translation>En l’absence d’infection,</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Écrire %1</translation>
    </message>
    <message>
        <source>Write * before “%1”</source>
        <translation>Écrire * devant « %1 »</translation>
    </message>
    <message>
        <source>Write exp</source>
        <translation>Écrire exp</translation>
    </message>
    <message>
        <source>Write exp for each e^</source>
        <translation>Écrire exp pour chaque e^</translation>
    </message>
    <message>
        <source>Wrong at %1:</source>
        <translation>Fausse pour %1 :</translation>
    </message>
    <message>
        <source>Wrong:</source>
        <translation>Fausse :</translation>
    </message>
    <message>
        <source>XPPAUT cannot read the formula from “%1” on</source>
        <translation>XPPAUT ne peut pas lire la formule à partir de « %1 »</translation>
    </message>
    <message>
        <source>XPPAUT compares before it adds or multiplies, so t-5&gt;0 is t-(5&gt;0)</source>
        <translation>XPPAUT compare avant d’additionner ou de multiplier : t-5&gt;0 signifie t-(5&gt;0)</translation>
    </message>
    <message>
        <source>XPPAUT has no comments after a statement, so %1=%2 counts</source>
        <translation>XPPAUT n’admet pas de commentaire après une instruction : %1=%2 est donc pris en compte</translation>
    </message>
    <message>
        <source>XPPAUT has no method %1: choose euler, heun, crank-nicolson, rk4 or an adaptive one</source>
        <translation>XPPAUT n’a pas de méthode %1 : choisissez euler, heun, crank-nicolson, rk4 ou une méthode adaptative</translation>
    </message>
    <message>
        <source>XPPAUT knows only [j], [j+k], [j-k] and [j*k], and reads [%1] as %2 where j is %3</source>
        <translation>XPPAUT ne connaît que [j], [j+k], [j-k] et [j*k], et lit [%1] comme %2 lorsque j vaut %3</translation>
    </message>
    <message>
        <source>XPPAUT reads %1'' as a first derivative</source>
        <translation>XPPAUT lit %1'' comme une dérivée première</translation>
    </message>
    <message>
        <source>XPPAUT reads a^b^c as (a^b)^c</source>
        <translation>XPPAUT lit a^b^c comme (a^b)^c</translation>
    </message>
    <message>
        <source>XPPAUT reads lines of up to %1 characters: split “%2” with named quantities</source>
        <translation>XPPAUT lit des lignes de %1 caractères au plus : découpez « %2 » à l’aide de quantités nommées</translation>
    </message>
    <message>
        <source>XPPAUT reads meth=%1 as Runge–Kutta 4 with a fixed step</source>
        <translation>XPPAUT lit meth=%1 comme Runge–Kutta 4 à pas constant</translation>
    </message>
    <message>
        <source>XPPAUT reads up to %1 lines</source>
        <translation>XPPAUT lit au plus %1 lignes</translation>
    </message>
    <message>
        <source>XPPAUT skips an @ line that is indented</source>
        <translation>XPPAUT ignore une ligne @ en retrait</translation>
    </message>
    <message>
        <source>XPPAUT skips this line</source>
        <translation>XPPAUT ignore cette ligne</translation>
    </message>
    <message>
        <source>XPPAUT skips “%1”, since a blank stands beside its equals sign</source>
        <translation>XPPAUT ignore « %1 », car une espace borde son signe égal</translation>
    </message>
    <message>
        <source>XPPAUT skips “%1”, since no blank follows the @</source>
        <translation>XPPAUT ignore « %1 », car aucune espace ne suit le @</translation>
    </message>
    <message>
        <source>XPPAUT starts %1 at 0 here, for the comment, the plus or the blank before the minus</source>
        <translation>XPPAUT fait ici partir %1 de 0, à cause du commentaire, du signe plus ou de l’espace avant le signe moins</translation>
    </message>
    <message>
        <source>XPPAUT takes only the number that a value begins with, so %1=%2 is %3</source>
        <translation>XPPAUT ne retient que le nombre par lequel une valeur commence : %1=%2 vaut donc %3</translation>
    </message>
    <message>
        <source>XPPAUT takes up to %1 assignments in an event</source>
        <translation>XPPAUT accepte au plus %1 affectations par événement</translation>
    </message>
    <message>
        <source>XPPAUT takes up to %1 events</source>
        <translation>XPPAUT accepte au plus %1 événements</translation>
    </message>
    <message>
        <source>XPPAUT takes up to %1 variables, named quantities and outputs, and parameters past the first %2 count among them</source>
        <translation>XPPAUT accepte au plus %1 variables, quantités nommées et sorties, en y comptant les paramètres au-delà des %2 premiers</translation>
    </message>
    <message>
        <source>XPPAUT would need more than %1 rows to see the shortest pulse: shorten the time</source>
        <translation>il faudrait à XPPAUT plus de %1 lignes pour voir l’impulsion la plus brève : réduisez la durée</translation>
    </message>
    <message>
        <source>Yield against effort</source>
        <translation>Rendement en fonction de l’effort</translation>
    </message>
    <message>
        <source>Your inequality runs the other way: it is where that condition fails.</source>
        <translation>Votre inégalité est dans l’autre sens : elle décrit le cas où cette condition n’est pas vérifiée.</translation>
    </message>
    <message>
        <source>[%1] is %2 where j is %3, and XPPAUT pastes that minus into the formula</source>
        <translation>[%1] vaut %2 lorsque j vaut %3, et XPPAUT recopie ce signe moins dans la formule</translation>
    </message>
    <message>
        <source>\%1 and \var%1 would be one name here: rename one of them</source>
        <translation>\%1 et \var%1 seraient ici un seul nom : renommez l’un des deux</translation>
    </message>
    <message>
        <source>\%1{%2} and %2 would be one name here: rename one of them</source>
        <translation>\%1{%2} et %2 seraient ici un seul nom : renommez l’un des deux</translation>
    </message>
    <message>
        <source>a %1-dimensional set of equilibria is not drawn</source>
        <translation>un ensemble d’équilibres de dimension %1 n’est pas représenté</translation>
    </message>
    <message>
        <source>a %1-dimensional set of equilibria through %2</source>
        <translation>un ensemble d’équilibres de dimension %1 passant par %2</translation>
    </message>
    <message>
        <source>a Volterra integral, int{…}</source>
        <translation>une intégrale de Volterra, int{…}</translation>
    </message>
    <message>
        <source>a bifurcation diagram varies one parameter, a map two, and other views none</source>
        <translation>un diagramme de bifurcation fait varier un paramètre, une carte deux, et les autres vues aucun</translation>
    </message>
    <message>
        <source>a blank ends a value for XPPAUT, so “%1” is left out</source>
        <translation>pour XPPAUT, une espace termine la valeur : « %1 » est donc ignoré</translation>
    </message>
    <message>
        <source>a branch could not be followed beyond the value %1</source>
        <translation>une branche n’a pas pu être suivie au-delà de la valeur %1</translation>
    </message>
    <message>
        <source>a branch gives a value that the other does not</source>
        <translation>une branche donne une valeur que l’autre ne donne pas</translation>
    </message>
    <message>
        <source>a branch of cycles is given up at %1, with the period %2</source>
        <translation>une branche de cycles est abandonnée en %1, à la période %2</translation>
    </message>
    <message>
        <source>a branch of cycles stops at %1, where Newton's method fails</source>
        <translation>une branche de cycles s’arrête en %1, où la méthode de Newton échoue</translation>
    </message>
    <message>
        <source>a branch of equilibria stops at %1, where the rates have a corner, a pole or a degenerate point</source>
        <translation>une branche d’équilibres s’arrête en %1, où le champ présente un point anguleux, un pôle ou un point dégénéré</translation>
    </message>
    <message>
        <source>a circled dot is a neutrally stable equilibrium</source>
        <translation>un point cerclé est un équilibre stable, mais non asymptotiquement</translation>
    </message>
    <message>
        <source>a claim can name only one equilibrium</source>
        <translation>un énoncé ne peut nommer qu’un seul équilibre</translation>
    </message>
    <message>
        <source>a claim cannot use t</source>
        <translation>un énoncé ne peut pas dépendre de t</translation>
    </message>
    <message>
        <source>a closed curve of equilibria through %1</source>
        <translation>une courbe fermée d’équilibres passant par %1</translation>
    </message>
    <message>
        <source>a closed curve through %1 and %2</source>
        <translation>une courbe fermée passant par %1 et %2</translation>
    </message>
    <message>
        <source>a colon and what happens should follow: when v &gt; 1: v = 0</source>
        <translation>il manque un deux-points suivi de ce qui se produit : when v &gt; 1: v = 0</translation>
    </message>
    <message>
        <source>a concentration in a compartment that changes size is not read</source>
        <translation>une concentration dans un compartiment de taille variable n’est pas lue</translation>
    </message>
    <message>
        <source>a condition too long to show</source>
        <translation>une condition trop longue pour être affichée</translation>
    </message>
    <message>
        <source>a continuum</source>
        <translation>un continuum</translation>
    </message>
    <message>
        <source>a curve from %1 to %2</source>
        <translation>une courbe de %1 à %2</translation>
    </message>
    <message>
        <source>a curve of equilibria from %1 to %2</source>
        <translation>une courbe d’équilibres allant de %1 à %2</translation>
    </message>
    <message>
        <source>a curve of type %1 stops early</source>
        <translation>une courbe de type %1 s’arrête prématurément</translation>
    </message>
    <message>
        <source>a curve of type “%1” stops at (%2, %3)</source>
        <translation>une courbe de type « %1 » s’arrête en (%2, %3)</translation>
    </message>
    <message>
        <source>a delay can stand only in a differential equation without noise</source>
        <translation>un retard ne peut figurer que dans une équation différentielle sans bruit</translation>
    </message>
    <message>
        <source>a delay cannot stand here: write it in an equation, as in %1(t - 1)^2; for a product write %1*(…)</source>
        <translation>un retard ne peut pas figurer ici : écrivez-le dans une équation, comme %1(t - 1)^2 ; pour un produit, écrivez %1*(…)</translation>
    </message>
    <message>
        <source>a delay is a number or a formula in the parameters: it cannot depend on the state or the time</source>
        <translation>un retard est un nombre ou une formule des paramètres : il ne peut dépendre ni de l’état ni du temps</translation>
    </message>
    <message>
        <source>a derivative cannot be delayed</source>
        <translation>une dérivée ne peut pas être retardée</translation>
    </message>
    <message>
        <source>a derivative is taken in the time t: write %1/dt</source>
        <translation>on dérive par rapport au temps t : écrivez %1/dt</translation>
    </message>
    <message>
        <source>a derivative should be that of a variable</source>
        <translation>seule une variable peut être dérivée</translation>
    </message>
    <message>
        <source>a diamond is an equilibrium that is not known to attract or repel</source>
        <translation>un losange est un équilibre dont le caractère attractif ou répulsif n’est pas établi</translation>
    </message>
    <message>
        <source>a divisor is 0 at the start, and XPPAUT divides by 2.23e-15 instead; so does this model</source>
        <translation>un diviseur est nul à l’instant initial, et XPPAUT divise alors par 2.23e-15 ; ce modèle fait de même</translation>
    </message>
    <message>
        <source>a family</source>
        <translation>une famille</translation>
    </message>
    <message>
        <source>a filled disc is a stable equilibrium</source>
        <translation>un disque plein est un équilibre stable</translation>
    </message>
    <message>
        <source>a final cost cannot hold a control</source>
        <translation>un coût final ne peut pas contenir de contrôle</translation>
    </message>
    <message>
        <source>a fit needs a start, since the table does not give every variable: write one such as init %1 = 1</source>
        <translation>un ajustement demande une condition initiale, car le tableau ne donne pas toutes les variables : écrivez par exemple init %1 = 1</translation>
    </message>
    <message>
        <source>a fixed-step scheme needs its step: method %1, step = 0.05</source>
        <translation>un schéma à pas constant demande son pas : method %1, step = 0.05</translation>
    </message>
    <message>
        <source>a formula is missing</source>
        <translation>il manque une formule</translation>
    </message>
    <message>
        <source>a formula is missing, such as %1</source>
        <translation>il manque une formule, par exemple %1</translation>
    </message>
    <message>
        <source>a formula uses itself, or is too large</source>
        <translation>une formule dépend d’elle-même, ou elle est trop grande</translation>
    </message>
    <message>
        <source>a fractional order must be above 0 and at most 1</source>
        <translation>un ordre fractionnaire doit être strictement positif et au plus égal à 1</translation>
    </message>
    <message>
        <source>a function calls itself, or the script is nested too deeply</source>
        <translation>une fonction s’appelle elle-même, ou le script est trop imbriqué</translation>
    </message>
    <message>
        <source>a half-filled disc is a saddle</source>
        <translation>un disque à moitié plein est un point selle</translation>
    </message>
    <message>
        <source>a history is a formula in t and the parameters</source>
        <translation>un historique est une formule en t et en les paramètres</translation>
    </message>
    <message>
        <source>a history needs a delay, such as x(t - 1)</source>
        <translation>un historique demande un retard, tel que x(t - 1)</translation>
    </message>
    <message>
        <source>a hollow disc is an unstable equilibrium</source>
        <translation>un disque vide est un équilibre instable</translation>
    </message>
    <message>
        <source>a line breaks between two factors, as where a PDF drops a fraction’s bar: write * or /</source>
        <translation>la ligne est coupée entre deux facteurs, comme lorsqu’un PDF perd une barre de fraction : écrivez * ou /</translation>
    </message>
    <message>
        <source>a line should be an equation such as x' = -x, a definition such as a = 1, or start with par, range, init, time, when, output, method or title</source>
        <translation>une ligne doit être une équation comme x' = -x, une définition comme a = 1, ou commencer par l’un des mots par, range, init, time, when, output, method ou title</translation>
    </message>
    <message>
        <source>a logarithmic slider needs positive ends</source>
        <translation>les bornes d’un curseur logarithmique doivent être strictement positives</translation>
    </message>
    <message>
        <source>a map can use its variables from %1 steps ago up to the next one, and a named quantity only now</source>
        <translation>une application peut utiliser ses variables depuis %1 pas en arrière jusqu’au pas suivant, et une quantité nommée au pas présent seulement</translation>
    </message>
    <message>
        <source>a map goes forward, by whole steps</source>
        <translation>une application avance, par pas entiers</translation>
    </message>
    <message>
        <source>a markov chain</source>
        <translation>une chaîne de Markov</translation>
    </message>
    <message>
        <source>a matrix is read only in a sum of columns and of matrices times columns: write one equation for each row</source>
        <translation>une matrice n’est lue que dans une somme de colonnes et de produits d’une matrice par une colonne : écrivez une équation par ligne</translation>
    </message>
    <message>
        <source>a minus on both sides of a line break reads two ways: keep one</source>
        <translation>un signe moins de part et d’autre d’un saut de ligne se lit de deux façons : n’en gardez qu’un</translation>
    </message>
    <message>
        <source>a model can have only one of delays, fractional orders, noise, random jumps and events</source>
        <translation>un modèle ne peut pas combiner retards, ordres fractionnaires, bruit, sauts aléatoires et événements</translation>
    </message>
    <message>
        <source>a model has either steps such as x(n+1) or derivatives, not both</source>
        <translation>un modèle contient des pas tels que x(n+1) ou des dérivées, mais pas les deux</translation>
    </message>
    <message>
        <source>a model has only one objective</source>
        <translation>un modèle n’a qu’un seul objectif</translation>
    </message>
    <message>
        <source>a model with delays or fractional orders has a method of its own; remove the line that names one</source>
        <translation>un modèle à retards ou d’ordre fractionnaire a sa propre méthode ; supprimez la ligne qui en nomme une</translation>
    </message>
    <message>
        <source>a model with memory or chance goes only forward in time</source>
        <translation>un modèle à mémoire ou aléatoire ne remonte pas le temps</translation>
    </message>
    <message>
        <source>a name is a letter or a word, perhaps with an index or stars: P, E_2, E**</source>
        <translation>un nom est une lettre ou un mot, avec au besoin un indice ou des étoiles : P, E_2, E**</translation>
    </message>
    <message>
        <source>a name is missing here</source>
        <translation>il manque ici un nom</translation>
    </message>
    <message>
        <source>a number has no separators of thousands: write %1</source>
        <translation>un nombre s’écrit sans séparateur de milliers : écrivez %1</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing here</source>
        <translation>il manque ici un nombre, un nom ou une parenthèse</translation>
    </message>
    <message>
        <source>a period must be positive</source>
        <translation>une période doit être strictement positive</translation>
    </message>
    <message>
        <source>a problem of control needs a start, such as init %1 = 1</source>
        <translation>un problème de contrôle demande une condition initiale, telle que init %1 = 1</translation>
    </message>
    <message>
        <source>a problem of control needs its final time, such as time 10</source>
        <translation>un problème de contrôle demande un instant final, tel que time 10</translation>
    </message>
    <message>
        <source>a product after “%1” reads two ways: put its argument in brackets</source>
        <translation>un produit après « %1 » se lit de deux façons : mettez l’argument entre parenthèses</translation>
    </message>
    <message>
        <source>a product after “/” reads two ways: write a/(b*c) or a/b*c</source>
        <translation>un produit après « / » se lit de deux façons : écrivez a/(b*c) ou a/b*c</translation>
    </message>
    <message>
        <source>a range must stay within ±%1</source>
        <translation>un intervalle doit rester entre ±%1</translation>
    </message>
    <message>
        <source>a run %1</source>
        <translation>une réalisation %1</translation>
    </message>
    <message>
        <source>a seed is a whole number, from 0 to 1e15</source>
        <translation>une graine est un entier, de 0 à 1e15</translation>
    </message>
    <message>
        <source>a shifted delay, del_shft</source>
        <translation>un retard décalé, del_shft</translation>
    </message>
    <message>
        <source>a side of a transition has whole numbers of individuals, up to %1</source>
        <translation>chaque membre d’une transition compte un nombre entier d’individus, au plus %1</translation>
    </message>
    <message>
        <source>a solution needs a formula for each variable</source>
        <translation>une solution demande une formule pour chaque variable</translation>
    </message>
    <message>
        <source>a solution whose constants fit no start is not drawn</source>
        <translation>une solution dont les constantes ne s’ajustent à aucune condition initiale n’est pas tracée</translation>
    </message>
    <message>
        <source>a special coupling</source>
        <translation>un couplage special</translation>
    </message>
    <message>
        <source>a stable branch reaches negative values; to follow it, allow them in the domain</source>
        <translation>une branche stable atteint des valeurs négatives ; pour la suivre, admettez-les dans le domaine</translation>
    </message>
    <message>
        <source>a start is given at the time 0: write %1(0)</source>
        <translation>une condition initiale se donne à l’instant 0 : écrivez %1(0)</translation>
    </message>
    <message>
        <source>a study has from 1 to %1 views</source>
        <translation>une étude compte de 1 à %1 vues</translation>
    </message>
    <message>
        <source>a study has up to %1 checks</source>
        <translation>une étude compte au plus %1 vérifications</translation>
    </message>
    <message>
        <source>a study has up to %1 claims</source>
        <translation>une étude compte au plus %1 énoncés</translation>
    </message>
    <message>
        <source>a subscript should be letters or digits, after a name</source>
        <translation>un indice doit suivre un nom et se composer de lettres ou de chiffres</translation>
    </message>
    <message>
        <source>a sweep is written as pictures or as a .gif; for its numbers, export a bifurcation diagram</source>
        <translation>un balayage s’écrit en images ou en .gif ; pour ses valeurs, exportez un diagramme de bifurcation</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>une table</translation>
    </message>
    <message>
        <source>a table of data has up to %1 bytes</source>
        <translation>un tableau de données a au plus %1 octets</translation>
    </message>
    <message>
        <source>a table of data has up to %1 columns</source>
        <translation>un tableau de données a au plus %1 colonnes</translation>
    </message>
    <message>
        <source>a table of data has up to %1 rows</source>
        <translation>un tableau de données a au plus %1 lignes</translation>
    </message>
    <message>
        <source>a table of regimes runs along one parameter, or over the presets</source>
        <translation>un tableau de régimes suit un seul paramètre, ou parcourt les préréglages</translation>
    </message>
    <message>
        <source>a threshold can use only parameters; an inequality in the variables is checked as a claim</source>
        <translation>un seuil ne peut contenir que des paramètres ; une inégalité sur les variables se vérifie comme un énoncé</translation>
    </message>
    <message>
        <source>a threshold of %1 can use only the other parameters</source>
        <translation>un seuil de %1 ne peut dépendre que des autres paramètres</translation>
    </message>
    <message>
        <source>a transition needs a variable on one side at least</source>
        <translation>une transition doit avoir une variable d’un côté au moins</translation>
    </message>
    <message>
        <source>a transition’s rate is its whole flow, but this one does not depend on %1: write %2, or for a fixed withdrawal -&gt; %1: -(%3)</source>
        <translation>le taux d’une transition est son flux total, mais celui-ci ne dépend pas de %1 : écrivez %2 ou, pour un prélèvement fixe, -&gt; %1: -(%3)</translation>
    </message>
    <message>
        <source>a variable is given twice; for several starts use --starts</source>
        <translation>une variable est donnée deux fois ; pour plusieurs conditions initiales, utilisez --starts</translation>
    </message>
    <message>
        <source>a variable is no single number: write final(x), peak(x), integral(x) or x(E*)</source>
        <translation>une variable n’est pas un nombre : écrivez final(x), peak(x), integral(x) ou x(E*)</translation>
    </message>
    <message>
        <source>a volterra equation</source>
        <translation>une équation de Volterra</translation>
    </message>
    <message>
        <source>a workbook is not read: copy its cells and paste them here, or save them as CSV</source>
        <translation>un classeur n’est pas lu : copiez ses cellules et collez-les ici, ou enregistrez-les en CSV</translation>
    </message>
    <message>
        <source>a “[” is never closed</source>
        <translation>un « [ » n’est jamais fermé</translation>
    </message>
    <message>
        <source>a “piecewise” with no “otherwise” is not read</source>
        <translation>un « piecewise » sans « otherwise » n’est pas lu</translation>
    </message>
    <message>
        <source>adjoints of the optimal control</source>
        <translation>variables adjointes du contrôle optimal</translation>
    </message>
    <message>
        <source>an algebraic equation, with 0= and solve</source>
        <translation>une équation algébrique, avec 0= et solve</translation>
    </message>
    <message>
        <source>an animation is limited to %1 pixels on a side; lower the size or the resolution</source>
        <translation>une animation est limitée à %1 pixels de côté ; réduisez la taille ou la résolution</translation>
    </message>
    <message>
        <source>an array’s ends must be numbers; XPPAUT reads a name as 0</source>
        <translation>les bornes d’un tableau doivent être des nombres ; XPPAUT lit un nom comme 0</translation>
    </message>
    <message>
        <source>an equation cannot use the start %1(0): make it a parameter</source>
        <translation>une équation ne peut pas utiliser la valeur initiale %1(0) : faites-en un paramètre</translation>
    </message>
    <message>
        <source>an event can set only a variable or a parameter, and “%1” is neither</source>
        <translation>un événement ne peut modifier qu’une variable ou un paramètre, et « %1 » n’est ni l’un ni l’autre</translation>
    </message>
    <message>
        <source>an event changes only variables: make “%1” one, with %1' = 0</source>
        <translation>un événement ne modifie que des variables : faites de « %1 » une variable, avec %1' = 0</translation>
    </message>
    <message>
        <source>an event needs an inequality, which gives its direction: when v &gt; 1: v = 0</source>
        <translation>un événement demande une inégalité, qui en donne le sens : when v &gt; 1: v = 0</translation>
    </message>
    <message>
        <source>an image is limited to %1 million pixels and %2 on a side; lower the size or the resolution</source>
        <translation>une image est limitée à %1 millions de pixels et à %2 pixels de côté ; réduisez la taille ou la résolution</translation>
    </message>
    <message>
        <source>an iterated map has no events, method or period; write a rule with if(…) in its equation</source>
        <translation>une application itérée n’a ni événement, ni méthode, ni période ; écrivez une règle avec if(…) dans son équation</translation>
    </message>
    <message>
        <source>an output is a named quantity: write output %1 = …</source>
        <translation>une sortie est une quantité nommée : écrivez output %1 = …</translation>
    </message>
    <message>
        <source>and %1 more lines</source>
        <translation>et %1 autres lignes</translation>
    </message>
    <message>
        <source>and the conditions of transversality, at the final time,</source>
        <translation>et les conditions de transversalité, à l’instant final,</translation>
    </message>
    <message>
        <source>angles are not folded here; plot mod(x, 2 pi) for that</source>
        <translation>les angles ne sont pas repliés ici ; pour cela, tracez mod(x, 2 pi)</translation>
    </message>
    <message>
        <source>another file, through %1</source>
        <translation>un autre fichier, par %1</translation>
    </message>
    <message>
        <source>at</source>
        <translation>pour</translation>
    </message>
    <message>
        <source>at earlier values</source>
        <translation>aux valeurs précédentes</translation>
    </message>
    <message>
        <source>at its bound</source>
        <translation>à sa borne</translation>
    </message>
    <message>
        <source>at most %1 parameters can vary</source>
        <translation>au plus %1 paramètres peuvent varier</translation>
    </message>
    <message>
        <source>at rest</source>
        <translation>au repos</translation>
    </message>
    <message>
        <source>at the maxima of %1</source>
        <translation>aux maximums de %1</translation>
    </message>
    <message>
        <source>at these values some new infections are negative, so they give no threshold</source>
        <translation>pour ces valeurs, certaines nouvelles infections sont négatives et ne donnent donc pas de seuil</translation>
    </message>
    <message>
        <source>at these values the infected do not die out even with no new infections, so there is no threshold</source>
        <translation>pour ces valeurs, les infectés ne disparaissent pas même sans nouvelle infection : il n’y a pas de seuil</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>background in the slice</source>
        <translation>fond dans le plan de coupe</translation>
    </message>
    <message>
        <source>backward differentiation</source>
        <translation>différentiation rétrograde</translation>
    </message>
    <message>
        <source>basin of %1</source>
        <translation>bassin de %1</translation>
    </message>
    <message>
        <source>basin of the cycle</source>
        <translation>bassin du cycle</translation>
    </message>
    <message>
        <source>basin of the orbit through %1</source>
        <translation>bassin de l’orbite passant par %1</translation>
    </message>
    <message>
        <source>bautin</source>
        <translation>Bautin</translation>
    </message>
    <message>
        <source>bifurcation diagram in %1</source>
        <translation>diagramme de bifurcation en %1</translation>
    </message>
    <message>
        <source>bifurcations and regimes in the plane %1</source>
        <translation>bifurcations et régimes dans le plan %1</translation>
    </message>
    <message>
        <source>blows up at t ≈ %1</source>
        <translation>explose à t ≈ %1</translation>
    </message>
    <message>
        <source>bogdanov-takens</source>
        <translation>Bogdanov–Takens</translation>
    </message>
    <message>
        <source>both %1 and %2 could invade; say which is meant as the infected</source>
        <translation>%1 et %2 pourraient envahir ; indiquez quelles variables sont les infectées</translation>
    </message>
    <message>
        <source>bounded, with no period found</source>
        <translation>bornée, sans période trouvée</translation>
    </message>
    <message>
        <source>braces do not show in LaTeX, so this sum reads two ways: put it in brackets</source>
        <translation>les accolades ne s’affichent pas en LaTeX, et cette somme se lit donc de deux façons : mettez-la entre parenthèses</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>les parenthèses dépassent la limite de %1 niveaux d’imbrication</translation>
    </message>
    <message>
        <source>branch point of cycles</source>
        <translation>point de branchement de cycles</translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation>impossible de lire le fichier : %1</translation>
    </message>
    <message>
        <source>cannot read the file: it does not exist</source>
        <translation>impossible de lire le fichier : il n’existe pas</translation>
    </message>
    <message>
        <source>cannot write the file: %1</source>
        <translation>impossible d’écrire le fichier : %1</translation>
    </message>
    <message>
        <source>cannot write the file: %1. The old one is unchanged</source>
        <translation>impossible d’écrire le fichier : %1. L’ancien est intact</translation>
    </message>
    <message>
        <source>cannot write the file: its folder does not exist</source>
        <translation>impossible d’écrire le fichier : son dossier n’existe pas</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centre</translation>
    </message>
    <message>
        <source>change in</source>
        <translation>variation de</translation>
    </message>
    <message>
        <source>chaos or long transient</source>
        <translation>chaos ou long transitoire</translation>
    </message>
    <message>
        <source>chaotic</source>
        <translation>chaotique</translation>
    </message>
    <message>
        <source>check one claim at a time</source>
        <translation>vérifiez un seul énoncé à la fois</translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>vérification…</translation>
    </message>
    <message>
        <source>choose among %1</source>
        <translation>choisissez parmi %1</translation>
    </message>
    <message>
        <source>choose from 1 to %1 parameters and starts to be free</source>
        <translation>libérez de 1 à %1 paramètres et conditions initiales</translation>
    </message>
    <message>
        <source>circular definition: %1</source>
        <translation>définition circulaire : %1</translation>
    </message>
    <message>
        <source>claimed trapping region</source>
        <translation>région supposée piégeante</translation>
    </message>
    <message>
        <source>cobweb</source>
        <translation>toile d’araignée</translation>
    </message>
    <message>
        <source>comparisons cannot be chained: write (a &lt; b)*(b &lt; c)</source>
        <translation>les comparaisons ne s’enchaînent pas : écrivez (a &lt; b)*(b &lt; c)</translation>
    </message>
    <message>
        <source>compartments and flows</source>
        <translation>compartiments et flux</translation>
    </message>
    <message>
        <source>counterexample</source>
        <translation>contre-exemple</translation>
    </message>
    <message>
        <source>crossing %1 upward</source>
        <translation>traversées montantes de %1</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>fronce</translation>
    </message>
    <message>
        <source>cusp point</source>
        <translation>point de fronce</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cycle</translation>
    </message>
    <message>
        <source>cycle branch point</source>
        <translation>branchement de cycles</translation>
    </message>
    <message>
        <source>cycle fold</source>
        <translation>selle-nœud de cycles</translation>
    </message>
    <message>
        <source>cycles pending</source>
        <translation>cycles en cours de calcul</translation>
    </message>
    <message>
        <source>cycles undecided</source>
        <translation>cycles indéterminés</translation>
    </message>
    <message>
        <source>data</source>
        <translation>données</translation>
    </message>
    <message>
        <source>data less model</source>
        <translation>données moins modèle</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>dégénérée</translation>
    </message>
    <message>
        <source>degenerate branch point</source>
        <translation>point de branchement dégénéré</translation>
    </message>
    <message>
        <source>determinant</source>
        <translation>déterminant</translation>
    </message>
    <message>
        <source>deviance residuals</source>
        <translation>résidus de déviance</translation>
    </message>
    <message>
        <source>did not converge</source>
        <translation>n’a pas convergé</translation>
    </message>
    <message>
        <source>displacements could not be followed along the orbit</source>
        <translation>les écarts n’ont pas pu être suivis le long de l’orbite</translation>
    </message>
    <message>
        <source>displacements grow for a while or along some orbits only, as in a long transient</source>
        <translation>les écarts ne croissent que pour un temps, ou que le long de certaines orbites, comme dans un long régime transitoire</translation>
    </message>
    <message>
        <source>displacements grow, but nearby orbits stay together: the orbit is unbounded, or an unstable one, which rounding may have put it on</source>
        <translation>les écarts croissent, mais les orbites voisines restent groupées : l’orbite n’est pas bornée, ou bien elle est instable, et les arrondis ont pu y conduire</translation>
    </message>
    <message>
        <source>distribution at the end</source>
        <translation>distribution finale</translation>
    </message>
    <message>
        <source>does not apply</source>
        <translation>sans objet</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>dérive</translation>
    </message>
    <message>
        <source>drift of fixed-step schemes at %1</source>
        <translation>dérive des schémas à pas constant %1</translation>
    </message>
    <message>
        <source>each axis needs a parameter of its own</source>
        <translation>chaque axe doit avoir son propre paramètre</translation>
    </message>
    <message>
        <source>each axis needs a variable of its own</source>
        <translation>chaque axe doit avoir sa propre variable</translation>
    </message>
    <message>
        <source>each term needs dt or one noise as a factor, as in dx = -x dt + s dW</source>
        <translation>chaque terme doit avoir en facteur dt ou un seul bruit, comme dans dx = -x dt + s dW</translation>
    </message>
    <message>
        <source>eigenvalues at</source>
        <translation>valeurs propres en</translation>
    </message>
    <message>
        <source>eigenvalues of the Jacobian</source>
        <translation>valeurs propres de la jacobienne</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>élasticité</translation>
    </message>
    <message>
        <source>elasticity of %1</source>
        <translation>élasticité de %1</translation>
    </message>
    <message>
        <source>ends at %1</source>
        <translation>tend vers %1</translation>
    </message>
    <message>
        <source>ends at %1, one of a continuum of equilibria</source>
        <translation>tend vers %1, au sein d’un continuum d’équilibres</translation>
    </message>
    <message>
        <source>equilibria in the trace–determinant plane</source>
        <translation>équilibres dans le plan trace–déterminant</translation>
    </message>
    <message>
        <source>equilibria that are not isolated are not followed; where a total is conserved, give a start</source>
        <translation>les équilibres non isolés ne sont pas suivis ; si un total est conservé, donnez une condition initiale</translation>
    </message>
    <message>
        <source>equilibria that attract</source>
        <translation>équilibres attractifs</translation>
    </message>
    <message>
        <source>equilibria that repel</source>
        <translation>équilibres répulsifs</translation>
    </message>
    <message>
        <source>equilibria, stability undecided</source>
        <translation>équilibres de stabilité indéterminée</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>équilibre</translation>
    </message>
    <message>
        <source>equilibrium with the start’s totals</source>
        <translation>équilibre ayant les totaux initiaux</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erreur</translation>
    </message>
    <message>
        <source>error at</source>
        <translation>erreur à</translation>
    </message>
    <message>
        <source>error of fixed-step schemes against the step</source>
        <translation>erreur des schémas en fonction du pas</translation>
    </message>
    <message>
        <source>everywhere</source>
        <translation>partout</translation>
    </message>
    <message>
        <source>exactly one column must be the time t</source>
        <translation>une colonne, et une seule, doit être le temps t</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>non vérifiée</translation>
    </message>
    <message>
        <source>fails: %1</source>
        <translation>non vérifiée : %1</translation>
    </message>
    <message>
        <source>field and nullclines in the slice</source>
        <translation>champ et isoclines dans le plan de coupe</translation>
    </message>
    <message>
        <source>field in the slice</source>
        <translation>champ dans le plan de coupe</translation>
    </message>
    <message>
        <source>first-order index</source>
        <translation>indice du premier ordre</translation>
    </message>
    <message>
        <source>fixed-step schemes at %1</source>
        <translation>schémas à pas constant %1</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>selle-nœud</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>bifurcation selle-nœud de cycles</translation>
    </message>
    <message>
        <source>followed from %1 to %2</source>
        <translation>suivi de %1 à %2</translation>
    </message>
    <message>
        <source>formula %1</source>
        <translation>formule %1</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>courbes figées</translation>
    </message>
    <message>
        <source>functions of %1</source>
        <translation>fonctions de %1</translation>
    </message>
    <message>
        <source>give a length from %1 to %2 mm, in mm, cm, in or pt</source>
        <translation>donnez une longueur de %1 à %2 mm, en mm, cm, in ou pt</translation>
    </message>
    <message>
        <source>give a whole number from %1 to %2</source>
        <translation>donnez un entier de %1 à %2</translation>
    </message>
    <message>
        <source>give from 1 to %1 values of %2, as in 2; 3; 4</source>
        <translation>donnez de 1 à %1 valeurs de %2, par exemple 2 ; 3 ; 4</translation>
    </message>
    <message>
        <source>give from 1 to %1 values, as in 2; 3; 4</source>
        <translation>donnez de 1 à %1 valeurs, par exemple 2 ; 3 ; 4</translation>
    </message>
    <message>
        <source>give the claim too, such as --lyapunov "x^2 + y^2"</source>
        <translation>donnez aussi l’énoncé, par exemple --lyapunov "x^2 + y^2"</translation>
    </message>
    <message>
        <source>give the function alone, without %1</source>
        <translation>donnez la fonction seule, sans %1</translation>
    </message>
    <message>
        <source>give values, or one of the bifurcations in the span of %1: %2</source>
        <translation>donnez des valeurs, ou l’une des bifurcations de l’intervalle de %1 : %2</translation>
    </message>
    <message>
        <source>grows a million times beyond the range by t = %1</source>
        <translation>dépasse un million de fois le domaine avant t = %1</translation>
    </message>
    <message>
        <source>half of the runs</source>
        <translation>la moitié des réalisations</translation>
    </message>
    <message>
        <source>has a fractional order that is not above 0 and at most 1</source>
        <translation>a un ordre fractionnaire hors de l’intervalle ]0, 1]</translation>
    </message>
    <message>
        <source>has a negative delay, which would look into the future</source>
        <translation>a un retard négatif, qui regarderait vers le futur</translation>
    </message>
    <message>
        <source>has no implicit step after t = %1</source>
        <translation>n’admet plus de pas implicite après t = %1</translation>
    </message>
    <message>
        <source>heteroclinic</source>
        <translation>hétérocline</translation>
    </message>
    <message>
        <source>heteroclinic bifurcation</source>
        <translation>bifurcation hétérocline</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>vérifiée</translation>
    </message>
    <message>
        <source>holds in the orthant</source>
        <translation>vraie dans l’orthant</translation>
    </message>
    <message>
        <source>holds only near it</source>
        <translation>vraie seulement au voisinage</translation>
    </message>
    <message>
        <source>holds: %1</source>
        <translation>vérifiée : %1</translation>
    </message>
    <message>
        <source>homoclinic</source>
        <translation>homocline</translation>
    </message>
    <message>
        <source>homoclinic bifurcation</source>
        <translation>bifurcation homocline</translation>
    </message>
    <message>
        <source>hopf</source>
        <translation>Hopf</translation>
    </message>
    <message>
        <source>hopf-hopf</source>
        <translation>Hopf–Hopf</translation>
    </message>
    <message>
        <source>if</source>
        <translation>si</translation>
    </message>
    <message>
        <source>implicit Euler</source>
        <translation>Euler implicite</translation>
    </message>
    <message>
        <source>in the whole open positive orthant</source>
        <translation>dans tout l’orthant strictement positif</translation>
    </message>
    <message>
        <source>in “%1”: %2</source>
        <translation>dans « %1 » : %2</translation>
    </message>
    <message>
        <source>is chaotic</source>
        <translation>est chaotique</translation>
    </message>
    <message>
        <source>is closed, with period %1</source>
        <translation>est fermée, de période %1</translation>
    </message>
    <message>
        <source>is quasi-periodic</source>
        <translation>est quasi périodique</translation>
    </message>
    <message>
        <source>it holds exactly where %1</source>
        <translation>elle est vraie exactement lorsque %1</translation>
    </message>
    <message>
        <source>it solves the equations</source>
        <translation>elle vérifie les équations</translation>
    </message>
    <message>
        <source>it solves the equations between events</source>
        <translation>elle vérifie les équations entre les événements</translation>
    </message>
    <message>
        <source>largest Lyapunov exponent against %1</source>
        <translation>plus grand exposant de Lyapunov en fonction de %1</translation>
    </message>
    <message>
        <source>leaves or undecided</source>
        <translation>sortie ou indéterminé</translation>
    </message>
    <message>
        <source>leaves, or is lost to rounding</source>
        <translation>s’échappe, ou se perd dans les arrondis</translation>
    </message>
    <message>
        <source>levels of</source>
        <translation>lignes de niveau de</translation>
    </message>
    <message>
        <source>line %1 of the table</source>
        <translation>ligne %1 du tableau</translation>
    </message>
    <message>
        <source>linear centre, undecided</source>
        <translation>centre du linéarisé, indéterminé</translation>
    </message>
    <message>
        <source>logarithm of data over model</source>
        <translation>logarithme du rapport des données au modèle</translation>
    </message>
    <message>
        <source>longer period or torus</source>
        <translation>période plus longue ou tore</translation>
    </message>
    <message>
        <source>maxima of %1 per cycle: %2</source>
        <translation>maximums de %1 par cycle : %2</translation>
    </message>
    <message>
        <source>may hold more equilibria</source>
        <translation>peut contenir d’autres équilibres</translation>
    </message>
    <message>
        <source>median</source>
        <translation>médiane</translation>
    </message>
    <message>
        <source>meets a rate that is infinite or jumps at t ≈ %1</source>
        <translation>rencontre un champ infini ou discontinu à t ≈ %1</translation>
    </message>
    <message>
        <source>meets a transition that takes more than there is, at t ≈ %1</source>
        <translation>rencontre une transition qui prélève plus qu’il n’y a, à t ≈ %1</translation>
    </message>
    <message>
        <source>meets a transition with a negative rate at t ≈ %1</source>
        <translation>rencontre une transition de taux négatif à t ≈ %1</translation>
    </message>
    <message>
        <source>meets an undefined rate at t ≈ %1</source>
        <translation>rencontre un champ non défini à t ≈ %1</translation>
    </message>
    <message>
        <source>meets events without end at t ≈ %1</source>
        <translation>rencontre une infinité d’événements en t ≈ %1</translation>
    </message>
    <message>
        <source>meth=%1 is the discrete method for XPPAUT, so the equations are a map</source>
        <translation>meth=%1 désigne la méthode discrète pour XPPAUT : les équations forment donc une application</translation>
    </message>
    <message>
        <source>midpoint</source>
        <translation>point milieu</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modèle</translation>
    </message>
    <message>
        <source>months</source>
        <translation>mois</translation>
    </message>
    <message>
        <source>native code, through export or dll_lib</source>
        <translation>du code natif, par export ou dll_lib</translation>
    </message>
    <message>
        <source>nears a closed orbit of period %1</source>
        <translation>s’approche d’une orbite fermée de période %1</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>neutre</translation>
    </message>
    <message>
        <source>nine in ten</source>
        <translation>neuf sur dix</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>pas de %1</translation>
    </message>
    <message>
        <source>no attractor found</source>
        <translation>aucun attracteur trouvé</translation>
    </message>
    <message>
        <source>no biological meaning</source>
        <translation>sans signification biologique</translation>
    </message>
    <message>
        <source>no call of a solver was reached, such as %1</source>
        <translation>aucun appel de solveur n’a été atteint, tel que %1</translation>
    </message>
    <message>
        <source>no column names a variable or a quantity of the model: %1. Say what one measures (--observe "%2 = %3")</source>
        <translation>aucune colonne ne désigne une variable ou une quantité du modèle : %1. Indiquez ce que l’une d’elles mesure (--observe "%2 = %3")</translation>
    </message>
    <message>
        <source>no column of the table is in use</source>
        <translation>aucune colonne du tableau n’est utilisée</translation>
    </message>
    <message>
        <source>no control</source>
        <translation>aucun contrôle</translation>
    </message>
    <message>
        <source>no control that was tried gives a finite cost: the orbit blows up, leaves the model’s domain or is too stiff</source>
        <translation>aucun des contrôles essayés ne donne un coût fini : l’orbite explose, quitte le domaine du modèle ou est trop raide</translation>
    </message>
    <message>
        <source>no cycle could be started from the Hopf point at %1</source>
        <translation>aucun cycle n’a pu être amorcé au point de Hopf situé en %1</translation>
    </message>
    <message>
        <source>no equilibrium is called %1; there are %2</source>
        <translation>aucun équilibre ne s’appelle %1 ; il y a %2</translation>
    </message>
    <message>
        <source>no line names all the variables; the header should read %1</source>
        <translation>aucune ligne ne nomme toutes les variables ; l’en-tête devrait être %1</translation>
    </message>
    <message>
        <source>no orbit that was tried reaches the last time of the data with a value for each column</source>
        <translation>aucune des orbites essayées n’atteint le dernier instant des données avec une valeur pour chaque colonne</translation>
    </message>
    <message>
        <source>no single stable equilibrium without infection was found; if there are several, give a start near the one that is meant</source>
        <translation>aucun équilibre stable sans infection n’a pu être retenu ; s’il y en a plusieurs, donnez une condition initiale proche de celui que vous voulez</translation>
    </message>
    <message>
        <source>no stable equilibrium</source>
        <translation>aucun équilibre stable</translation>
    </message>
    <message>
        <source>no system of equations in time was found in this LaTeX document</source>
        <translation>aucun système d’équations en temps n’a été trouvé dans ce document LaTeX</translation>
    </message>
    <message>
        <source>no system was found: it should be function dydt = f(t, y), or @(t, y) […]</source>
        <translation>aucun système n’a été trouvé : il doit s’écrire function dydt = f(t, y), ou @(t, y) […]</translation>
    </message>
    <message>
        <source>no variables were found that stay at 0 and could invade; a constant inflow of the infected leaves no state without infection</source>
        <translation>aucun groupe de variables ne reste à 0 tout en pouvant envahir ; un apport constant d’infectés ne laisse aucun état sans infection</translation>
    </message>
    <message>
        <source>non-hyperbolic</source>
        <translation>non hyperbolique</translation>
    </message>
    <message>
        <source>non-smooth</source>
        <translation>non différentiable</translation>
    </message>
    <message>
        <source>not identifiable</source>
        <translation>non identifiable</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>non calculée</translation>
    </message>
    <message>
        <source>nothing in this SBML model changes by a reaction or a rate rule</source>
        <translation>dans ce modèle SBML, rien ne change par une réaction ni par une règle de vitesse</translation>
    </message>
    <message>
        <source>nothing is declared %1 places after “%2”</source>
        <translation>rien n’est déclaré %1 rangs après « %2 »</translation>
    </message>
    <message>
        <source>nullclines in the slice</source>
        <translation>isoclines dans le plan de coupe</translation>
    </message>
    <message>
        <source>numerical</source>
        <translation>numérique</translation>
    </message>
    <message>
        <source>on a whole region</source>
        <translation>sur toute une région</translation>
    </message>
    <message>
        <source>on all faces of the positive orthant</source>
        <translation>sur toutes les faces de l’orthant positif</translation>
    </message>
    <message>
        <source>on the edge: %1</source>
        <translation>cas limite : %1</translation>
    </message>
    <message>
        <source>once in each period of the forcing</source>
        <translation>une fois par période du forçage</translation>
    </message>
    <message>
        <source>one side of “%1” is empty</source>
        <translation>un membre de « %1 » est vide</translation>
    </message>
    <message>
        <source>only a map of two parameters has regions</source>
        <translation>seule une carte à deux paramètres a des régions</translation>
    </message>
    <message>
        <source>only an explicit scheme has a formula for its step: euler, heun, midpoint or rk4</source>
        <translation>seul un schéma explicite a une formule pour son pas : euler, heun, midpoint ou rk4</translation>
    </message>
    <message>
        <source>optimal control</source>
        <translation>contrôle optimal</translation>
    </message>
    <message>
        <source>orbit diagram pending</source>
        <translation>diagramme des orbites en cours</translation>
    </message>
    <message>
        <source>orbits in the space %1</source>
        <translation>orbites dans l’espace %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>sinon</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>hors du domaine</translation>
    </message>
    <message>
        <source>overflows at t ≈ %1</source>
        <translation>diverge vers t ≈ %1</translation>
    </message>
    <message>
        <source>overflows, or cannot be followed, before t = %1</source>
        <translation>diverge, ou ne peut être suivie, avant t = %1</translation>
    </message>
    <message>
        <source>partial rank correlation</source>
        <translation>corrélation partielle de rang</translation>
    </message>
    <message>
        <source>partial rank correlation with %1</source>
        <translation>corrélation partielle de rang avec %1</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>en cours de calcul</translation>
    </message>
    <message>
        <source>period</source>
        <translation>période</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>période %1</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>doublement de période</translation>
    </message>
    <message>
        <source>phase portrait</source>
        <translation>portrait de phase</translation>
    </message>
    <message>
        <source>phaselab did not write this file, or it has been edited since; choose another name, or replace it with --force</source>
        <translation>phaselab n’a pas écrit ce fichier, ou il a été modifié depuis ; choisissez un autre nom, ou remplacez-le avec --force</translation>
    </message>
    <message>
        <source>pitchfork</source>
        <translation>fourche</translation>
    </message>
    <message>
        <source>pitchfork bifurcation</source>
        <translation>bifurcation fourche</translation>
    </message>
    <message>
        <source>positive divergence</source>
        <translation>divergence positive</translation>
    </message>
    <message>
        <source>present against past</source>
        <translation>présent en fonction du passé</translation>
    </message>
    <message>
        <source>projection on the plane %1</source>
        <translation>projection sur le plan %1</translation>
    </message>
    <message>
        <source>proved</source>
        <translation>prouvée</translation>
    </message>
    <message>
        <source>proved off the axes</source>
        <translation>prouvée hors des axes</translation>
    </message>
    <message>
        <source>proved to be attracted</source>
        <translation>attraction prouvée</translation>
    </message>
    <message>
        <source>quantiles of many runs</source>
        <translation>quantiles de nombreuses réalisations</translation>
    </message>
    <message>
        <source>quasi-periodic</source>
        <translation>quasi périodique</translation>
    </message>
    <message>
        <source>random jumps need transitions, such as S -&gt; I: beta S I, and none changes %1</source>
        <translation>les sauts aléatoires demandent des transitions, telles que S -&gt; I: beta S I, et aucune ne modifie %1</translation>
    </message>
    <message>
        <source>random numbers, from %1</source>
        <translation>des nombres aléatoires, par %1</translation>
    </message>
    <message>
        <source>rate of change and phase line</source>
        <translation>taux de variation et droite de phase</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>référence</translation>
    </message>
    <message>
        <source>refuted</source>
        <translation>réfutée</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>régulier</translation>
    </message>
    <message>
        <source>residuals of the model</source>
        <translation>résidus du modèle</translation>
    </message>
    <message>
        <source>return map</source>
        <translation>application de premier retour</translation>
    </message>
    <message>
        <source>rightmost characteristic roots</source>
        <translation>racines caractéristiques les plus à droite</translation>
    </message>
    <message>
        <source>roots at</source>
        <translation>racines en</translation>
    </message>
    <message>
        <source>rows without a time, which are not used: %1</source>
        <translation>lignes sans instant, non utilisées : %1</translation>
    </message>
    <message>
        <source>runs out of steps at t ≈ %1</source>
        <translation>atteint le nombre maximal de pas à t ≈ %1</translation>
    </message>
    <message>
        <source>runs times variables must not pass the limit of %1</source>
        <translation>le produit du nombre de réalisations par celui des variables ne doit pas dépasser la limite de %1</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>point selle</translation>
    </message>
    <message>
        <source>saddle-focus</source>
        <translation>selle-foyer</translation>
    </message>
    <message>
        <source>saddle-node bifurcation</source>
        <translation>bifurcation selle-nœud</translation>
    </message>
    <message>
        <source>saddle-node bifurcation on a cycle</source>
        <translation>bifurcation selle-nœud sur un cycle</translation>
    </message>
    <message>
        <source>saddle-node on cycle</source>
        <translation>selle-nœud sur un cycle</translation>
    </message>
    <message>
        <source>sensitivity of %1</source>
        <translation>sensibilité de %1</translation>
    </message>
    <message>
        <source>sensitivity of %1 to the parameters</source>
        <translation>sensibilité de %1 aux paramètres</translation>
    </message>
    <message>
        <source>share of the runs</source>
        <translation>proportion des réalisations</translation>
    </message>
    <message>
        <source>share of the runs that have died out</source>
        <translation>proportion des réalisations éteintes</translation>
    </message>
    <message>
        <source>share with %1 = 0</source>
        <translation>proportion avec %1 = 0</translation>
    </message>
    <message>
        <source>singular</source>
        <translation>point singulier</translation>
    </message>
    <message>
        <source>singular point</source>
        <translation>point singulier</translation>
    </message>
    <message>
        <source>singular point that attracts</source>
        <translation>point singulier attractif</translation>
    </message>
    <message>
        <source>sink</source>
        <translation>puits</translation>
    </message>
    <message>
        <source>solutions against time</source>
        <translation>solutions en fonction du temps</translation>
    </message>
    <message>
        <source>solve this equation for its highest derivative, in which it is not linear</source>
        <translation>isolez la dérivée d’ordre le plus élevé : l’équation n’est pas linéaire en celle-ci</translation>
    </message>
    <message>
        <source>some orbits undecided</source>
        <translation>certaines orbites indéterminées</translation>
    </message>
    <message>
        <source>source</source>
        <translation>source</translation>
    </message>
    <message>
        <source>stability changes at %1, but how is undecided: the rates may have a corner or a pole there</source>
        <translation>la stabilité change en %1, d’une façon qui reste indéterminée : le champ y a peut-être un point anguleux ou un pôle</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>cycle limite stable</translation>
    </message>
    <message>
        <source>stable cycles</source>
        <translation>cycles stables</translation>
    </message>
    <message>
        <source>stable degenerate node</source>
        <translation>nœud dégénéré stable</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>foyer stable</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>variété stable</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>nœud stable</translation>
    </message>
    <message>
        <source>stable orbit of period %1</source>
        <translation>orbite stable de période %1</translation>
    </message>
    <message>
        <source>stable periodic orbit</source>
        <translation>orbite périodique stable</translation>
    </message>
    <message>
        <source>stable side</source>
        <translation>demi-plan stable</translation>
    </message>
    <message>
        <source>stable star</source>
        <translation>nœud étoilé stable</translation>
    </message>
    <message>
        <source>states with the optimal control and without it</source>
        <translation>états avec et sans le contrôle optimal</translation>
    </message>
    <message>
        <source>step</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>sticks where a rate jumps, at t ≈ %1</source>
        <translation>reste collée à une discontinuité du champ, en t ≈ %1</translation>
    </message>
    <message>
        <source>subcritical</source>
        <translation>sous-critique</translation>
    </message>
    <message>
        <source>supercritical</source>
        <translation>supercritique</translation>
    </message>
    <message>
        <source>the LaTeX command “\%1” is not known here</source>
        <translation>la commande LaTeX « \%1 » n’est pas connue ici</translation>
    </message>
    <message>
        <source>the absolute tolerance cannot be negative</source>
        <translation>la tolérance absolue ne peut pas être négative</translation>
    </message>
    <message>
        <source>the algebra grew too large to finish</source>
        <translation>les calculs sont devenus trop volumineux pour aboutir</translation>
    </message>
    <message>
        <source>the animation could not be encoded</source>
        <translation>l’animation n’a pas pu être encodée</translation>
    </message>
    <message>
        <source>the backslash in this comment makes XPPAUT skip the next line too</source>
        <translation>la barre oblique inverse de ce commentaire fait aussi ignorer la ligne suivante à XPPAUT</translation>
    </message>
    <message>
        <source>the bounds of %1 leave it no value</source>
        <translation>les bornes de %1 ne lui laissent aucune valeur</translation>
    </message>
    <message>
        <source>the bounds of a control are numbers, or formulas in the other parameters</source>
        <translation>les bornes d’un contrôle sont des nombres, ou des formules en fonction des autres paramètres</translation>
    </message>
    <message>
        <source>the bracket after “%1” is not closed</source>
        <translation>la parenthèse après « %1 » n’est pas fermée</translation>
    </message>
    <message>
        <source>the call gives no value for the argument “%1”</source>
        <translation>l’appel ne donne pas de valeur à l’argument « %1 »</translation>
    </message>
    <message>
        <source>the column “%1” is not used: it is no variable or parameter</source>
        <translation>la colonne « %1 » est ignorée : ce n’est ni une variable ni un paramètre</translation>
    </message>
    <message>
        <source>the command comes first, then the file</source>
        <translation>la commande vient d’abord, puis le fichier</translation>
    </message>
    <message>
        <source>the condition of a case should be an inequality alone, as x &lt; 1 or 0 ≤ x &lt; 1, with no unit or remark</source>
        <translation>la condition d’un cas doit être une simple inégalité, comme x &lt; 1 ou 0 ≤ x &lt; 1, sans unité ni remarque</translation>
    </message>
    <message>
        <source>the condition of this branch is not read</source>
        <translation>la condition de cette branche n’est pas lue</translation>
    </message>
    <message>
        <source>the cycles at %1 form a family (not drawn)</source>
        <translation>les cycles en %1 forment une famille (non tracée)</translation>
    </message>
    <message>
        <source>the cycles that branch off at %1 points are not followed</source>
        <translation>les cycles qui naissent en %1 points de branchement ne sont pas suivis</translation>
    </message>
    <message>
        <source>the cycles that branch off at one point are not followed</source>
        <translation>les cycles qui naissent en un point de branchement ne sont pas suivis</translation>
    </message>
    <message>
        <source>the date “%1” reads two ways: choose whether the day or the month comes first (--dates day-first)</source>
        <translation>la date « %1 » se lit de deux façons : choisissez si le jour ou le mois vient en premier (--dates day-first)</translation>
    </message>
    <message>
        <source>the derivatives are taken in two times, t and τ</source>
        <translation>les dérivées sont prises par rapport à deux temps, t et τ</translation>
    </message>
    <message>
        <source>the edge of a condition for %1 to be stable</source>
        <translation>la frontière d’une condition de stabilité de %1</translation>
    </message>
    <message>
        <source>the edge of a condition for %1 to exist</source>
        <translation>la frontière d’une condition d’existence de %1</translation>
    </message>
    <message>
        <source>the ends of a sum and the places of a shift must be constants</source>
        <translation>les bornes d’une somme et les rangs d’un décalage doivent être constants</translation>
    </message>
    <message>
        <source>the equations contain t, but do not repeat: t must stand inside sin, cos or mod</source>
        <translation>les équations contiennent t sans être périodiques : t doit figurer dans sin, cos ou mod</translation>
    </message>
    <message>
        <source>the equations contain t, so the field changes with time, and this needs one that does not</source>
        <translation>les équations contiennent t : le champ varie avec le temps, alors qu’il faut ici un champ autonome</translation>
    </message>
    <message>
        <source>the equations do not repeat after the period that is stated</source>
        <translation>les équations ne se répètent pas après la période indiquée</translation>
    </message>
    <message>
        <source>the equilibrium does not lie in the range</source>
        <translation>l’équilibre n’appartient pas au domaine</translation>
    </message>
    <message>
        <source>the expression is nested deeper than the limit of %1</source>
        <translation>l’expression dépasse la limite de %1 niveaux d’imbrication</translation>
    </message>
    <message>
        <source>the field “%1” is missing</source>
        <translation>il manque le champ « %1 »</translation>
    </message>
    <message>
        <source>the file defines no function “%1” of these arguments</source>
        <translation>le fichier ne définit aucune fonction « %1 » de ces arguments</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>le fichier dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>the file's name must end in .tex</source>
        <translation>le nom du fichier doit se terminer par .tex</translation>
    </message>
    <message>
        <source>the file's name must end in one of %1</source>
        <translation>le nom du fichier doit se terminer par l’une des extensions %1</translation>
    </message>
    <message>
        <source>the first start has no value: %1</source>
        <translation>la première condition initiale n’a pas de valeur : %1</translation>
    </message>
    <message>
        <source>the first value of “%1” is not used, since no interval ends at the start</source>
        <translation>la première valeur de « %1 » n’est pas utilisée, car aucun intervalle ne se termine au début</translation>
    </message>
    <message>
        <source>the forcing has the periods %1 and %2, which have no common multiple within %3 turns</source>
        <translation>le forçage a les périodes %1 et %2, qui n’ont pas de multiple commun en %3 tours</translation>
    </message>
    <message>
        <source>the format of %1 is not read: paste the equations, or save them as a MATLAB, Python or R script, or as SBML</source>
        <translation>le format de %1 n’est pas lu : collez les équations, ou enregistrez-les en script MATLAB, Python ou R, ou en SBML</translation>
    </message>
    <message>
        <source>the formula ends too soon</source>
        <translation>la formule s’arrête trop tôt</translation>
    </message>
    <message>
        <source>the function %1 may use more than its arguments; write it as a named quantity</source>
        <translation>la fonction %1 utilise peut-être autre chose que ses arguments ; écrivez-la comme une quantité nommée</translation>
    </message>
    <message>
        <source>the function keeps a value from one call to the next, so it is no differential equation</source>
        <translation>la fonction garde une valeur d’un appel à l’autre : ce n’est pas une équation différentielle</translation>
    </message>
    <message>
        <source>the map holds its index, so its rule changes from step to step</source>
        <translation>l’application contient son indice : sa règle change donc d’un pas à l’autre</translation>
    </message>
    <message>
        <source>the method is given twice</source>
        <translation>la méthode est donnée deux fois</translation>
    </message>
    <message>
        <source>the model beside the data</source>
        <translation>le modèle et les données</translation>
    </message>
    <message>
        <source>the model has %1 variables, and the limit for this is %2</source>
        <translation>le modèle a %1 variables, et la limite est ici de %2</translation>
    </message>
    <message>
        <source>the model has a delay, and this needs rates that depend on the present alone</source>
        <translation>le modèle a un retard, or il faut ici des taux qui ne dépendent que du présent</translation>
    </message>
    <message>
        <source>the model has a fractional order, and this needs rates that depend on the present alone</source>
        <translation>le modèle est d’ordre fractionnaire, or il faut ici des taux qui ne dépendent que du présent</translation>
    </message>
    <message>
        <source>the model has events, and nearby orbits are not followed across a jump</source>
        <translation>le modèle comporte des événements, et les orbites voisines ne sont pas suivies à travers un saut</translation>
    </message>
    <message>
        <source>the model has events, so the rates alone do not tell where orbits go; remove them to analyse the rates</source>
        <translation>le modèle comporte des événements : le champ ne suffit donc pas à dire où vont les orbites ; retirez-les pour analyser le champ</translation>
    </message>
    <message>
        <source>the model has more names, numbers and signs than the limit of %1</source>
        <translation>le modèle dépasse la limite de %1 noms, nombres et signes</translation>
    </message>
    <message>
        <source>the model has no forcing, so give a surface, such as --where "%1 = 0"</source>
        <translation>le modèle n’est pas forcé : donnez une surface, par exemple --where "%1 = 0"</translation>
    </message>
    <message>
        <source>the model has no noise: for random jumps give --jumps, or add the line “method jumps”</source>
        <translation>le modèle est sans bruit : pour des sauts aléatoires, donnez --jumps ou ajoutez la ligne « method jumps »</translation>
    </message>
    <message>
        <source>the model has no noise: write one as dx = -x dt + s dW, or write transitions</source>
        <translation>le modèle est sans bruit : écrivez-en un sous la forme dx = -x dt + s dW, ou écrivez des transitions</translation>
    </message>
    <message>
        <source>the model has no parameter to vary</source>
        <translation>le modèle n’a aucun paramètre à faire varier</translation>
    </message>
    <message>
        <source>the model has no parameters</source>
        <translation>le modèle n’a aucun paramètre</translation>
    </message>
    <message>
        <source>the model has no such parameter</source>
        <translation>le modèle n’a pas ce paramètre</translation>
    </message>
    <message>
        <source>the model has no such variable</source>
        <translation>le modèle n’a pas cette variable</translation>
    </message>
    <message>
        <source>the model has noise, and this needs one without</source>
        <translation>le modèle contient du bruit, or il faut ici un modèle déterministe</translation>
    </message>
    <message>
        <source>the model is an iterated map, and this needs differential equations</source>
        <translation>le modèle est une application itérée, or il faut ici des équations différentielles</translation>
    </message>
    <message>
        <source>the model is longer than the limit of %1 MB</source>
        <translation>le modèle dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>the model makes random jumps, and this needs its differential equations</source>
        <translation>le modèle fait des sauts aléatoires, or il faut ici ses équations différentielles</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>le nom « %1 » est déjà pris</translation>
    </message>
    <message>
        <source>the objective is %1 (numerical), with %2</source>
        <translation>l’objectif vaut %1 (numérique), avec %2</translation>
    </message>
    <message>
        <source>the optimal control is</source>
        <translation>le contrôle optimal est</translation>
    </message>
    <message>
        <source>the orbit %1</source>
        <translation>l’orbite %1</translation>
    </message>
    <message>
        <source>the orbit does not reach the last time of the data with a value for each column</source>
        <translation>l’orbite n’atteint pas le dernier instant des données avec une valeur pour chaque colonne</translation>
    </message>
    <message>
        <source>the orbit has too many pulses to export after t ≈ %1: shorten the time</source>
        <translation>après t ≈ %1, l’orbite compte trop d’impulsions pour être exportée : réduisez la durée</translation>
    </message>
    <message>
        <source>the orbit is stiff and slides along a threshold, which the other program cannot follow</source>
        <translation>l’orbite est raide et glisse le long d’un seuil, ce que l’autre programme ne sait pas suivre</translation>
    </message>
    <message>
        <source>the orbit stops.</source>
        <translation>l’orbite s’arrête.</translation>
    </message>
    <message>
        <source>the other equations count their steps with %1</source>
        <translation>les autres équations comptent leurs pas avec %1</translation>
    </message>
    <message>
        <source>the periods of the forcing have no common multiple as %1 varies</source>
        <translation>les périodes du forçage n’ont pas de multiple commun quand %1 varie</translation>
    </message>
    <message>
        <source>the point has %1 coordinates, and the model %2 variables</source>
        <translation>le point a %1 coordonnées, et le modèle %2 variables</translation>
    </message>
    <message>
        <source>the quantity has no value at %1; narrow the spans</source>
        <translation>la quantité n’a pas de valeur pour %1 ; réduisez les intervalles</translation>
    </message>
    <message>
        <source>the quantity has no value at the present parameters</source>
        <translation>la quantité n’a pas de valeur pour les paramètres actuels</translation>
    </message>
    <message>
        <source>the range from %1 to %2 is empty: its first end must be the smaller</source>
        <translation>l’intervalle de %1 à %2 est vide : sa première borne doit être la plus petite</translation>
    </message>
    <message>
        <source>the range holds no isolated equilibrium</source>
        <translation>le domaine ne contient aucun équilibre isolé</translation>
    </message>
    <message>
        <source>the rates are too large to be split into flows</source>
        <translation>les équations sont trop longues pour être décomposées en flux</translation>
    </message>
    <message>
        <source>the rates have no derivative at the state without infection</source>
        <translation>le champ n’est pas dérivable à l’état sans infection</translation>
    </message>
    <message>
        <source>the rates jump where the state crosses a threshold, and nearby orbits are not followed across a jump</source>
        <translation>le champ est discontinu là où l’état franchit un seuil, et les orbites voisines ne sont pas suivies à travers un saut</translation>
    </message>
    <message>
        <source>the rates of %1 do not have both new infections and losses; give other variables as the infected</source>
        <translation>les équations de %1 n’ont pas à la fois de nouvelles infections et des pertes ; indiquez d’autres variables infectées</translation>
    </message>
    <message>
        <source>the rates of random jumps cannot contain t</source>
        <translation>les taux des sauts aléatoires ne peuvent pas contenir t</translation>
    </message>
    <message>
        <source>the rates vanish there</source>
        <translation>le champ s’y annule</translation>
    </message>
    <message>
        <source>the reaction “%1” has no rate</source>
        <translation>la réaction « %1 » n’a pas de vitesse</translation>
    </message>
    <message>
        <source>the relative tolerance must lie between 1e-15 and 0.1</source>
        <translation>la tolérance relative doit être comprise entre 1e-15 et 0.1</translation>
    </message>
    <message>
        <source>the script does too much before it calls the solver: keep only the model and that call</source>
        <translation>le script fait trop de choses avant d’appeler le solveur : ne gardez que le modèle et cet appel</translation>
    </message>
    <message>
        <source>the script follows an orbit, and there is no start</source>
        <translation>le script suit une orbite, et il n’y a pas de condition initiale</translation>
    </message>
    <message>
        <source>the search did not converge: the objective may have no optimum, a stock may be taken below 0 and blow up, or the model may be too stiff</source>
        <translation>la recherche n’a pas convergé : l’objectif n’a peut-être aucun optimum, un stock peut passer sous 0 et exploser, ou le modèle peut être trop raide</translation>
    </message>
    <message>
        <source>the search for the optimal control did not converge</source>
        <translation>la recherche du contrôle optimal n’a pas convergé</translation>
    </message>
    <message>
        <source>the sign 0 fires only at an exact zero, so here this event can fire only at the start</source>
        <translation>le signe 0 ne déclenche qu’en un zéro exact : ici, cet événement ne peut donc survenir qu’à l’instant initial</translation>
    </message>
    <message>
        <source>the solver is called in a loop over “%1”: this is its first turn</source>
        <translation>le solveur est appelé dans une boucle sur « %1 » : voici son premier tour</translation>
    </message>
    <message>
        <source>the solver “%1” is not read: only those of ordinary equations are</source>
        <translation>le solveur « %1 » n’est pas lu : seuls ceux des équations ordinaires le sont</translation>
    </message>
    <message>
        <source>the solver’s option “%1” is not read</source>
        <translation>l’option « %1 » du solveur n’est pas lue</translation>
    </message>
    <message>
        <source>the start and the rates differ in length: %1 and %2</source>
        <translation>la condition initiale et les dérivées n’ont pas la même longueur : %1 et %2</translation>
    </message>
    <message>
        <source>the start is left out: %1</source>
        <translation>la condition initiale est écartée : %1</translation>
    </message>
    <message>
        <source>the start is not known, and the function does not say how many variables there are</source>
        <translation>la condition initiale est inconnue, et la fonction ne dit pas combien il y a de variables</translation>
    </message>
    <message>
        <source>the step must be positive</source>
        <translation>le pas doit être strictement positif</translation>
    </message>
    <message>
        <source>the study has no presets</source>
        <translation>l’étude n’a aucun préréglage</translation>
    </message>
    <message>
        <source>the study holds a number that is too large</source>
        <translation>l’étude contient un nombre trop grand</translation>
    </message>
    <message>
        <source>the study is cut short</source>
        <translation>l’étude est tronquée</translation>
    </message>
    <message>
        <source>the study is damaged: this is not valid JSON</source>
        <translation>l’étude est endommagée : ce n’est pas du JSON valide</translation>
    </message>
    <message>
        <source>the suffix chooses the format: .model, .ode for XPPAUT, or .py for SciPy</source>
        <translation>l’extension choisit le format : .model, .ode pour XPPAUT, ou .py pour SciPy</translation>
    </message>
    <message>
        <source>the sum over or under this brace reads two ways: put it in brackets</source>
        <translation>la somme que désigne cette accolade se lit de deux façons : mettez-la entre parenthèses</translation>
    </message>
    <message>
        <source>the table has a header but no start</source>
        <translation>le tableau a un en-tête, mais aucune condition initiale</translation>
    </message>
    <message>
        <source>the table has both points and commas in its numbers, so “%1” reads two ways</source>
        <translation>les nombres du tableau contiennent à la fois des points et des virgules : « %1 » se lit de deux façons</translation>
    </message>
    <message>
        <source>the table needs rows at two times or more</source>
        <translation>le tableau doit avoir des lignes à deux instants au moins</translation>
    </message>
    <message>
        <source>the time %1 is before the model’s start; write time in [%1, %2] in its text</source>
        <translation>l’instant %1 précède le début du modèle ; écrivez time in [%1, %2] dans son texte</translation>
    </message>
    <message>
        <source>the time cannot be zero</source>
        <translation>la durée ne peut pas être nulle</translation>
    </message>
    <message>
        <source>the time is changed twice</source>
        <translation>le temps est changé deux fois</translation>
    </message>
    <message>
        <source>the time is given twice</source>
        <translation>la durée est donnée deux fois</translation>
    </message>
    <message>
        <source>the time is left out, since it is not known</source>
        <translation>la durée est omise, car elle est inconnue</translation>
    </message>
    <message>
        <source>the time is spread over the columns %1: join them in one, as in 2020-03-14 or 2020-W11</source>
        <translation>le temps est réparti sur les colonnes %1 : réunissez-les en une seule, comme 2020-03-14 ou 2020-W11</translation>
    </message>
    <message>
        <source>the time must be positive, and below 1e100</source>
        <translation>la durée doit être strictement positive et inférieure à 1e100</translation>
    </message>
    <message>
        <source>the times of an iterated map are whole numbers</source>
        <translation>les instants d’une application itérée sont des entiers</translation>
    </message>
    <message>
        <source>the value “%1”: %2</source>
        <translation>valeur « %1 » : %2</translation>
    </message>
    <message>
        <source>there are many states without infection; give a start, which selects one</source>
        <translation>il y a une infinité d’états sans infection ; donnez une condition initiale, qui en choisit un</translation>
    </message>
    <message>
        <source>there are more controls than the limit of %1</source>
        <translation>le nombre de contrôles dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more curves of type “%1”</source>
        <translation>il existe d’autres courbes de type « %1 »</translation>
    </message>
    <message>
        <source>there are more delayed values or noises than the limit of %1</source>
        <translation>le nombre de valeurs retardées ou de bruits dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more events than the limit of %1</source>
        <translation>le nombre d’événements dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more flows than the limit of %1</source>
        <translation>le nombre de flux dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more parameters than the limit of %1</source>
        <translation>le nombre de paramètres dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more variables than the limit of %1</source>
        <translation>le nombre de variables dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there is no bifurcation in the span of %1</source>
        <translation>il n’y a aucune bifurcation dans l’intervalle de %1</translation>
    </message>
    <message>
        <source>there is no equation; write one such as x' = x (1 - x)</source>
        <translation>il n’y a aucune équation ; écrivez-en une, par exemple x' = x (1 - x)</translation>
    </message>
    <message>
        <source>there is no equilibrium %1 in the range</source>
        <translation>il n’y a pas d’équilibre %1 dans le domaine</translation>
    </message>
    <message>
        <source>there is no equilibrium “%1”</source>
        <translation>il n’y a pas d’équilibre « %1 »</translation>
    </message>
    <message>
        <source>there is no method %1 here, so the automatic one is used</source>
        <translation>la méthode %1 n’existe pas ici ; la méthode automatique la remplace</translation>
    </message>
    <message>
        <source>there is no start; give one with --init %1=1, or with an init line</source>
        <translation>il n’y a pas de condition initiale ; donnez-en une avec --init %1=1, ou par une ligne init</translation>
    </message>
    <message>
        <source>there is no state without infection: %1 would not stay at 0; give all the infected variables</source>
        <translation>il n’y a pas d’état sans infection : on ne peut pas garder %1 à 0 ; indiquez toutes les variables infectées</translation>
    </message>
    <message>
        <source>there is no such field</source>
        <translation>ce champ n’existe pas</translation>
    </message>
    <message>
        <source>there is no such method; choose among %1</source>
        <translation>cette méthode n’existe pas ; choisissez parmi %1</translation>
    </message>
    <message>
        <source>there is no such preset; choose among %1</source>
        <translation>ce préréglage n’existe pas ; choisissez parmi %1</translation>
    </message>
    <message>
        <source>there is no such view; choose among %1</source>
        <translation>cette vue n’existe pas ; choisissez parmi %1</translation>
    </message>
    <message>
        <source>there is not enough memory for an image of this size</source>
        <translation>la mémoire ne suffit pas pour une image de cette taille</translation>
    </message>
    <message>
        <source>there must be one new variable, with a name of its own, for each equation; here the new names are: %1</source>
        <translation>il faut une nouvelle variable, avec un nom qui lui soit propre, par équation ; les nouveaux noms sont ici : %1</translation>
    </message>
    <message>
        <source>these brackets follow no known function, so they cannot hold a list</source>
        <translation>ces parenthèses ne suivent aucune fonction connue, et ne peuvent donc pas contenir une liste</translation>
    </message>
    <message>
        <source>these cases are not read: give each a value and an inequality, or write if(x &lt; 1, a, b)</source>
        <translation>ces cas ne sont pas lus : donnez à chacun une valeur et une inégalité, ou écrivez if(x &lt; 1, a, b)</translation>
    </message>
    <message>
        <source>these cases may leave some values out: make the last one “otherwise”</source>
        <translation>ces cas ne couvrent peut-être pas toutes les valeurs : écrivez « sinon » pour le dernier</translation>
    </message>
    <message>
        <source>these chains make more than %1 formulas: check them apart</source>
        <translation>ces encadrements forment plus de %1 formules : vérifiez-les séparément</translation>
    </message>
    <message>
        <source>these columns name nothing in the model, and are not used: %1</source>
        <translation>ces colonnes ne désignent rien dans le modèle et ne sont pas utilisées : %1</translation>
    </message>
    <message>
        <source>this JSON file is not a phaselab study</source>
        <translation>ce fichier JSON n’est pas une étude phaselab</translation>
    </message>
    <message>
        <source>this LaTeX document is no model, but has a system to take at line %1</source>
        <translation>ce document LaTeX n’est pas un modèle, mais contient un système à reprendre, à la ligne %1</translation>
    </message>
    <message>
        <source>this LaTeX document is no model, but has systems to choose from at lines %1</source>
        <translation>ce document LaTeX n’est pas un modèle, mais contient des systèmes, au choix, aux lignes %1</translation>
    </message>
    <message>
        <source>this XML is not SBML, the only kind that is read</source>
        <translation>ce XML n’est pas du SBML, le seul qui soit lu</translation>
    </message>
    <message>
        <source>this assignment is not read</source>
        <translation>cette affectation n’est pas lue</translation>
    </message>
    <message>
        <source>this block never ends: close it with a lone %</source>
        <translation>ce bloc ne se termine jamais : fermez-le par un % seul</translation>
    </message>
    <message>
        <source>this bracket closes nothing</source>
        <translation>cette parenthèse ne ferme rien</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>cette parenthèse n’est jamais fermée</translation>
    </message>
    <message>
        <source>this call of the solver depends on a condition that is not known</source>
        <translation>cet appel du solveur dépend d’une condition inconnue</translation>
    </message>
    <message>
        <source>this call of “%1” is not read</source>
        <translation>cet appel de « %1 » n’est pas lu</translation>
    </message>
    <message>
        <source>this cannot be undone in just one way; give the old variables in terms of the new, as in x = exp(u)</source>
        <translation>ce changement ne s’inverse pas de façon unique ; exprimez les anciennes variables en fonction des nouvelles, comme dans x = exp(u)</translation>
    </message>
    <message>
        <source>this claim needs an isolated equilibrium, and the range has none</source>
        <translation>cet énoncé demande un équilibre isolé, et le domaine n’en contient pas</translation>
    </message>
    <message>
        <source>this claim takes no formula, only ranges such as x in [0, 5]</source>
        <translation>cet énoncé ne prend pas de formule, seulement des intervalles comme x in [0, 5]</translation>
    </message>
    <message>
        <source>this delay is negative, so it would look into the future</source>
        <translation>ce retard est négatif : il regarderait vers le futur</translation>
    </message>
    <message>
        <source>this derivative is no variable: only x' is, where an equation gives x''; write out its rate</source>
        <translation>cette dérivée n’est pas une variable : x' n’en est une que si une équation donne x'' ; remplacez-la par son expression</translation>
    </message>
    <message>
        <source>this derivative’s order is above the limit of %1</source>
        <translation>l’ordre de cette dérivée dépasse la limite de %1</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>il y a ici une division par zéro</translation>
    </message>
    <message>
        <source>this equation has the derivatives of two variables: solve it for one</source>
        <translation>cette équation contient les dérivées de deux variables : isolez-en une</translation>
    </message>
    <message>
        <source>this event never fires, since a comparison is never negative; write x-0.6 for x&gt;0.6</source>
        <translation>cet événement ne se déclenche jamais, car une comparaison n’est jamais négative ; écrivez x-0.6 pour x&gt;0.6</translation>
    </message>
    <message>
        <source>this event sets “%1” twice</source>
        <translation>cet événement modifie « %1 » deux fois</translation>
    </message>
    <message>
        <source>this figure carries no study: it was exported without one, or has been damaged or converted since</source>
        <translation>cette figure ne contient pas d’étude : elle a été exportée sans, ou endommagée ou convertie depuis</translation>
    </message>
    <message>
        <source>this index lies outside its vector</source>
        <translation>cet indice sort de son vecteur</translation>
    </message>
    <message>
        <source>this is %1</source>
        <translation>il s’agit de %1</translation>
    </message>
    <message>
        <source>this is XPPAUT’s language: translate it, or open it as an .ode file</source>
        <translation>c’est le langage de XPPAUT : traduisez-le, ou ouvrez-le comme fichier .ode</translation>
    </message>
    <message>
        <source>this is a script: translate it, or open it as a file</source>
        <translation>c’est un script : traduisez-le, ou ouvrez-le comme fichier</translation>
    </message>
    <message>
        <source>this is another number than %1, but passes 1 with it</source>
        <translation>c’est un autre nombre que %1, mais il franchit 1 avec lui</translation>
    </message>
    <message>
        <source>this is no table of data: it needs a column of times and one of values, under their names</source>
        <translation>ce n’est pas un tableau de données : il faut une colonne de temps et une de valeurs, sous leurs noms</translation>
    </message>
    <message>
        <source>this is no vector of numbers</source>
        <translation>ce n’est pas un vecteur de nombres</translation>
    </message>
    <message>
        <source>this is not a finite real number</source>
        <translation>ce n’est pas un nombre réel fini</translation>
    </message>
    <message>
        <source>this is not a study: it is nested too deeply, or has too many fields</source>
        <translation>ce n’est pas une étude : le fichier est trop imbriqué, ou a trop de champs</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>ce n’est pas un fichier texte</translation>
    </message>
    <message>
        <source>this is not valid SBML: %1</source>
        <translation>ce SBML n’est pas valide : %1</translation>
    </message>
    <message>
        <source>this is the cube of %1, and passes 1 with it</source>
        <translation>c’est le cube de %1, qui franchit 1 avec lui</translation>
    </message>
    <message>
        <source>this is the derivative</source>
        <translation>c’est bien la dérivée</translation>
    </message>
    <message>
        <source>this is the input file; choose another name, or replace it with --force</source>
        <translation>c’est le fichier d’entrée ; choisissez un autre nom, ou remplacez-le avec --force</translation>
    </message>
    <message>
        <source>this is the square of %1, and passes 1 with it</source>
        <translation>c’est le carré de %1, qui franchit 1 avec lui</translation>
    </message>
    <message>
        <source>this is the square root of %1, and passes 1 with it</source>
        <translation>c’est la racine carrée de %1, qui franchit 1 avec lui</translation>
    </message>
    <message>
        <source>this is too large to follow</source>
        <translation>c’est trop grand pour être suivi</translation>
    </message>
    <message>
        <source>this line has %1, and later ones have %2; only ordinary differential equations are read</source>
        <translation>cette ligne contient %1, et les suivantes %2 ; seules les équations différentielles ordinaires sont lues</translation>
    </message>
    <message>
        <source>this line has %1; only ordinary differential equations are read</source>
        <translation>cette ligne contient %1 ; seules les équations différentielles ordinaires sont lues</translation>
    </message>
    <message>
        <source>this list holds at most %1 entries</source>
        <translation>cette liste compte au plus %1 éléments</translation>
    </message>
    <message>
        <source>this loop is not followed: it is too long, or its course is not known</source>
        <translation>cette boucle n’est pas suivie : elle est trop longue, ou son déroulement est inconnu</translation>
    </message>
    <message>
        <source>this macro grows without end, or past the limit on a model’s size</source>
        <translation>cette macro grandit sans fin, ou dépasse la taille permise pour un modèle</translation>
    </message>
    <message>
        <source>this must be a constant: it cannot use a variable or t</source>
        <translation>il faut ici une constante, qui ne dépende ni d’une variable ni de t</translation>
    </message>
    <message>
        <source>this must be positive</source>
        <translation>cette valeur doit être strictement positive</translation>
    </message>
    <message>
        <source>this must lie between %1 and %2</source>
        <translation>cette valeur doit être comprise entre %1 et %2</translation>
    </message>
    <message>
        <source>this needs %1 parameters to vary</source>
        <translation>il faut ici %1 paramètres à faire varier</translation>
    </message>
    <message>
        <source>this needs %1 variables or more, and the model has %2</source>
        <translation>il faut ici au moins %1 variables, et le modèle en a %2</translation>
    </message>
    <message>
        <source>this needs a control and an objective, such as control u in [0, 1] and minimise integral(x + u^2)</source>
        <translation>il faut un contrôle et un objectif, tels que control u in [0, 1] et minimise integral(x + u^2)</translation>
    </message>
    <message>
        <source>this needs a delay, such as x(t - 1)</source>
        <translation>il faut ici un retard, tel que x(t - 1)</translation>
    </message>
    <message>
        <source>this needs a parameter to vary, and the model has none</source>
        <translation>il faut ici un paramètre à faire varier, et le modèle n’en a aucun</translation>
    </message>
    <message>
        <source>this needs a table of data: drop one on the window, or give --data FILE</source>
        <translation>il faut un tableau de données : déposez-en un sur la fenêtre, ou donnez --data FICHIER</translation>
    </message>
    <message>
        <source>this needs an iterated map, periodic forcing or pulses</source>
        <translation>il faut ici une application itérée, un forçage périodique ou des impulsions</translation>
    </message>
    <message>
        <source>this range is too narrow to compute in</source>
        <translation>cet intervalle est trop étroit pour y calculer</translation>
    </message>
    <message>
        <source>this row has more cells than the header; with decimal commas, separate the cells by semicolons</source>
        <translation>cette ligne a plus de cellules que l’en-tête ; avec des virgules décimales, séparez les cellules par des points-virgules</translation>
    </message>
    <message>
        <source>this row has no value for %1</source>
        <translation>cette ligne n’a pas de valeur pour %1</translation>
    </message>
    <message>
        <source>this should be a list in [ ]</source>
        <translation>il faut ici une liste entre [ ]</translation>
    </message>
    <message>
        <source>this should be a number</source>
        <translation>il faut ici un nombre</translation>
    </message>
    <message>
        <source>this should be an equation</source>
        <translation>une équation est attendue</translation>
    </message>
    <message>
        <source>this should be an object in { }</source>
        <translation>il faut ici un objet entre { }</translation>
    </message>
    <message>
        <source>this should be one of %1</source>
        <translation>il faut ici l’une des valeurs %1</translation>
    </message>
    <message>
        <source>this should be text in quotes</source>
        <translation>il faut ici un texte entre guillemets</translation>
    </message>
    <message>
        <source>this should be true or false</source>
        <translation>il faut ici true ou false</translation>
    </message>
    <message>
        <source>this should be two numbers, as in [0, 5]</source>
        <translation>il faut ici deux nombres, comme dans [0, 5]</translation>
    </message>
    <message>
        <source>this should be two ranges, as in [[0, 5], [0, 2]]</source>
        <translation>il faut ici deux intervalles, comme dans [[0, 5], [0, 2]]</translation>
    </message>
    <message>
        <source>this should have one entry for each variable</source>
        <translation>il faut ici une valeur par variable</translation>
    </message>
    <message>
        <source>this start gives “%1” twice</source>
        <translation>cette condition initiale donne « %1 » deux fois</translation>
    </message>
    <message>
        <source>this study has format version %1, and this phaselab reads up to %2: it needs a newer one</source>
        <translation>cette étude est au format %1, et ce phaselab lit jusqu’au format %2 : il faut une version plus récente</translation>
    </message>
    <message>
        <source>this substitution is singular: it does not give each state new coordinates of its own</source>
        <translation>ce changement de variables est singulier : il ne donne pas à chaque état des coordonnées qui lui soient propres</translation>
    </message>
    <message>
        <source>this sum or shift is written out at the file’s values, so it does not follow a slider</source>
        <translation>cette somme ou ce décalage est développé avec les valeurs du fichier, et ne suit donc pas les curseurs</translation>
    </message>
    <message>
        <source>this text is longer than the limit of %1 characters</source>
        <translation>ce texte dépasse la limite de %1 caractères</translation>
    </message>
    <message>
        <source>this value is out of range</source>
        <translation>cette valeur est hors limites</translation>
    </message>
    <message>
        <source>this varies one parameter</source>
        <translation>il faut ici faire varier un seul paramètre</translation>
    </message>
    <message>
        <source>this varies two parameters</source>
        <translation>il faut ici faire varier deux paramètres</translation>
    </message>
    <message>
        <source>this view has no data to write</source>
        <translation>cette vue n’a aucune donnée à écrire</translation>
    </message>
    <message>
        <source>this view has no settings</source>
        <translation>cette vue n’a aucun réglage</translation>
    </message>
    <message>
        <source>this would take more than the limit of %1 steps</source>
        <translation>ce calcul dépasserait la limite de %1 pas</translation>
    </message>
    <message>
        <source>those from %1 to %2 attract</source>
        <translation>de %1 à %2, ces équilibres sont attractifs</translation>
    </message>
    <message>
        <source>those from %1 to %2 repel</source>
        <translation>de %1 à %2, ces équilibres sont répulsifs</translation>
    </message>
    <message>
        <source>through %1</source>
        <translation>par %1</translation>
    </message>
    <message>
        <source>time is counted in %1, with t = %2 at %3</source>
        <translation>le temps est compté en %1, avec t = %2 au %3</translation>
    </message>
    <message>
        <source>time is counted with t = %1 at %2</source>
        <translation>le temps est compté avec t = %1 pour %2</translation>
    </message>
    <message>
        <source>time series</source>
        <translation>évolution temporelle</translation>
    </message>
    <message>
        <source>torus</source>
        <translation>Neimark–Sacker</translation>
    </message>
    <message>
        <source>total index</source>
        <translation>indice total</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>trace</translation>
    </message>
    <message>
        <source>transcritical</source>
        <translation>transcritique</translation>
    </message>
    <message>
        <source>transcritical bifurcation</source>
        <translation>bifurcation transcritique</translation>
    </message>
    <message>
        <source>trapping region</source>
        <translation>région piégeante</translation>
    </message>
    <message>
        <source>twice the standard error</source>
        <translation>deux fois l’erreur type</translation>
    </message>
    <message>
        <source>two numbers stand side by side: an operator is missing</source>
        <translation>deux nombres se suivent : il manque un opérateur</translation>
    </message>
    <message>
        <source>two numbers stand side by side: write %1, or an operator between them</source>
        <translation>deux nombres se suivent : écrivez %1, ou placez un opérateur entre eux</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indéterminé</translation>
    </message>
    <message>
        <source>undecided by t = %1</source>
        <translation>indéterminé à t = %1</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>non défini</translation>
    </message>
    <message>
        <source>unfinished in places</source>
        <translation>inachevé par endroits</translation>
    </message>
    <message>
        <source>unit disc</source>
        <translation>disque unité</translation>
    </message>
    <message>
        <source>unknown name “%1”</source>
        <translation>nom inconnu « %1 »</translation>
    </message>
    <message>
        <source>unknown name “%1”: did you mean %2?</source>
        <translation>nom inconnu « %1 » : vouliez-vous écrire %2 ?</translation>
    </message>
    <message>
        <source>unknown name “%1”: give it an equation, or a formula as in “%1(t) = …”</source>
        <translation>nom inconnu « %1 » : donnez-lui une équation, ou une formule comme « %1(t) = … »</translation>
    </message>
    <message>
        <source>unknown name “%1”: give it an equation, or a value as in “par %1 = 1”</source>
        <translation>nom inconnu « %1 » : donnez-lui une équation, ou une valeur comme dans « par %1 = 1 »</translation>
    </message>
    <message>
        <source>unknown name “%1”: if what stands above it is a label, write that as a subscript; for a power, give “%1” a value</source>
        <translation>nom inconnu « %1 » : si son exposant est une étiquette, écrivez-la en indice ; pour une puissance, donnez une valeur à « %1 »</translation>
    </message>
    <message>
        <source>unknown name “e”: for the exponential write exp(…)</source>
        <translation>nom inconnu « e » : pour l’exponentielle, écrivez exp(…)</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>cycle limite instable</translation>
    </message>
    <message>
        <source>unstable cycles</source>
        <translation>cycles instables</translation>
    </message>
    <message>
        <source>unstable degenerate node</source>
        <translation>nœud dégénéré instable</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>foyer instable</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>variété instable</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>nœud instable</translation>
    </message>
    <message>
        <source>unstable periodic orbit</source>
        <translation>orbite périodique instable</translation>
    </message>
    <message>
        <source>unstable point</source>
        <translation>point instable</translation>
    </message>
    <message>
        <source>unstable star</source>
        <translation>nœud étoilé instable</translation>
    </message>
    <message>
        <source>variables cannot be changed in a model with events</source>
        <translation>on ne peut pas changer de variables dans un modèle à événements</translation>
    </message>
    <message>
        <source>variables cannot be changed in a model with memory or chance</source>
        <translation>on ne peut pas changer de variables dans un modèle à mémoire ou aléatoire</translation>
    </message>
    <message>
        <source>variables cannot be changed in an iterated map</source>
        <translation>on ne peut pas changer de variables dans une application itérée</translation>
    </message>
    <message>
        <source>warning:</source>
        <translation>avertissement :</translation>
    </message>
    <message>
        <source>was cancelled at t ≈ %1</source>
        <translation>a été interrompue à t ≈ %1</translation>
    </message>
    <message>
        <source>weak stable focus</source>
        <translation>foyer faible stable</translation>
    </message>
    <message>
        <source>weak unstable focus</source>
        <translation>foyer faible instable</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semaines</translation>
    </message>
    <message>
        <source>where</source>
        <translation>où</translation>
    </message>
    <message>
        <source>where the claim fails</source>
        <translation>là où l’énoncé est faux</translation>
    </message>
    <message>
        <source>where the eigenvalues at %1 turn complex</source>
        <translation>la valeur où les valeurs propres en %1 deviennent complexes</translation>
    </message>
    <message>
        <source>where the flow leaves</source>
        <translation>là où le flot sort</translation>
    </message>
    <message>
        <source>whether there are more branches of equilibria is undecided</source>
        <translation>l’existence d’autres branches d’équilibres reste indéterminée</translation>
    </message>
    <message>
        <source>whether those from %1 to %2 attract is undecided</source>
        <translation>de %1 à %2, l’attractivité de ces équilibres est indéterminée</translation>
    </message>
    <message>
        <source>with a fractional order no orbit is periodic, though it may come ever closer to a closed curve</source>
        <translation>avec un ordre fractionnaire, aucune orbite n’est périodique, même si elle peut s’approcher indéfiniment d’une courbe fermée</translation>
    </message>
    <message>
        <source>with its functions expanded, the model exceeds the limit of %1 operations</source>
        <translation>une fois ses fonctions développées, le modèle dépasse la limite de %1 opérations</translation>
    </message>
    <message>
        <source>with noise, the method that can be named is euler or heun</source>
        <translation>avec du bruit, la méthode à nommer est euler ou heun</translation>
    </message>
    <message>
        <source>with one variable and t the nullcline is a curve over time; “phaselab figure” draws it</source>
        <translation>avec une seule variable et t, l’isocline est une courbe en fonction du temps ; « phaselab figure » la trace</translation>
    </message>
    <message>
        <source>with the sign 0, XPPAUT fires only if a step lands exactly on this time; here it always does</source>
        <translation>avec le signe 0, XPPAUT ne déclenche l’événement que si un pas tombe exactement sur cet instant ; ici, il se déclenche toujours</translation>
    </message>
    <message>
        <source>without control</source>
        <translation>sans contrôle</translation>
    </message>
    <message>
        <source>without infection, no equilibrium was found that is isolated and stable at these values</source>
        <translation>sans infection, aucun équilibre isolé et stable n’a été trouvé pour ces valeurs</translation>
    </message>
    <message>
        <source>write K=2,3,4, or K=hopf for the values round a bifurcation</source>
        <translation>écrivez K=2,3,4, ou K=hopf pour des valeurs autour d’une bifurcation</translation>
    </message>
    <message>
        <source>write NAME=VALUE, with commas between several</source>
        <translation>écrivez NOM=VALEUR, en séparant les couples par des virgules</translation>
    </message>
    <message>
        <source>write a &lt; K &lt; b for two thresholds of K; other inequalities are checked as claims</source>
        <translation>écrivez a &lt; K &lt; b pour deux seuils de K ; les autres inégalités se vérifient comme des énoncés</translation>
    </message>
    <message>
        <source>write a column’s heading, = and a formula; the headings are %1</source>
        <translation>écrivez l’en-tête d’une colonne, = et une formule ; les en-têtes sont %1</translation>
    </message>
    <message>
        <source>write a delay as delay(x, tau)</source>
        <translation>écrivez un retard sous la forme delay(x, tau)</translation>
    </message>
    <message>
        <source>write a formula, such as x = a/b</source>
        <translation>écrivez une formule, par exemple x = a/b</translation>
    </message>
    <message>
        <source>write a function as f(a,b)=…</source>
        <translation>une fonction s’écrit f(a,b)=…</translation>
    </message>
    <message>
        <source>write a model first, and then give it data</source>
        <translation>écrivez d’abord un modèle, puis donnez-lui des données</translation>
    </message>
    <message>
        <source>write a pulse as every T: x = x/2, or as every T, at = 0.5: x = x/2</source>
        <translation>écrivez une impulsion sous la forme every T: x = x/2, ou every T, at = 0.5: x = x/2</translation>
    </message>
    <message>
        <source>write a range as %1 in [0, 5]</source>
        <translation>écrivez un intervalle sous la forme %1 in [0, 5]</translation>
    </message>
    <message>
        <source>write a transition with a colon and its rate: S -&gt; I: beta S I</source>
        <translation>écrivez une transition avec un deux-points et son taux : S -&gt; I: beta S I</translation>
    </message>
    <message>
        <source>write a variable, “=” and its value</source>
        <translation>écrivez une variable, « = » et sa valeur</translation>
    </message>
    <message>
        <source>write an event as global SIGN CONDITION {x=…; y=…}</source>
        <translation>un événement s’écrit global SIGNE CONDITION {x=…; y=…}</translation>
    </message>
    <message>
        <source>write an inequality, such as %1</source>
        <translation>écrivez une inégalité, par exemple %1</translation>
    </message>
    <message>
        <source>write an output as aux NAME=FORMULA</source>
        <translation>une sortie s’écrit aux NOM=FORMULE</translation>
    </message>
    <message>
        <source>write the new time as in tau = r t, or for equations without t as in dt = (1 + x) dtau</source>
        <translation>écrivez le nouveau temps comme dans tau = r t ou, pour des équations autonomes, dt = (1 + x) dtau</translation>
    </message>
    <message>
        <source>write the objective as a sum such as integral(I + w u^2) + final(I)</source>
        <translation>écrivez l’objectif comme une somme, telle que integral(I + w u^2) + final(I)</translation>
    </message>
    <message>
        <source>write the range as %1=LOW:HIGH</source>
        <translation>écrivez l’intervalle sous la forme %1=MIN:MAX</translation>
    </message>
    <message>
        <source>write the region as an inequality, such as %1</source>
        <translation>écrivez la région sous forme d’inégalité, par exemple %1</translation>
    </message>
    <message>
        <source>write the substitution, such as x = K u; tau = r t</source>
        <translation>écrivez le changement de variables, par exemple x = K u ; tau = r t</translation>
    </message>
    <message>
        <source>write the two ends as [0, 7.5], or with decimal commas as [0; 7,5]</source>
        <translation>écrivez les deux bornes sous la forme [0, 7.5] ou, avec des virgules décimales, [0; 7,5]</translation>
    </message>
    <message>
        <source>write variables with their values, a parameter with its threshold, or a derivative such as dV/dt = …</source>
        <translation>écrivez des variables avec leurs valeurs, un paramètre avec son seuil, ou une dérivée telle que dV/dt = …</translation>
    </message>
    <message>
        <source>written out, the model is longer than the limit of %1 MB</source>
        <translation>une fois développé, le modèle dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>years</source>
        <translation>années</translation>
    </message>
    <message>
        <source>yield at equilibrium</source>
        <translation>rendement à l’équilibre</translation>
    </message>
    <message>
        <source>yield at equilibrium against %1</source>
        <translation>rendement à l’équilibre en fonction de %1</translation>
    </message>
    <message>
        <source>zero within rounding</source>
        <translation>nulle aux arrondis près</translation>
    </message>
    <message>
        <source>zero-hopf</source>
        <translation>zéro–Hopf</translation>
    </message>
    <message>
        <source>zero–Hopf point</source>
        <translation>point zéro–Hopf</translation>
    </message>
    <message>
        <source>τ is the time here, so the model cannot use t or define τ too</source>
        <translation>τ est ici le temps : le modèle ne peut ni utiliser t ni définir τ</translation>
    </message>
    <message>
        <source>“%1” cannot be checked: write =, &lt; or &gt;</source>
        <translation>« %1 » ne peut pas être vérifié : écrivez =, &lt; ou &gt;</translation>
    </message>
    <message>
        <source>“%1” cannot close “%2”</source>
        <translation>« %1 » ne peut pas fermer « %2 »</translation>
    </message>
    <message>
        <source>“%1” depends on other names, so it cannot be a control</source>
        <translation>« %1 » dépend d’autres noms : ce ne peut pas être un contrôle</translation>
    </message>
    <message>
        <source>“%1” depends on other names, so it cannot have a slider</source>
        <translation>« %1 » dépend d’autres noms, et ne peut donc pas avoir de curseur</translation>
    </message>
    <message>
        <source>“%1” ends the file for XPPAUT, as any word in d does</source>
        <translation>pour XPPAUT, « %1 » termine le fichier, comme tout mot commençant par d</translation>
    </message>
    <message>
        <source>“%1” has no logarithm; leave the cell empty, or choose another law of errors</source>
        <translation>« %1 » n’a pas de logarithme ; laissez la cellule vide, ou choisissez une autre loi des erreurs</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a model</source>
        <translation>« %1 » n’a pas de sens dans un modèle</translation>
    </message>
    <message>
        <source>“%1” has no value at any time</source>
        <translation>« %1 » n’a de valeur à aucun instant</translation>
    </message>
    <message>
        <source>“%1” has no value at this point of the file</source>
        <translation>« %1 » n’a pas de valeur à cet endroit du fichier</translation>
    </message>
    <message>
        <source>“%1” has two columns</source>
        <translation>« %1 » a deux colonnes</translation>
    </message>
    <message>
        <source>“%1” has two equations</source>
        <translation>« %1 » a deux équations</translation>
    </message>
    <message>
        <source>“%1” has two ranges</source>
        <translation>« %1 » a deux intervalles</translation>
    </message>
    <message>
        <source>“%1” holds a delay or a noise, so only the equations can use it</source>
        <translation>« %1 » contient un retard ou un bruit : seules les équations peuvent l’utiliser</translation>
    </message>
    <message>
        <source>“%1” is a function: give its argument in brackets</source>
        <translation>« %1 » est une fonction : donnez son argument entre parenthèses</translation>
    </message>
    <message>
        <source>“%1” is a variable; to give it a start write %1(0) = …</source>
        <translation>« %1 » est une variable ; pour lui donner une valeur initiale, écrivez %1(0) = …</translation>
    </message>
    <message>
        <source>“%1” is defined twice</source>
        <translation>« %1 » est défini deux fois</translation>
    </message>
    <message>
        <source>“%1” is defined twice; XPPAUT’s names ignore case</source>
        <translation>« %1 » est défini deux fois ; XPPAUT ne distingue pas les majuscules des minuscules</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor a date with its year in full</source>
        <translation>« %1 » n’est ni un nombre ni une date avec son année en entier</translation>
    </message>
    <message>
        <source>“%1” is no count; choose another law of errors</source>
        <translation>« %1 » n’est pas un comptage ; choisissez une autre loi des erreurs</translation>
    </message>
    <message>
        <source>“%1” is no function of time: write %1 alone, or %1*t</source>
        <translation>« %1 » n’est pas une fonction du temps : écrivez %1 seul, ou %1*t</translation>
    </message>
    <message>
        <source>“%1” is no variable or parameter</source>
        <translation>« %1 » n’est ni une variable ni un paramètre</translation>
    </message>
    <message>
        <source>“%1” is not a command; “phaselab --help” lists them</source>
        <translation>« %1 » n’est pas une commande ; « phaselab --help » en donne la liste</translation>
    </message>
    <message>
        <source>“%1” is not a date like those above it</source>
        <translation>« %1 » n’est pas une date comme celles qui précèdent</translation>
    </message>
    <message>
        <source>“%1” is not a function</source>
        <translation>« %1 » n’est pas une fonction</translation>
    </message>
    <message>
        <source>“%1” is not a name</source>
        <translation>« %1 » n’est pas un nom</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>« %1 » n’est pas un nombre</translation>
    </message>
    <message>
        <source>“%1” is not a number between 1e-308 and 1e308 in size</source>
        <translation>« %1 » n’est pas un nombre de valeur absolue comprise entre 1e-308 et 1e308</translation>
    </message>
    <message>
        <source>“%1” is not a parameter; the model has %2</source>
        <translation>« %1 » n’est pas un paramètre ; ceux du modèle sont %2</translation>
    </message>
    <message>
        <source>“%1” is not a variable: it has no equation</source>
        <translation>« %1 » n’est pas une variable : il n’a pas d’équation</translation>
    </message>
    <message>
        <source>“%1” is not a variable; the model has %2</source>
        <translation>« %1 » n’est pas une variable ; celles du modèle sont %2</translation>
    </message>
    <message>
        <source>“%1” is not followed, and may change the values</source>
        <translation>« %1 » n’est pas suivi, et peut changer les valeurs</translation>
    </message>
    <message>
        <source>“%1” is not read</source>
        <translation>« %1 » n’est pas lu</translation>
    </message>
    <message>
        <source>“%1” is of an orbit: give a start</source>
        <translation>« %1 » porte sur une orbite : donnez une condition initiale</translation>
    </message>
    <message>
        <source>“%1” is out of place</source>
        <translation>« %1 » n’est pas à sa place</translation>
    </message>
    <message>
        <source>“%1” is reserved: t is the time and pi is π</source>
        <translation>« %1 » est réservé : t est le temps et pi est π</translation>
    </message>
    <message>
        <source>“%1” is written as a function: define it, as in “%1(x) = …”, or write * for a product</source>
        <translation>« %1 » est écrit comme une fonction : définissez-la, comme dans « %1(x) = … », ou écrivez * pour un produit</translation>
    </message>
    <message>
        <source>“%1” reads two ways: %2, or %3</source>
        <translation>« %1 » se lit de deux façons : %2, ou %3</translation>
    </message>
    <message>
        <source>“%1” reads two ways: write %2 for the percentage, or # before a comment</source>
        <translation>« %1 » se lit de deux façons : écrivez %2 pour le pourcentage, ou # devant un commentaire</translation>
    </message>
    <message>
        <source>“%1” reads two ways: write %2 or %3</source>
        <translation>« %1 » se lit de deux façons : écrivez %2 ou %3</translation>
    </message>
    <message>
        <source>“%1” takes %2 arguments, not %3</source>
        <translation>« %1 » prend %2 arguments, et non %3</translation>
    </message>
    <message>
        <source>“%1” takes one argument; in its brackets a comma separates, so write 0.5 for 0,5</source>
        <translation>« %1 » prend un seul argument ; entre ses parenthèses, la virgule est un séparateur : écrivez 0.5 pour 0,5</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>« %1 » : %2</translation>
    </message>
    <message>
        <source>“%1”: put the whole formula inside %2(…)</source>
        <translation>« %1 » : placez toute la formule dans %2(…)</translation>
    </message>
    <message>
        <source>“.” has no meaning here; for a product write * or a blank</source>
        <translation>« . » n’a pas de sens ici ; pour un produit, écrivez * ou une espace</translation>
    </message>
    <message>
        <source>“=” and a right side should follow</source>
        <translation>il manque « = » et un second membre</translation>
    </message>
    <message>
        <source>“=” and a value should follow “%1”</source>
        <translation>« %1 » doit être suivi de « = » et d’une valeur</translation>
    </message>
    <message>
        <source>“\%1” lacks an argument</source>
        <translation>il manque un argument à « \%1 »</translation>
    </message>
    <message>
        <source>“\%1” should stand over one name</source>
        <translation>« \%1 » doit porter sur un seul nom</translation>
    </message>
</context>
</TS>
