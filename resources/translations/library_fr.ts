<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>library</name>
    <message>
        <source>1 for logistic prey, 0 for a constant g</source>
        <translation>1 pour des proies logistiques, 0 pour g constante</translation>
    </message>
    <message>
        <source>A backward bifurcation</source>
        <translation>Une bifurcation rétrograde</translation>
    </message>
    <message>
        <source>A ball in two wells is shaken periodically. Gentle shaking keeps it in one well; stronger shaking doubles its period, and then throws it from well to well. Seen once in each period, that motion draws a strange attractor.</source>
        <translation>Une bille dans un double puits est secouée périodiquement. De faibles secousses la laissent dans un puits ; de plus fortes doublent sa période, puis la jettent d’un puits à l’autre. Observé une fois par période, ce mouvement dessine un attracteur étrange.</translation>
    </message>
    <message>
        <source>A chemical oscillator. Its only equilibrium, (a, b/a), gives way to a cycle when b passes 1 + a².</source>
        <translation>Un oscillateur chimique. Son unique équilibre, (a, b/a), cède la place à un cycle limite lorsque b dépasse 1 + a².</translation>
    </message>
    <message>
        <source>A closed curve</source>
        <translation>Une courbe fermée</translation>
    </message>
    <message>
        <source>A cycle</source>
        <translation>Un cycle</translation>
    </message>
    <message>
        <source>A dear vaccine</source>
        <translation>Un vaccin cher</translation>
    </message>
    <message>
        <source>A false cycle</source>
        <translation>Un faux cycle</translation>
    </message>
    <message>
        <source>A fixed point</source>
        <translation>Un point fixe</translation>
    </message>
    <message>
        <source>A food chain of three species. The top predator is slow, and the two below it oscillate quickly. As b₁ grows, a steady state gives way to cycles and then to chaos, on an attractor shaped like a teacup.</source>
        <translation>Une chaîne alimentaire de trois espèces. Le superprédateur est lent, et les deux autres oscillent vite. Quand b₁ croît, un état stationnaire cède la place à des cycles puis au chaos, sur un attracteur en forme de tasse à thé.</translation>
    </message>
    <message>
        <source>A forward bifurcation</source>
        <translation>Une bifurcation directe</translation>
    </message>
    <message>
        <source>A gene is repressed by the product of its own protein. The loop oscillates only if the repression is steep: with equal rates of decay, n must exceed 8.</source>
        <translation>Un gène est réprimé par le produit de sa propre protéine. La boucle n’oscille que si la répression est abrupte : à taux de dégradation égaux, n doit dépasser 8.</translation>
    </message>
    <message>
        <source>A line of equilibria</source>
        <translation>Une droite d’équilibres</translation>
    </message>
    <message>
        <source>A muscle fibre with a fast calcium current and a slow potassium one, in millivolts and milliseconds. It fires between two subcritical Hopf points, and just outside them rest and firing coexist.</source>
        <translation>Une fibre musculaire dotée d’un courant calcique rapide et d’un courant potassique lent, en millivolts et millisecondes. Elle décharge entre deux points de Hopf sous-critiques ; juste au-delà, le repos et la décharge coexistent.</translation>
    </message>
    <message>
        <source>A patient owner</source>
        <translation>Un exploitant patient</translation>
    </message>
    <message>
        <source>A predator of fractional order</source>
        <translation>Un prédateur d’ordre fractionnaire</translation>
    </message>
    <message>
        <source>A share h of the stock is taken at the end of each season. If (1 − h) exp(r T) &gt; 1, every stock settles into the same saw-toothed cycle. A larger share drives it to extinction.</source>
        <translation>Une fraction h du stock est prélevée à la fin de chaque saison. Si (1 − h) exp(r T) &gt; 1, tout stock rejoint le même cycle en dents de scie. Un prélèvement plus fort le mène à l’extinction.</translation>
    </message>
    <message>
        <source>A short step</source>
        <translation>Un petit pas</translation>
    </message>
    <message>
        <source>A sigmoid response spares the prey when it is rare, which acts as a refuge. The equilibrium is stable here, and loses its stability in a rich enough habitat.</source>
        <translation>Une réponse sigmoïde épargne les proies lorsqu’elles sont rares, ce qui leur tient lieu de refuge. L’équilibre est ici stable, et perd sa stabilité dans un milieu assez riche.</translation>
    </message>
    <message>
        <source>A simple neuron. At rest a small push dies away and a larger one sets off a spike. For a current I between about 0.33 and 1.42 the resting state is unstable, and the neuron fires again and again.</source>
        <translation>Un neurone simplifié. Au repos, une petite impulsion s’amortit et une plus forte déclenche un potentiel d’action. Pour un courant I compris entre 0,33 et 1,42 environ, l’état de repos est instable et le neurone décharge sans cesse.</translation>
    </message>
    <message>
        <source>A slow spiral</source>
        <translation>Une spirale lente</translation>
    </message>
    <message>
        <source>A stock of salmon in which crowding kills the young. The equilibrium K is stable if r &lt; 2. Beyond that the stock overshoots and crashes in turn, first in cycles and then irregularly.</source>
        <translation>Un stock de saumons où la surpopulation tue les jeunes. L’équilibre K est stable si r &lt; 2. Au-delà, le stock le dépasse et s’effondre tour à tour, d’abord en cycles, puis de façon irrégulière.</translation>
    </message>
    <message>
        <source>A tumour and the immune system</source>
        <translation>Une tumeur et le système immunitaire</translation>
    </message>
    <message>
        <source>A virus within its host</source>
        <translation>Un virus chez son hôte</translation>
    </message>
    <message>
        <source>A wide cycle</source>
        <translation>Un large cycle</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Au-dessus du seuil</translation>
    </message>
    <message>
        <source>Adult predators eat the prey and their own young. Here the orbit looks like a cycle but spirals in, very slowly; the true cycle, farther out, is unstable. Click in the map of d and e to visit other regimes. The prey-free equilibrium leaves for infinity at e = d/β₁.</source>
        <translation>Les prédateurs adultes mangent les proies et leurs propres jeunes. L’orbite ressemble ici à un cycle, mais c’est une spirale qui converge très lentement ; le vrai cycle, plus à l’extérieur, est instable. Cliquez dans la carte en d et e pour visiter d’autres régimes. L’équilibre sans proies part à l’infini en e = d/β₁.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>All at rest</source>
        <translation>Tout est au repos</translation>
    </message>
    <message>
        <source>Allee threshold</source>
        <translation>seuil d’Allee</translation>
    </message>
    <message>
        <source>An impatient owner</source>
        <translation>Un exploitant impatient</translation>
    </message>
    <message>
        <source>An outbreak</source>
        <translation>Une épidémie</translation>
    </message>
    <message>
        <source>An outbreak grows while S &gt; 1/R₀. Births renew the susceptible, so for R₀ &gt; 1 the disease returns in ever smaller waves and stays. Without births every state with I = 0 is an equilibrium.</source>
        <translation>Une épidémie croît tant que S &gt; 1/R₀. Les naissances renouvellent les individus sains : pour R₀ &gt; 1, la maladie revient par vagues de plus en plus faibles et s’installe. Sans naissances, tout état où I = 0 est un équilibre.</translation>
    </message>
    <message>
        <source>An outbreak that may die out</source>
        <translation>Une épidémie qui peut s’éteindre</translation>
    </message>
    <message>
        <source>At the bifurcation</source>
        <translation>À la bifurcation</translation>
    </message>
    <message>
        <source>Attracting</source>
        <translation>Attractif</translation>
    </message>
    <message>
        <source>Attracting line of equilibria</source>
        <translation>Droite d’équilibres attractive</translation>
    </message>
    <message>
        <source>Bazykin</source>
        <translation>Bazykin</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Sous le seuil</translation>
    </message>
    <message>
        <source>Below the threshold A the prey dies out by itself. As m falls, a cycle is born at m = (1 + A)/2 and grows until it touches both saddles. Past that loop, both species are lost from almost every start.</source>
        <translation>Sous le seuil A, les proies s’éteignent d’elles-mêmes. Quand m diminue, un cycle naît en m = (1 + A)/2 et grandit jusqu’à toucher les deux cols. Au-delà de cette boucle, les deux espèces disparaissent pour presque toute condition initiale.</translation>
    </message>
    <message>
        <source>Beyond linearisation</source>
        <translation>Au-delà de la linéarisation</translation>
    </message>
    <message>
        <source>Birds hold the budworm in a refuge, or are swamped in an outbreak; an unstable equilibrium parts the two. Raise r until the refuge vanishes, then lower it again: the outbreak persists. That is hysteresis.</source>
        <translation>Les oiseaux maintiennent la tordeuse à un niveau refuge, ou sont débordés par une pullulation ; un équilibre instable sépare les deux. Augmentez r jusqu’à la disparition du refuge, puis diminuez-le : la pullulation persiste. C’est l’hystérésis.</translation>
    </message>
    <message>
        <source>Bistability</source>
        <translation>Bistabilité</translation>
    </message>
    <message>
        <source>Bistable</source>
        <translation>Bistable</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqué</translation>
    </message>
    <message>
        <source>Blood cells are made in answer to how many there were some days ago. A short delay keeps their number steady. Longer ones give a cycle, then doublings of its period, then chaos in a single equation.</source>
        <translation>Les cellules sanguines sont produites en réponse à leur nombre quelques jours plus tôt. Un retard court maintient ce nombre constant. Plus long, il donne un cycle, puis des doublements de période, puis le chaos avec une seule équation.</translation>
    </message>
    <message>
        <source>Brusselator</source>
        <translation>Brusselator</translation>
    </message>
    <message>
        <source>C &lt; B: coexistence</source>
        <translation>C &lt; B : coexistence</translation>
    </message>
    <message>
        <source>C &gt; B: predator lost</source>
        <translation>C &gt; B : extinction des prédateurs</translation>
    </message>
    <message>
        <source>Cannibalism</source>
        <translation>Cannibalisme</translation>
    </message>
    <message>
        <source>Cannibalism, with dimensions</source>
        <translation>Cannibalisme, avec dimensions</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Chaos</source>
        <translation>Chaos</translation>
    </message>
    <message>
        <source>Cheap effort</source>
        <translation>Effort peu coûteux</translation>
    </message>
    <message>
        <source>Cheap measures</source>
        <translation>Des mesures peu coûteuses</translation>
    </message>
    <message>
        <source>Chemostat</source>
        <translation>Chémostat</translation>
    </message>
    <message>
        <source>Chronic infection</source>
        <translation>Infection chronique</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Élimination</translation>
    </message>
    <message>
        <source>Coexistence</source>
        <translation>Coexistence</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Effondrement</translation>
    </message>
    <message>
        <source>Competition</source>
        <translation>Compétition</translation>
    </message>
    <message>
        <source>Conduction</source>
        <translation>Conduction</translation>
    </message>
    <message>
        <source>Constant g, as in the original</source>
        <translation>g constante, comme à l’origine</translation>
    </message>
    <message>
        <source>Crowding acts after a delay τ. The population returns to K if r τ &lt; π/2. Past that Hopf point a cycle grows, with a period of about four delays. Drag τ, and watch a pair of roots cross the imaginary axis.</source>
        <translation>La compétition agit après un retard τ. La population revient vers K si r τ &lt; π/2. Au-delà de ce point de Hopf naît un cycle, dont la période vaut environ quatre retards. Faites glisser τ, et observez deux racines traverser l’axe imaginaire.</translation>
    </message>
    <message>
        <source>Crowding among the prey damps the Lotka–Volterra oscillation. The species coexist while e &lt; ad/c; beyond that the prey is too scarce to feed a predator. The origin is a saddle for every e.</source>
        <translation>La compétition entre proies amortit l’oscillation de Lotka–Volterra. Les espèces coexistent tant que e &lt; ad/c ; au-delà, les proies sont trop rares pour nourrir un prédateur. L’origine est un point selle pour tout e.</translation>
    </message>
    <message>
        <source>Crowding slows growth, and every positive start tends to the carrying capacity K. Growth is fastest at K/2: a solution from below it has an inflection there, and one from above it has none.</source>
        <translation>La compétition freine la croissance, et toute solution strictement positive tend vers la capacité de charge K. La croissance est la plus rapide en K/2 : une solution partie d’en dessous y a un point d’inflexion, une solution partie d’au-dessus n’en a pas.</translation>
    </message>
    <message>
        <source>Damped</source>
        <translation>Amorti</translation>
    </message>
    <message>
        <source>Damped oscillations</source>
        <translation>Oscillations amorties</translation>
    </message>
    <message>
        <source>Decline</source>
        <translation>Déclin</translation>
    </message>
    <message>
        <source>Dormancy or escape</source>
        <translation>Dormance ou échappement</translation>
    </message>
    <message>
        <source>Drag K. The predator invades at K = 1. At K = 3 the focus loses its stability and a cycle grows, ever nearer to both axes: the paradox of enrichment. At K = 3 itself only the linearisation is a centre; the point still attracts, slowly.</source>
        <translation>Faites glisser K. Le prédateur s’installe en K = 1. En K = 3, le foyer perd sa stabilité et un cycle limite grandit, toujours plus près des deux axes : c’est le paradoxe de l’enrichissement. En K = 3 même, seul le linéarisé est un centre ; le point attire encore, lentement.</translation>
    </message>
    <message>
        <source>Drag μ down through 0: a stable and an unstable equilibrium, at ±√μ, meet and vanish. Just past the fold, solutions still linger where they were.</source>
        <translation>Faites décroître μ à travers 0 : un équilibre stable et un équilibre instable, en ±√μ, se rejoignent et disparaissent. Juste après la bifurcation, les solutions s’attardent encore là où ils étaient.</translation>
    </message>
    <message>
        <source>Drag μ through 0: the equilibria at 0 and at μ pass through each other and exchange their stability. This is how a species invades.</source>
        <translation>Faites passer μ par 0 : les équilibres 0 et μ se croisent et échangent leur stabilité. C’est ainsi qu’une espèce s’installe.</translation>
    </message>
    <message>
        <source>Drag μ up through 0: a pair of eigenvalues crosses the imaginary axis, and a stable cycle of radius √μ grows out of the origin.</source>
        <translation>Faites croître μ à travers 0 : une paire de valeurs propres traverse l’axe imaginaire, et un cycle limite stable de rayon √μ naît de l’origine.</translation>
    </message>
    <message>
        <source>Drag μ up through 0: the origin loses its stability gently, to two stable equilibria at ±√μ.</source>
        <translation>Faites croître μ à travers 0 : l’origine cède en douceur sa stabilité à deux équilibres stables, en ±√μ.</translation>
    </message>
    <message>
        <source>Drag μ up through 0: two unstable equilibria at ±√−μ close in on the stable origin, and then nothing holds a solution back.</source>
        <translation>Faites croître μ à travers 0 : deux équilibres instables, en ±√−μ, se resserrent sur l’origine stable, puis plus rien ne retient les solutions.</translation>
    </message>
    <message>
        <source>Duffing</source>
        <translation>Duffing</translation>
    </message>
    <message>
        <source>Each infection and recovery is a random event. Though R₀ = 2, two first cases fail to start an epidemic about once in four, since each line of infection dies out with the chance 1/R₀. The final size thus has two peaks.</source>
        <translation>Chaque infection et chaque guérison est un événement aléatoire. Bien que R₀ = 2, deux premiers cas ne déclenchent pas d’épidémie environ une fois sur quatre, car chaque chaîne de transmission s’éteint avec la probabilité 1/R₀. La taille finale a donc deux pics.</translation>
    </message>
    <message>
        <source>Each predator eats in proportion to the prey until it is sated at Smax, which puts a corner in the prey's nullcline. Coexistence needs d &lt; c Smax.</source>
        <translation>Chaque prédateur consomme en proportion des proies jusqu’à être rassasié en Smax, ce qui fait un angle dans l’isocline des proies. La coexistence demande d &lt; c Smax.</translation>
    </message>
    <message>
        <source>Each step folds the plane and shrinks areas by the factor b. Orbits that stay bounded gather on a strange attractor. Zoom in on it: each line is a bundle of finer ones.</source>
        <translation>Chaque pas replie le plan et multiplie les aires par b. Les orbites bornées s’accumulent sur un attracteur étrange. Agrandissez-le : chaque ligne est un faisceau de lignes plus fines.</translation>
    </message>
    <message>
        <source>Early satiation</source>
        <translation>Satiété précoce</translation>
    </message>
    <message>
        <source>Edit g and h in the text to try other laws. With m &lt; 1 the response is not smooth at 0, and the prey can die out in finite time. Gause's own model has a constant g: set crowding to 0.</source>
        <translation>Modifiez g et h dans le texte pour essayer d’autres lois. Pour m &lt; 1, la réponse n’est pas dérivable en 0, et les proies peuvent s’éteindre en temps fini. Dans le modèle de Gause lui-même, g est constante : mettez crowding à 0.</translation>
    </message>
    <message>
        <source>Endemic</source>
        <translation>Endémie</translation>
    </message>
    <message>
        <source>Enriched: a cycle</source>
        <translation>Milieu enrichi : un cycle</translation>
    </message>
    <message>
        <source>Equal rates</source>
        <translation>Taux égaux</translation>
    </message>
    <message>
        <source>Euler’s scheme for logistic growth</source>
        <translation>Schéma d’Euler pour la croissance logistique</translation>
    </message>
    <message>
        <source>Every positive solution of the logistic equation tends to K. Euler’s scheme does the same only if h r &lt; 2. With longer steps it shows cycles and then chaos, which the equation does not have.</source>
        <translation>Toute solution positive de l’équation logistique tend vers K. Le schéma d’Euler n’en fait autant que si h r &lt; 2. Avec un pas plus grand, il montre des cycles puis du chaos, que l’équation n’a pas.</translation>
    </message>
    <message>
        <source>Every second year</source>
        <translation>Tous les deux ans</translation>
    </message>
    <message>
        <source>Every year</source>
        <translation>Chaque année</translation>
    </message>
    <message>
        <source>Excitable</source>
        <translation>Excitable</translation>
    </message>
    <message>
        <source>False chaos</source>
        <translation>Un faux chaos</translation>
    </message>
    <message>
        <source>Fast prey</source>
        <translation>Proies rapides</translation>
    </message>
    <message>
        <source>Faster prey</source>
        <translation>Proies plus rapides</translation>
    </message>
    <message>
        <source>Firing</source>
        <translation>Décharges</translation>
    </message>
    <message>
        <source>Fish move between a fished zone and a reserve. There is no cycle, by the Dulac function 1/(xy), and orbits enter a triangle, so every stock tends to E*. The reserve keeps it positive under any effort. The values are an illustration, not data.</source>
        <translation>Les poissons circulent entre une zone de pêche et une réserve. La fonction de Dulac 1/(xy) exclut tout cycle, et les orbites entrent dans un triangle : tout stock tend donc vers E*. La réserve le maintient positif quel que soit l’effort. Les valeurs sont une illustration, non des données.</translation>
    </message>
    <message>
        <source>Fishery with a reserve</source>
        <translation>Pêcherie avec réserve</translation>
    </message>
    <message>
        <source>Fishery: bionomic equilibrium</source>
        <translation>Pêcherie : équilibre bionomique</translation>
    </message>
    <message>
        <source>Fishing does not pay</source>
        <translation>Pêche non rentable</translation>
    </message>
    <message>
        <source>FitzHugh–Nagumo</source>
        <translation>FitzHugh–Nagumo</translation>
    </message>
    <message>
        <source>Five laws for what one predator eats, side by side. Put any of them into F to see its effect on a Gause model: a response that saturates destabilises, and one that spares rare prey stabilises.</source>
        <translation>Cinq lois pour ce que consomme un prédateur, côte à côte. Placez l’une d’elles dans F pour voir son effet sur un modèle de Gause : une réponse qui sature déstabilise, et une réponse qui épargne les proies rares stabilise.</translation>
    </message>
    <message>
        <source>For μ &lt; 0 an unstable cycle of radius √−μ bounds the basin of the origin. Drag μ up through 0: it shrinks onto the origin, and everything escapes.</source>
        <translation>Pour μ &lt; 0, un cycle instable de rayon √−μ borde le bassin d’attraction de l’origine. Faites croître μ à travers 0 : il se resserre sur l’origine, et tout s’échappe.</translation>
    </message>
    <message>
        <source>For μ &gt; 0, damping is negative for small swings and positive for large ones, so every orbit but the origin tends to one cycle. For large μ it alternates slow creeping with sudden jumps.</source>
        <translation>Pour μ &gt; 0, l’amortissement est négatif pour les petites oscillations et positif pour les grandes : toute orbite, sauf l’origine, tend vers un même cycle limite. Pour μ grand, il alterne glissements lents et sauts brusques.</translation>
    </message>
    <message>
        <source>For ρ &gt; 1 there are three equilibria, not one. At ρ = 28 none is stable, and the orbit wanders between two wings without ever repeating. Drag the picture to turn it.</source>
        <translation>Pour ρ &gt; 1, il y a trois équilibres, et non un seul. En ρ = 28, aucun n’est stable, et l’orbite erre entre deux ailes sans jamais se répéter. Faites glisser l’image pour la tourner.</translation>
    </message>
    <message>
        <source>Frictionless</source>
        <translation>Sans frottement</translation>
    </message>
    <message>
        <source>Functional responses</source>
        <translation>Réponses fonctionnelles</translation>
    </message>
    <message>
        <source>Gause</source>
        <translation>Gause</translation>
    </message>
    <message>
        <source>Goodwin</source>
        <translation>Goodwin</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Croissance</translation>
    </message>
    <message>
        <source>Growth without bound</source>
        <translation>Croissance illimitée</translation>
    </message>
    <message>
        <source>H is constant along orbits, so each is a closed level curve of it. The nullclines cut the quadrant into four zones, which an orbit visits in turn. Over one period the mean of each population is its value at E*.</source>
        <translation>H est constante le long des orbites : chacune en est une ligne de niveau fermée. Les isoclines découpent le quadrant en quatre zones, qu’une orbite visite tour à tour. Sur une période, la moyenne de chaque population est sa valeur en E*.</translation>
    </message>
    <message>
        <source>Hares and lynxes</source>
        <translation>Lièvres et lynx</translation>
    </message>
    <message>
        <source>Harvest by pulses</source>
        <translation>Récolte par impulsions</translation>
    </message>
    <message>
        <source>Harvested</source>
        <translation>Avec prélèvement</translation>
    </message>
    <message>
        <source>Harvesting above a threshold</source>
        <translation>Prélèvement au-dessus d’un seuil</translation>
    </message>
    <message>
        <source>Hastings–Powell</source>
        <translation>Hastings–Powell</translation>
    </message>
    <message>
        <source>Heavy effort</source>
        <translation>Effort intense</translation>
    </message>
    <message>
        <source>Holling type I</source>
        <translation>Holling de type I</translation>
    </message>
    <message>
        <source>Holling type II</source>
        <translation>Holling de type II</translation>
    </message>
    <message>
        <source>Holling type III</source>
        <translation>Holling de type III</translation>
    </message>
    <message>
        <source>Holling–Tanner</source>
        <translation>Holling–Tanner</translation>
    </message>
    <message>
        <source>Hopf point</source>
        <translation>Point de Hopf</translation>
    </message>
    <message>
        <source>Host and vector</source>
        <translation>Hôte et vecteur</translation>
    </message>
    <message>
        <source>Hosts that escape the parasitoids breed, and the others give the next parasitoids. With q = 0 the oscillations grow until both die out. Crowding among hosts holds them on a closed curve, which shrinks to a stable point as q grows.</source>
        <translation>Les hôtes qui échappent aux parasitoïdes se reproduisent ; les autres donnent les parasitoïdes suivants. Pour q = 0, les oscillations s’amplifient jusqu’à l’extinction. La compétition entre hôtes les retient sur une courbe fermée, qui se réduit à un point stable quand q augmente.</translation>
    </message>
    <message>
        <source>Hutchinson</source>
        <translation>Hutchinson</translation>
    </message>
    <message>
        <source>Hénon</source>
        <translation>Hénon</translation>
    </message>
    <message>
        <source>Kolmogorov</source>
        <translation>Kolmogorov</translation>
    </message>
    <message>
        <source>Lasting oscillations</source>
        <translation>Oscillations persistantes</translation>
    </message>
    <message>
        <source>Leslie–Gower</source>
        <translation>Leslie–Gower</translation>
    </message>
    <message>
        <source>Like a saddle</source>
        <translation>Comme un point selle</translation>
    </message>
    <message>
        <source>Limit cycle</source>
        <translation>Cycle limite</translation>
    </message>
    <message>
        <source>Linear response</source>
        <translation>Réponse linéaire</translation>
    </message>
    <message>
        <source>Linear systems in the plane</source>
        <translation>Systèmes linéaires du plan</translation>
    </message>
    <message>
        <source>Logistic map</source>
        <translation>Application logistique</translation>
    </message>
    <message>
        <source>Logistic prey</source>
        <translation>Proies logistiques</translation>
    </message>
    <message>
        <source>Long handling: a cycle</source>
        <translation>Manipulation longue : un cycle</translation>
    </message>
    <message>
        <source>Long-lived predators</source>
        <translation>Prédateurs à vie longue</translation>
    </message>
    <message>
        <source>Lorenz</source>
        <translation>Lorenz</translation>
    </message>
    <message>
        <source>Lotka–Volterra</source>
        <translation>Lotka–Volterra</translation>
    </message>
    <message>
        <source>Lotka–Volterra with logistic prey</source>
        <translation>Lotka–Volterra à proies logistiques</translation>
    </message>
    <message>
        <source>Lotka–Volterra, dimensionless</source>
        <translation>Lotka–Volterra adimensionné</translation>
    </message>
    <message>
        <source>Lotka–Volterra: schemes</source>
        <translation>Lotka–Volterra : schémas</translation>
    </message>
    <message>
        <source>Lyapunov function</source>
        <translation>fonction de Lyapunov</translation>
    </message>
    <message>
        <source>Mackey–Glass</source>
        <translation>Mackey–Glass</translation>
    </message>
    <message>
        <source>Malthus</source>
        <translation>Malthus</translation>
    </message>
    <message>
        <source>Microbes feed on a substrate that flows through a vessel. They persist as long as they can grow faster than they are diluted, and are washed out once D exceeds m S₀/(K + S₀).</source>
        <translation>Des micro-organismes se nourrissent d’un substrat qui traverse une cuve. Ils persistent tant qu’ils peuvent croître plus vite qu’ils ne sont dilués, et sont lessivés dès que D dépasse m S₀/(K + S₀).</translation>
    </message>
    <message>
        <source>Moderate effort</source>
        <translation>Effort modéré</translation>
    </message>
    <message>
        <source>Morris–Lecar</source>
        <translation>Morris–Lecar</translation>
    </message>
    <message>
        <source>Near the centre</source>
        <translation>Près du centre</translation>
    </message>
    <message>
        <source>Nearly harmonic</source>
        <translation>Presque harmonique</translation>
    </message>
    <message>
        <source>Nicholson–Bailey</source>
        <translation>Nicholson–Bailey</translation>
    </message>
    <message>
        <source>No cannibalism</source>
        <translation>Sans cannibalisme</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Stagnation</translation>
    </message>
    <message>
        <source>No crowding</source>
        <translation>Sans compétition</translation>
    </message>
    <message>
        <source>No fishing</source>
        <translation>Sans pêche</translation>
    </message>
    <message>
        <source>No harvest</source>
        <translation>Sans prélèvement</translation>
    </message>
    <message>
        <source>No interaction</source>
        <translation>Sans interaction</translation>
    </message>
    <message>
        <source>No reserve to draw on</source>
        <translation>Sans apport de la réserve</translation>
    </message>
    <message>
        <source>Normal form: fold</source>
        <translation>Forme normale : selle-nœud</translation>
    </message>
    <message>
        <source>Normal form: subcritical Hopf</source>
        <translation>Forme normale : Hopf sous-critique</translation>
    </message>
    <message>
        <source>Normal form: subcritical pitchfork</source>
        <translation>Forme normale : fourche sous-critique</translation>
    </message>
    <message>
        <source>Normal form: supercritical Hopf</source>
        <translation>Forme normale : Hopf supercritique</translation>
    </message>
    <message>
        <source>Normal form: supercritical pitchfork</source>
        <translation>Forme normale : fourche supercritique</translation>
    </message>
    <message>
        <source>Normal form: transcritical</source>
        <translation>Forme normale : transcritique</translation>
    </message>
    <message>
        <source>One generation follows another. The fixed point 1 − 1/r loses its stability at r = 3, and the period then doubles again and again, until chaos begins near r = 3.57. Drag r, and watch the cobweb.</source>
        <translation>Les générations se succèdent. Le point fixe 1 − 1/r perd sa stabilité en r = 3, puis la période double sans cesse, jusqu’au chaos qui apparaît vers r = 3,57. Faites glisser r en observant la toile d’araignée.</translation>
    </message>
    <message>
        <source>One outbreak, no births</source>
        <translation>Une seule vague, sans naissances</translation>
    </message>
    <message>
        <source>Open access</source>
        <translation>Accès libre</translation>
    </message>
    <message>
        <source>Oscillating</source>
        <translation>Oscillant</translation>
    </message>
    <message>
        <source>Outbreak only</source>
        <translation>Pullulation seule</translation>
    </message>
    <message>
        <source>Overdamped</source>
        <translation>Apériodique</translation>
    </message>
    <message>
        <source>Overfished</source>
        <translation>Surexploité</translation>
    </message>
    <message>
        <source>Paradox of enrichment</source>
        <translation>Paradoxe de l’enrichissement</translation>
    </message>
    <message>
        <source>Pendulum</source>
        <translation>Pendule</translation>
    </message>
    <message>
        <source>Period 1</source>
        <translation>Période 1</translation>
    </message>
    <message>
        <source>Period 2</source>
        <translation>Période 2</translation>
    </message>
    <message>
        <source>Period 3</source>
        <translation>Période 3</translation>
    </message>
    <message>
        <source>Period 4</source>
        <translation>Période 4</translation>
    </message>
    <message>
        <source>Period 5</source>
        <translation>Période 5</translation>
    </message>
    <message>
        <source>Period 7</source>
        <translation>Période 7</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistance</translation>
    </message>
    <message>
        <source>Poorer habitat</source>
        <translation>Milieu plus pauvre</translation>
    </message>
    <message>
        <source>Prandtl number</source>
        <translation>nombre de Prandtl</translation>
    </message>
    <message>
        <source>Predation with an Allee effect</source>
        <translation>Prédation avec effet Allee</translation>
    </message>
    <message>
        <source>Predator lost</source>
        <translation>Extinction des prédateurs</translation>
    </message>
    <message>
        <source>Predators are taken only while there are more than T of them, in proportion to the excess. Unharvested, the populations cycle. Harvesting damps the cycle, and cannot drive the predators out.</source>
        <translation>Les prédateurs ne sont prélevés que lorsqu’ils dépassent T, en proportion de l’excédent. Sans prélèvement, les populations oscillent. Le prélèvement amortit le cycle, et ne peut pas éliminer les prédateurs.</translation>
    </message>
    <message>
        <source>Predators starve</source>
        <translation>Famine des prédateurs</translation>
    </message>
    <message>
        <source>Predators that saturate cannot hold back a prey that has no other limit, so the equilibrium always repels. It is not always a focus: with fast prey and barely viable predators it is a node, as the trace–determinant plane shows.</source>
        <translation>Des prédateurs qui saturent ne peuvent contenir des proies que rien d’autre ne limite : l’équilibre est toujours répulsif. Ce n’est pas toujours un foyer : avec des proies rapides et des prédateurs à peine viables, c’est un nœud, comme le montre le plan trace–déterminant.</translation>
    </message>
    <message>
        <source>Prey alone</source>
        <translation>Proies seules</translation>
    </message>
    <message>
        <source>Prey lost</source>
        <translation>Extinction des proies</translation>
    </message>
    <message>
        <source>Ratio-dependent predation</source>
        <translation>Prédation ratio-dépendante</translation>
    </message>
    <message>
        <source>Rayleigh number, over its critical value</source>
        <translation>nombre de Rayleigh, rapporté à sa valeur critique</translation>
    </message>
    <message>
        <source>Refuge only</source>
        <translation>Refuge seul</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Repelling line of equilibria</source>
        <translation>Droite d’équilibres répulsive</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Rest or firing</source>
        <translation>Repos ou décharge</translation>
    </message>
    <message>
        <source>Ricker</source>
        <translation>Ricker</translation>
    </message>
    <message>
        <source>Rosenzweig–MacArthur</source>
        <translation>Rosenzweig–MacArthur</translation>
    </message>
    <message>
        <source>Ross and Macdonald's malaria, in days. A chain of infection takes two bites, so a is squared in their R₀. The next-generation matrix counts each bite as a generation, and gives the square root.</source>
        <translation>Le paludisme selon Ross et Macdonald, en jours. Une chaîne d’infection demande deux piqûres, d’où le carré de a dans leur R₀. La matrice de nouvelle génération compte chaque piqûre comme une génération et en donne la racine carrée.</translation>
    </message>
    <message>
        <source>Rössler</source>
        <translation>Rössler</translation>
    </message>
    <message>
        <source>SEIR with ten million people</source>
        <translation>SEIR pour dix millions d’habitants</translation>
    </message>
    <message>
        <source>SIR epidemic</source>
        <translation>Épidémie SIR</translation>
    </message>
    <message>
        <source>Saddle</source>
        <translation>Point selle</translation>
    </message>
    <message>
        <source>Scaling each population by its equilibrium value, and time by the prey's growth rate, leaves one parameter. Small oscillations have the period 2π/√α, and larger ones are slower.</source>
        <translation>En rapportant chaque population à sa valeur d’équilibre, et le temps au taux de croissance des proies, il ne reste qu’un paramètre. Les petites oscillations ont pour période 2π/√α, et les grandes sont plus lentes.</translation>
    </message>
    <message>
        <source>Schemes on a circle</source>
        <translation>Schémas sur un cercle</translation>
    </message>
    <message>
        <source>Seasonal harvest</source>
        <translation>Récolte saisonnière</translation>
    </message>
    <message>
        <source>Seasonal measles</source>
        <translation>Rougeole saisonnière</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Cisaillement</translation>
    </message>
    <message>
        <source>Short handling</source>
        <translation>Manipulation brève</translation>
    </message>
    <message>
        <source>Short-lived predators</source>
        <translation>Prédateurs à vie brève</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lent</translation>
    </message>
    <message>
        <source>Slow growth</source>
        <translation>Croissance lente</translation>
    </message>
    <message>
        <source>Slow maturing</source>
        <translation>Maturation lente</translation>
    </message>
    <message>
        <source>Slower cycle</source>
        <translation>Cycle plus lent</translation>
    </message>
    <message>
        <source>Spruce budworm</source>
        <translation>Tordeuse de l’épinette</translation>
    </message>
    <message>
        <source>Stable coexistence</source>
        <translation>Coexistence stable</translation>
    </message>
    <message>
        <source>Stable degenerate node</source>
        <translation>Nœud dégénéré stable</translation>
    </message>
    <message>
        <source>Stable focus</source>
        <translation>Foyer stable</translation>
    </message>
    <message>
        <source>Stable node</source>
        <translation>Nœud stable</translation>
    </message>
    <message>
        <source>Stable star</source>
        <translation>Nœud étoilé stable</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Steadied by memory</source>
        <translation>Stabilisé par la mémoire</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Stationnaire</translation>
    </message>
    <message>
        <source>Steady convection</source>
        <translation>Convection stationnaire</translation>
    </message>
    <message>
        <source>Strong competition</source>
        <translation>Compétition forte</translation>
    </message>
    <message>
        <source>Strong crowding</source>
        <translation>Forte compétition</translation>
    </message>
    <message>
        <source>Sustainable</source>
        <translation>Durable</translation>
    </message>
    <message>
        <source>The Jacobian vanishes at the origin whatever a and b, so linearisation decides nothing. The Lyapunov function V does: for positive a and b every orbit crosses its level curves inward, though only as fast as 1/√t.</source>
        <translation>La jacobienne est nulle à l’origine quels que soient a et b : la linéarisation ne décide de rien. La fonction de Lyapunov V tranche : pour a et b strictement positifs, toute orbite traverse ses lignes de niveau vers l’intérieur, mais seulement à la vitesse de 1/√t.</translation>
    </message>
    <message>
        <source>The Rosenzweig–MacArthur model with Caputo’s derivative, which remembers the whole past. Memory steadies it: below a critical order, eigenvalues with a positive real part lie outside Matignon’s sector, and coexistence is stable.</source>
        <translation>Le modèle de Rosenzweig–MacArthur avec la dérivée de Caputo, qui garde la mémoire de tout le passé. Cette mémoire le stabilise : sous un ordre critique, des valeurs propres de partie réelle positive sont hors du secteur de Matignon, et la coexistence est stable.</translation>
    </message>
    <message>
        <source>The best fit</source>
        <translation>Le meilleur ajustement</translation>
    </message>
    <message>
        <source>The cannibalism model before scaling, with one parameter for each process. At coexistence the adults number β₂/θ whatever the other rates, since that is what holds the prey steady.</source>
        <translation>Le modèle de cannibalisme avant adimensionnement, avec un paramètre par processus. À la coexistence, l’effectif des adultes vaut β₂/θ quels que soient les autres taux, car c’est lui qui maintient les proies constantes.</translation>
    </message>
    <message>
        <source>The discounted profit of a fishery with a reserve. The best effort lets a low stock recover, then holds it on a singular arc, and at the end takes all that it can. The values are an illustration, not data.</source>
        <translation>Le profit actualisé d’une pêcherie avec réserve. Le meilleur effort laisse un stock faible se reconstituer, le maintient ensuite sur un arc singulier, puis prélève à la fin tout ce qu’il peut. Les valeurs sont une illustration, non des données.</translation>
    </message>
    <message>
        <source>The disease dies out</source>
        <translation>La maladie s’éteint</translation>
    </message>
    <message>
        <source>The effort varies over the year, so the equation contains t and has no positive equilibrium. If h &lt; r, solutions tend to one periodic solution; otherwise the stock dies out.</source>
        <translation>L’effort varie au cours de l’année : l’équation dépend de t et n’a pas d’équilibre strictement positif. Si h &lt; r, les solutions tendent vers une même solution périodique ; sinon, le stock s’éteint.</translation>
    </message>
    <message>
        <source>The first excludes the second</source>
        <translation>La première exclut la seconde</translation>
    </message>
    <message>
        <source>The first predator wins</source>
        <translation>Le premier prédateur l’emporte</translation>
    </message>
    <message>
        <source>The fishery, harvested optimally</source>
        <translation>La pêcherie, exploitée au mieux</translation>
    </message>
    <message>
        <source>The general predator–prey model: edit the growth rates f and g. The prey alone settles at B, where f(B, 0) = 0, and a predator needs the prey density C, where g(C, 0) = 0. They coexist when C &lt; B.</source>
        <translation>Le modèle proie–prédateur général : modifiez les taux de croissance f et g. Seules, les proies se stabilisent en B, où f(B, 0) = 0 ; un prédateur a besoin de la densité de proies C, où g(C, 0) = 0. Il y a coexistence lorsque C &lt; B.</translation>
    </message>
    <message>
        <source>The logistic law written with a crowding coefficient b, so that the carrying capacity is 1/b. At b = 0 it is Malthus's law again.</source>
        <translation>La loi logistique écrite avec un coefficient de compétition b, de sorte que la capacité de charge vaut 1/b. Pour b = 0, on retrouve la loi de Malthus.</translation>
    </message>
    <message>
        <source>The orbit spirals outward until it is lifted and folded back. Each maximum of x almost fixes the next, by a map with one hump, so the cycle doubles its period on the way to chaos as the logistic map does.</source>
        <translation>L’orbite s’éloigne en spirale, puis elle est soulevée et repliée. Chaque maximum de x détermine presque le suivant, par une application à une bosse : le cycle double donc sa période jusqu’au chaos, comme pour l’application logistique.</translation>
    </message>
    <message>
        <source>The pelts that the Hudson’s Bay Company bought from 1900 to 1920, in thousands, beside the best fit of Lotka and Volterra’s model. Choose the wrong period and fit the model: the search comes back. The residuals run in streaks, so the errors are not independent and the intervals flatter the model.</source>
        <translation>Les peaux achetées par la Compagnie de la Baie d’Hudson de 1900 à 1920, en milliers, et le meilleur ajustement du modèle de Lotka–Volterra. Choisissez la mauvaise période, puis ajustez le modèle : la recherche retrouve la bonne. Les résidus se suivent par séries ; les erreurs ne sont donc pas indépendantes, et les intervalles flattent le modèle.</translation>
    </message>
    <message>
        <source>The predators grow logistically, to a capacity in proportion to the prey. With b = 0 the positive equilibrium attracts every positive orbit. A saturating response makes it the model of Holling and Tanner, which can cycle.</source>
        <translation>Les prédateurs ont une croissance logistique, dont la capacité est proportionnelle aux proies. Pour b = 0, l’équilibre positif attire toute orbite positive. Une réponse saturante en fait le modèle de Holling et Tanner, qui peut osciller.</translation>
    </message>
    <message>
        <source>The predators saturate, and they also compete with each other. There can be three positive equilibria, and the map shows the curves of folds, Hopf points and homoclinic loops, which meet at Bogdanov–Takens points. A curve of cycle folds leaves the Bautin point.</source>
        <translation>Les prédateurs se rassasient, et se font aussi concurrence. Il peut y avoir trois équilibres positifs, et la carte montre les courbes de plis, de points de Hopf et de boucles homoclines, qui se rejoignent en des points de Bogdanov–Takens. Une courbe de plis de cycles part du point de Bautin.</translation>
    </message>
    <message>
        <source>The scaled model of Kuznetsov and others (1994), with their values. The tumour is either held dormant or escapes, and the stable manifold of the saddle parts the two. A large supply of immune cells clears it.</source>
        <translation>Le modèle adimensionné de Kuznetsov et al. (1994), avec leurs valeurs. La tumeur reste dormante ou s’échappe, et la variété stable du col sépare les deux issues. Un fort apport de cellules immunitaires l’élimine.</translation>
    </message>
    <message>
        <source>The second excludes the first</source>
        <translation>La seconde exclut la première</translation>
    </message>
    <message>
        <source>The second predator wins</source>
        <translation>Le second prédateur l’emporte</translation>
    </message>
    <message>
        <source>The trace a + d and the determinant ad − bc decide the portrait. Go through the presets, or drag a slider and watch the point cross the axes and the parabola where the type changes.</source>
        <translation>La trace a + d et le déterminant ad − bc décident du portrait. Parcourez les préréglages, ou faites glisser un curseur et regardez le point traverser les axes et la parabole, où la nature de l’équilibre change.</translation>
    </message>
    <message>
        <source>The true orbit is a circle. Each step of Euler's scheme multiplies x² + y² by 1 + ω²h², each of implicit Euler divides it by the same, and Crank–Nicolson keeps it exactly.</source>
        <translation>L’orbite exacte est un cercle. Chaque pas du schéma d’Euler explicite multiplie x² + y² par 1 + ω²h², chaque pas d’Euler implicite le divise d’autant, et Crank–Nicolson le conserve exactement.</translation>
    </message>
    <message>
        <source>The true orbit is closed, since H is constant. Euler's scheme spirals out and implicit Euler spirals in: that is the scheme, not the model, as the drift of H shows. Shorten the step, and add other schemes under More.</source>
        <translation>L’orbite exacte est fermée, puisque H est constante. Le schéma d’Euler explicite spirale vers l’extérieur et Euler implicite vers l’intérieur : c’est un effet du schéma, non du modèle, comme le montre la dérive de H. Réduisez le pas, et ajoutez d’autres schémas sous Plus.</translation>
    </message>
    <message>
        <source>The wrong period</source>
        <translation>La mauvaise période</translation>
    </message>
    <message>
        <source>Three starts</source>
        <translation>Trois conditions initiales</translation>
    </message>
    <message>
        <source>Time is in days. The infected wait 1/σ days before they infect others. That slows the outbreak but hardly changes R₀, as the elasticities show. Lower β until R₀ passes 1.</source>
        <translation>Le temps est en jours. Les infectés attendent 1/σ jours avant de devenir contagieux. Cela ralentit l’épidémie mais ne change presque pas R₀, comme le montrent les élasticités. Diminuez β jusqu’à ce que R₀ passe sous 1.</translation>
    </message>
    <message>
        <source>Time is in days. Virions infect target cells, which then make more. The load peaks, and settles in damped waves if R₀ &gt; 1. A drug that lowers β or p enough clears the virus. Both outcomes are proved for every positive start.</source>
        <translation>Le temps est en jours. Les virions infectent des cellules cibles, qui en produisent d’autres. La charge virale culmine, puis se stabilise par vagues amorties si R₀ &gt; 1. Un traitement qui réduit assez β ou p élimine le virus. Les deux issues sont prouvées pour toute condition initiale positive.</translation>
    </message>
    <message>
        <source>Transmission rises and falls with the school year; time is in years. Weak seasons give the same epidemic each year. Stronger ones make that solution unstable, and large epidemics come every second year, as in England before vaccination.</source>
        <translation>La transmission suit l’année scolaire ; le temps est en années. Des saisons peu marquées donnent la même épidémie chaque année. Plus marquées, elles rendent cette solution instable, et les grandes épidémies reviennent tous les deux ans, comme en Angleterre avant la vaccination.</translation>
    </message>
    <message>
        <source>Treated</source>
        <translation>Sous traitement</translation>
    </message>
    <message>
        <source>Treatment saturates when many are ill. So a disease that cannot invade, with R₀ &lt; 1, persists once it is common. To end it, R₀ must fall below the fold. With a small k the bifurcation is forward.</source>
        <translation>Le traitement sature quand les malades sont nombreux. Une maladie incapable d’envahir, avec R₀ &lt; 1, persiste donc une fois répandue. Pour l’éliminer, R₀ doit descendre sous le pli. Pour k petit, la bifurcation est directe.</translation>
    </message>
    <message>
        <source>Twice as fast</source>
        <translation>Deux fois plus rapide</translation>
    </message>
    <message>
        <source>Two outcomes</source>
        <translation>Deux issues</translation>
    </message>
    <message>
        <source>Two predators share a prey and harm each other. Either can win, according to the start; the survivor then cycles with the prey, as in Lotka–Volterra, on a face of the box. Select a start to see its time series.</source>
        <translation>Deux prédateurs se partagent une proie et se nuisent. Chacun peut l’emporter, selon la condition initiale ; le survivant oscille alors avec la proie, comme chez Lotka–Volterra, sur une face de la boîte. Choisissez une condition initiale pour voir son évolution temporelle.</translation>
    </message>
    <message>
        <source>Two predators, one prey</source>
        <translation>Deux prédateurs, une proie</translation>
    </message>
    <message>
        <source>Two species coexist when each limits itself more than it limits the other: θ₁₂ &lt; 1 and θ₂₁ &lt; 1. If both exceed 1, the start decides the winner. When both equal 1 the nullclines coincide, in a line of equilibria.</source>
        <translation>Deux espèces coexistent lorsque chacune se limite elle-même plus qu’elle ne limite l’autre : θ₁₂ &lt; 1 et θ₂₁ &lt; 1. Si les deux dépassent 1, la condition initiale décide du vainqueur. Lorsqu’ils valent tous deux 1, les isoclines se confondent en une droite d’équilibres.</translation>
    </message>
    <message>
        <source>Under open access, effort grows while fishing pays. It settles where the rent vanishes, at the stock x = c/(pq), which the biology does not enter. The values and the equation for effort are an illustration, not data.</source>
        <translation>En accès libre, l’effort croît tant que la pêche est rentable. Il se stabilise là où la rente s’annule, pour le stock x = c/(pq), qui ne dépend pas de la biologie. Les valeurs et l’équation de l’effort sont une illustration, non des données.</translation>
    </message>
    <message>
        <source>Unstable degenerate node</source>
        <translation>Nœud dégénéré instable</translation>
    </message>
    <message>
        <source>Unstable focus</source>
        <translation>Foyer instable</translation>
    </message>
    <message>
        <source>Unstable node</source>
        <translation>Nœud instable</translation>
    </message>
    <message>
        <source>Unstable star</source>
        <translation>Nœud étoilé instable</translation>
    </message>
    <message>
        <source>Vaccination and treatment</source>
        <translation>Vaccination et traitement</translation>
    </message>
    <message>
        <source>Vaccination and treatment lessen the infections, each at a price that grows as its square. It is best to vaccinate at once, and to treat most while the epidemic runs. Findings compares the strategies, and Letters has Pontryagin’s conditions.</source>
        <translation>La vaccination et le traitement réduisent les infections, chacun à un prix qui croît comme son carré. Le mieux est de vacciner d’emblée, et de traiter surtout pendant l’épidémie. Les résultats comparent les stratégies et donnent, en lettres, les conditions de Pontryagin.</translation>
    </message>
    <message>
        <source>Van der Pol</source>
        <translation>Van der Pol</translation>
    </message>
    <message>
        <source>Verhulst (logistic)</source>
        <translation>Verhulst (logistique)</translation>
    </message>
    <message>
        <source>Verhulst, with crowding</source>
        <translation>Verhulst, avec compétition</translation>
    </message>
    <message>
        <source>Washout</source>
        <translation>Lessivage</translation>
    </message>
    <message>
        <source>Weak competition</source>
        <translation>Compétition faible</translation>
    </message>
    <message>
        <source>What a predator eats depends on the prey per predator. The rates have no value at the origin, and yet it can attract: with a strong enough attack both species vanish, which prey-dependent models do not allow.</source>
        <translation>Ce que mange un prédateur dépend du nombre de proies par prédateur. Les taux ne sont pas définis à l’origine, qui peut pourtant attirer : si l’attaque est assez forte, les deux espèces disparaissent, ce que les modèles proie-dépendants ne permettent pas.</translation>
    </message>
    <message>
        <source>With a constant growth rate per head, a population grows or dies out exponentially: N = N(0) exp(rt). Drag r through 0, where every size is an equilibrium.</source>
        <translation>Avec un taux de croissance par individu constant, une population croît ou s’éteint exponentiellement : N = N(0) exp(rt). Faites passer r par 0, où tout effectif est un équilibre.</translation>
    </message>
    <message>
        <source>Without friction the energy H is conserved, and the level H = 1 through the saddles parts swinging from whirling. With friction almost every orbit ends hanging down, after some number of turns.</source>
        <translation>Sans frottement, l’énergie H se conserve, et le niveau H = 1, qui passe par les points selles, sépare les oscillations des révolutions. Avec frottement, presque toute orbite finit au point le plus bas, après un certain nombre de tours.</translation>
    </message>
    <message>
        <source>activator</source>
        <translation>activateur</translation>
    </message>
    <message>
        <source>adult predators</source>
        <translation>prédateurs adultes</translation>
    </message>
    <message>
        <source>angle from the lowest point</source>
        <translation>angle depuis le point le plus bas</translation>
    </message>
    <message>
        <source>angular frequency</source>
        <translation>pulsation</translation>
    </message>
    <message>
        <source>angular velocity</source>
        <translation>vitesse angulaire</translation>
    </message>
    <message>
        <source>applied current</source>
        <translation>courant appliqué</translation>
    </message>
    <message>
        <source>area that a parasitoid searches</source>
        <translation>aire prospectée par un parasitoïde</translation>
    </message>
    <message>
        <source>attack rate</source>
        <translation>taux d’attaque</translation>
    </message>
    <message>
        <source>attack rate of the top predators</source>
        <translation>taux d’attaque des superprédateurs</translation>
    </message>
    <message>
        <source>basic reproduction number</source>
        <translation>nombre de reproduction de base</translation>
    </message>
    <message>
        <source>birth and death rate</source>
        <translation>taux de natalité et de mortalité</translation>
    </message>
    <message>
        <source>birth rate of the predators</source>
        <translation>taux de natalité des prédateurs</translation>
    </message>
    <message>
        <source>births</source>
        <translation>naissances</translation>
    </message>
    <message>
        <source>biting rate</source>
        <translation>taux de piqûre</translation>
    </message>
    <message>
        <source>budworm density, scaled</source>
        <translation>densité réduite de tordeuses</translation>
    </message>
    <message>
        <source>cannibalism rate</source>
        <translation>taux de cannibalisme</translation>
    </message>
    <message>
        <source>capacitance of the membrane</source>
        <translation>capacité de la membrane</translation>
    </message>
    <message>
        <source>carrying capacity</source>
        <translation>capacité de charge</translation>
    </message>
    <message>
        <source>carrying capacity of the fishing zone</source>
        <translation>capacité de charge de la zone de pêche</translation>
    </message>
    <message>
        <source>carrying capacity of the prey</source>
        <translation>capacité de charge des proies</translation>
    </message>
    <message>
        <source>carrying capacity of the reserve</source>
        <translation>capacité de charge de la réserve</translation>
    </message>
    <message>
        <source>carrying capacity, scaled</source>
        <translation>capacité de charge réduite</translation>
    </message>
    <message>
        <source>catch per unit time</source>
        <translation>captures par unité de temps</translation>
    </message>
    <message>
        <source>catchability</source>
        <translation>capturabilité</translation>
    </message>
    <message>
        <source>chance that a bite infects a mosquito</source>
        <translation>probabilité qu’une piqûre infecte un moustique</translation>
    </message>
    <message>
        <source>chance that a bite infects a person</source>
        <translation>probabilité qu’une piqûre infecte un humain</translation>
    </message>
    <message>
        <source>competition among predators</source>
        <translation>compétition entre prédateurs</translation>
    </message>
    <message>
        <source>competition among prey</source>
        <translation>compétition entre proies</translation>
    </message>
    <message>
        <source>competition among the predators</source>
        <translation>compétition entre prédateurs</translation>
    </message>
    <message>
        <source>competition among the prey</source>
        <translation>compétition entre proies</translation>
    </message>
    <message>
        <source>contraction of areas</source>
        <translation>contraction des aires</translation>
    </message>
    <message>
        <source>conversion of the activator into the precursor</source>
        <translation>conversion de l’activateur en précurseur</translation>
    </message>
    <message>
        <source>cost of effort</source>
        <translation>coût de l’effort</translation>
    </message>
    <message>
        <source>cost of the effort</source>
        <translation>coût de l’effort</translation>
    </message>
    <message>
        <source>crowding among hosts</source>
        <translation>compétition entre hôtes</translation>
    </message>
    <message>
        <source>crowding: the inverse of the carrying capacity</source>
        <translation>compétition : l’inverse de la capacité de charge</translation>
    </message>
    <message>
        <source>damping</source>
        <translation>amortissement</translation>
    </message>
    <message>
        <source>death rate</source>
        <translation>taux de mortalité</translation>
    </message>
    <message>
        <source>death rate of immune cells</source>
        <translation>taux de mortalité des cellules immunitaires</translation>
    </message>
    <message>
        <source>death rate of infected cells</source>
        <translation>taux de mortalité des cellules infectées</translation>
    </message>
    <message>
        <source>death rate of mosquitoes</source>
        <translation>taux de mortalité des moustiques</translation>
    </message>
    <message>
        <source>death rate of target cells</source>
        <translation>taux de mortalité des cellules cibles</translation>
    </message>
    <message>
        <source>death rate of the adults</source>
        <translation>taux de mortalité des adultes</translation>
    </message>
    <message>
        <source>death rate of the first predator</source>
        <translation>taux de mortalité du premier prédateur</translation>
    </message>
    <message>
        <source>death rate of the juveniles</source>
        <translation>taux de mortalité des juvéniles</translation>
    </message>
    <message>
        <source>death rate of the lynxes</source>
        <translation>taux de mortalité des lynx</translation>
    </message>
    <message>
        <source>death rate of the predators</source>
        <translation>taux de mortalité des prédateurs</translation>
    </message>
    <message>
        <source>death rate of the second predator</source>
        <translation>taux de mortalité du second prédateur</translation>
    </message>
    <message>
        <source>death rate of the top predators</source>
        <translation>taux de mortalité des superprédateurs</translation>
    </message>
    <message>
        <source>decay of the recovery</source>
        <translation>amortissement de la récupération</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>retard</translation>
    </message>
    <message>
        <source>density of cells</source>
        <translation>densité de cellules</translation>
    </message>
    <message>
        <source>dilution rate</source>
        <translation>taux de dilution</translation>
    </message>
    <message>
        <source>discount rate</source>
        <translation>taux d’actualisation</translation>
    </message>
    <message>
        <source>displacement</source>
        <translation>élongation</translation>
    </message>
    <message>
        <source>distance from the bifurcation</source>
        <translation>distance à la bifurcation</translation>
    </message>
    <message>
        <source>distortion of the vertical profile</source>
        <translation>déformation du profil vertical</translation>
    </message>
    <message>
        <source>effect of the first species on the second</source>
        <translation>effet de la première espèce sur la seconde</translation>
    </message>
    <message>
        <source>effect of the second species on the first</source>
        <translation>effet de la seconde espèce sur la première</translation>
    </message>
    <message>
        <source>effect of x on x</source>
        <translation>effet de x sur x</translation>
    </message>
    <message>
        <source>effect of x on y</source>
        <translation>effet de x sur y</translation>
    </message>
    <message>
        <source>effect of y on x</source>
        <translation>effet de y sur x</translation>
    </message>
    <message>
        <source>effect of y on y</source>
        <translation>effet de y sur y</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>énergie</translation>
    </message>
    <message>
        <source>exponent of the power law</source>
        <translation>exposant de la loi de puissance</translation>
    </message>
    <message>
        <source>exponent of the response</source>
        <translation>exposant de la réponse</translation>
    </message>
    <message>
        <source>exposed</source>
        <translation>individus exposés</translation>
    </message>
    <message>
        <source>first coordinate</source>
        <translation>première coordonnée</translation>
    </message>
    <message>
        <source>first coordinate of the spiral</source>
        <translation>première coordonnée de la spirale</translation>
    </message>
    <message>
        <source>first integral</source>
        <translation>intégrale première</translation>
    </message>
    <message>
        <source>first predator</source>
        <translation>premier prédateur</translation>
    </message>
    <message>
        <source>first species</source>
        <translation>première espèce</translation>
    </message>
    <message>
        <source>fishing effort</source>
        <translation>effort de pêche</translation>
    </message>
    <message>
        <source>frequency of the forcing</source>
        <translation>pulsation du forçage</translation>
    </message>
    <message>
        <source>friction</source>
        <translation>frottement</translation>
    </message>
    <message>
        <source>functional response</source>
        <translation>réponse fonctionnelle</translation>
    </message>
    <message>
        <source>gain of a predator per prey</source>
        <translation>gain d’un prédateur par proie</translation>
    </message>
    <message>
        <source>gain of the adults from cannibalism</source>
        <translation>gain des adultes par cannibalisme</translation>
    </message>
    <message>
        <source>gain of the adults from the prey</source>
        <translation>gain des adultes sur les proies</translation>
    </message>
    <message>
        <source>gain of the first predator per prey</source>
        <translation>gain du premier prédateur par proie</translation>
    </message>
    <message>
        <source>gain of the second predator per prey</source>
        <translation>gain du second prédateur par proie</translation>
    </message>
    <message>
        <source>greatest birth rate of the predators</source>
        <translation>taux de natalité maximal des prédateurs</translation>
    </message>
    <message>
        <source>greatest growth rate</source>
        <translation>taux de croissance maximal</translation>
    </message>
    <message>
        <source>greatest intake of type I</source>
        <translation>consommation maximale du type I</translation>
    </message>
    <message>
        <source>greatest predation rate</source>
        <translation>taux de prédation maximal</translation>
    </message>
    <message>
        <source>greatest production per cell</source>
        <translation>production maximale par cellule</translation>
    </message>
    <message>
        <source>greatest rate of recruitment</source>
        <translation>taux de recrutement maximal</translation>
    </message>
    <message>
        <source>growth of the lynxes for each hare</source>
        <translation>croissance des lynx par lièvre</translation>
    </message>
    <message>
        <source>growth of the spiral</source>
        <translation>croissance de la spirale</translation>
    </message>
    <message>
        <source>growth per head</source>
        <translation>croissance par individu</translation>
    </message>
    <message>
        <source>growth rate in the fishing zone</source>
        <translation>taux de croissance dans la zone de pêche</translation>
    </message>
    <message>
        <source>growth rate in the reserve</source>
        <translation>taux de croissance dans la réserve</translation>
    </message>
    <message>
        <source>growth rate of the hares</source>
        <translation>taux de croissance des lièvres</translation>
    </message>
    <message>
        <source>growth rate of the predators</source>
        <translation>taux de croissance des prédateurs</translation>
    </message>
    <message>
        <source>growth rate of the prey</source>
        <translation>taux de croissance des proies</translation>
    </message>
    <message>
        <source>growth rate of the prey alone</source>
        <translation>taux de croissance des proies seules</translation>
    </message>
    <message>
        <source>growth rate of the prey when rare</source>
        <translation>taux de croissance des proies à faible densité</translation>
    </message>
    <message>
        <source>growth rate of the second over that of the first</source>
        <translation>taux de croissance de la seconde rapporté à celui de la première</translation>
    </message>
    <message>
        <source>growth rate of the tumour</source>
        <translation>taux de croissance de la tumeur</translation>
    </message>
    <message>
        <source>growth rate per head when rare</source>
        <translation>taux de croissance par individu à faible densité</translation>
    </message>
    <message>
        <source>growth rate per head: births less deaths</source>
        <translation>taux de croissance par individu : natalité moins mortalité</translation>
    </message>
    <message>
        <source>growth rate per predator</source>
        <translation>taux de croissance par prédateur</translation>
    </message>
    <message>
        <source>growth rate per prey</source>
        <translation>taux de croissance par proie</translation>
    </message>
    <message>
        <source>growth rate, scaled</source>
        <translation>taux de croissance réduit</translation>
    </message>
    <message>
        <source>handling time per prey</source>
        <translation>temps de manipulation par proie</translation>
    </message>
    <message>
        <source>hares</source>
        <translation>lièvres</translation>
    </message>
    <message>
        <source>harm to the first predator from the second</source>
        <translation>nuisance du second prédateur sur le premier</translation>
    </message>
    <message>
        <source>harm to the second predator from the first</source>
        <translation>nuisance du premier prédateur sur le second</translation>
    </message>
    <message>
        <source>height of the fold</source>
        <translation>hauteur du repli</translation>
    </message>
    <message>
        <source>horizontal difference in temperature</source>
        <translation>écart horizontal de température</translation>
    </message>
    <message>
        <source>hosts</source>
        <translation>hôtes</translation>
    </message>
    <message>
        <source>how fast effort follows profit</source>
        <translation>vitesse à laquelle l’effort suit le profit</translation>
    </message>
    <message>
        <source>immune cells</source>
        <translation>cellules immunitaires</translation>
    </message>
    <message>
        <source>infected cells</source>
        <translation>cellules infectées</translation>
    </message>
    <message>
        <source>infectious</source>
        <translation>individus infectieux</translation>
    </message>
    <message>
        <source>inverse of its capacity</source>
        <translation>inverse de sa capacité de charge</translation>
    </message>
    <message>
        <source>its precursor</source>
        <translation>son précurseur</translation>
    </message>
    <message>
        <source>juvenile predators</source>
        <translation>prédateurs juvéniles</translation>
    </message>
    <message>
        <source>juveniles lost to cannibalism</source>
        <translation>juvéniles perdus par cannibalisme</translation>
    </message>
    <message>
        <source>least prey density that feeds a predator</source>
        <translation>plus petite densité de proies qui nourrit un prédateur</translation>
    </message>
    <message>
        <source>loss of immune cells in the fight</source>
        <translation>perte de cellules immunitaires au contact de la tumeur</translation>
    </message>
    <message>
        <source>loss to birds per head</source>
        <translation>pertes par individu dues aux oiseaux</translation>
    </message>
    <message>
        <source>lynxes</source>
        <translation>lynx</translation>
    </message>
    <message>
        <source>maturing rate</source>
        <translation>taux de maturation</translation>
    </message>
    <message>
        <source>mean harvesting effort</source>
        <translation>effort de récolte moyen</translation>
    </message>
    <message>
        <source>mean transmission rate</source>
        <translation>taux de transmission moyen</translation>
    </message>
    <message>
        <source>membrane potential</source>
        <translation>potentiel de membrane</translation>
    </message>
    <message>
        <source>membrane voltage</source>
        <translation>potentiel de membrane</translation>
    </message>
    <message>
        <source>messenger RNA</source>
        <translation>ARN messager</translation>
    </message>
    <message>
        <source>microbes</source>
        <translation>micro-organismes</translation>
    </message>
    <message>
        <source>migration into the reserve</source>
        <translation>migration vers la réserve</translation>
    </message>
    <message>
        <source>migration out of the reserve</source>
        <translation>migration hors de la réserve</translation>
    </message>
    <message>
        <source>mosquitoes for each person</source>
        <translation>moustiques par habitant</translation>
    </message>
    <message>
        <source>offset of the recovery</source>
        <translation>décalage de la récupération</translation>
    </message>
    <message>
        <source>offspring per head when rare</source>
        <translation>descendants par individu à faible densité</translation>
    </message>
    <message>
        <source>order of the derivative</source>
        <translation>ordre de la dérivée</translation>
    </message>
    <message>
        <source>parasitoids</source>
        <translation>parasitoïdes</translation>
    </message>
    <message>
        <source>parasitoids from each host attacked</source>
        <translation>parasitoïdes issus de chaque hôte attaqué</translation>
    </message>
    <message>
        <source>population</source>
        <translation>population</translation>
    </message>
    <message>
        <source>population, as a share of the most possible</source>
        <translation>population, en fraction du maximum possible</translation>
    </message>
    <message>
        <source>position</source>
        <translation>position</translation>
    </message>
    <message>
        <source>predation by the first predator</source>
        <translation>prédation par le premier prédateur</translation>
    </message>
    <message>
        <source>predation by the second predator</source>
        <translation>prédation par le second prédateur</translation>
    </message>
    <message>
        <source>predation rate</source>
        <translation>taux de prédation</translation>
    </message>
    <message>
        <source>predators</source>
        <translation>prédateurs</translation>
    </message>
    <message>
        <source>predators born per encounter</source>
        <translation>prédateurs nés par rencontre</translation>
    </message>
    <message>
        <source>predators born per prey eaten</source>
        <translation>prédateurs nés par proie consommée</translation>
    </message>
    <message>
        <source>predators born per prey within reach</source>
        <translation>prédateurs nés par proie à portée</translation>
    </message>
    <message>
        <source>predators that one prey supports</source>
        <translation>prédateurs qu’une proie fait vivre</translation>
    </message>
    <message>
        <source>present transmission rate</source>
        <translation>taux de transmission instantané</translation>
    </message>
    <message>
        <source>present value</source>
        <translation>valeur présente</translation>
    </message>
    <message>
        <source>prey</source>
        <translation>proies</translation>
    </message>
    <message>
        <source>prey density at half saturation</source>
        <translation>densité de proies à demi-saturation</translation>
    </message>
    <message>
        <source>prey density at which a predator is sated</source>
        <translation>densité de proies qui rassasie un prédateur</translation>
    </message>
    <message>
        <source>prey density without predators</source>
        <translation>densité des proies sans prédateurs</translation>
    </message>
    <message>
        <source>prey within reach of one predator</source>
        <translation>proies à la portée d’un prédateur</translation>
    </message>
    <message>
        <source>price of the catch</source>
        <translation>prix des captures</translation>
    </message>
    <message>
        <source>price of treatment</source>
        <translation>prix du traitement</translation>
    </message>
    <message>
        <source>price of vaccination</source>
        <translation>prix de la vaccination</translation>
    </message>
    <message>
        <source>profit per unit time</source>
        <translation>profit par unité de temps</translation>
    </message>
    <message>
        <source>protein</source>
        <translation>protéine</translation>
    </message>
    <message>
        <source>pull along x</source>
        <translation>rappel selon x</translation>
    </message>
    <message>
        <source>pull along y</source>
        <translation>rappel selon y</translation>
    </message>
    <message>
        <source>rate at which juveniles mature or die</source>
        <translation>taux de maturation ou de mortalité des juvéniles</translation>
    </message>
    <message>
        <source>rate of becoming infectious</source>
        <translation>taux de passage à l’état infectieux</translation>
    </message>
    <message>
        <source>rate of birth and death</source>
        <translation>taux de natalité et de mortalité</translation>
    </message>
    <message>
        <source>rate of clearance</source>
        <translation>taux d’élimination</translation>
    </message>
    <message>
        <source>rate of decay</source>
        <translation>taux de dégradation</translation>
    </message>
    <message>
        <source>rate of predation</source>
        <translation>taux de prédation</translation>
    </message>
    <message>
        <source>rate of treatment</source>
        <translation>taux de traitement</translation>
    </message>
    <message>
        <source>rate of vaccination</source>
        <translation>taux de vaccination</translation>
    </message>
    <message>
        <source>real part of the eigenvalues at the origin</source>
        <translation>partie réelle des valeurs propres à l’origine</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>individus rétablis</translation>
    </message>
    <message>
        <source>recovery</source>
        <translation>récupération</translation>
    </message>
    <message>
        <source>recovery rate</source>
        <translation>taux de guérison</translation>
    </message>
    <message>
        <source>repressor</source>
        <translation>répresseur</translation>
    </message>
    <message>
        <source>saturation of the predators</source>
        <translation>saturation des prédateurs</translation>
    </message>
    <message>
        <source>saturation of the top predators</source>
        <translation>saturation des superprédateurs</translation>
    </message>
    <message>
        <source>saturation of treatment</source>
        <translation>saturation du traitement</translation>
    </message>
    <message>
        <source>second coordinate</source>
        <translation>seconde coordonnée</translation>
    </message>
    <message>
        <source>second coordinate of the spiral</source>
        <translation>seconde coordonnée de la spirale</translation>
    </message>
    <message>
        <source>second predator</source>
        <translation>second prédateur</translation>
    </message>
    <message>
        <source>second species</source>
        <translation>seconde espèce</translation>
    </message>
    <message>
        <source>shape of the convection cell</source>
        <translation>forme de la cellule de convection</translation>
    </message>
    <message>
        <source>share infectious</source>
        <translation>proportion d’individus infectieux</translation>
    </message>
    <message>
        <source>share of mosquitoes infected</source>
        <translation>proportion de moustiques infectés</translation>
    </message>
    <message>
        <source>share of open calcium channels</source>
        <translation>fraction de canaux calciques ouverts</translation>
    </message>
    <message>
        <source>share of open potassium channels</source>
        <translation>fraction de canaux potassiques ouverts</translation>
    </message>
    <message>
        <source>share of people infected</source>
        <translation>proportion d’humains infectés</translation>
    </message>
    <message>
        <source>share of the excess taken per unit of time</source>
        <translation>part de l’excédent prélevée par unité de temps</translation>
    </message>
    <message>
        <source>share recovered</source>
        <translation>proportion d’individus rétablis</translation>
    </message>
    <message>
        <source>share susceptible</source>
        <translation>proportion d’individus sains</translation>
    </message>
    <message>
        <source>share that is exposed</source>
        <translation>fraction exposée</translation>
    </message>
    <message>
        <source>share that is harvested</source>
        <translation>fraction récoltée</translation>
    </message>
    <message>
        <source>share that is infectious</source>
        <translation>fraction infectieuse</translation>
    </message>
    <message>
        <source>share that is susceptible</source>
        <translation>fraction susceptible</translation>
    </message>
    <message>
        <source>size of the population</source>
        <translation>taille de la population</translation>
    </message>
    <message>
        <source>source of z</source>
        <translation>source de z</translation>
    </message>
    <message>
        <source>speed of the potassium channels</source>
        <translation>vitesse des canaux potassiques</translation>
    </message>
    <message>
        <source>speed of the recovery</source>
        <translation>vitesse de la récupération</translation>
    </message>
    <message>
        <source>square of the prey density at half saturation</source>
        <translation>carré de la densité de proies à demi-saturation</translation>
    </message>
    <message>
        <source>state</source>
        <translation>état</translation>
    </message>
    <message>
        <source>steepness of the feedback</source>
        <translation>raideur de la rétroaction</translation>
    </message>
    <message>
        <source>steepness of the repression</source>
        <translation>raideur de la répression</translation>
    </message>
    <message>
        <source>step</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>stock</translation>
    </message>
    <message>
        <source>stock in the fishing zone</source>
        <translation>stock de la zone de pêche</translation>
    </message>
    <message>
        <source>stock in the reserve</source>
        <translation>stock de la réserve</translation>
    </message>
    <message>
        <source>strength of the convection</source>
        <translation>intensité de la convection</translation>
    </message>
    <message>
        <source>strength of the fold</source>
        <translation>intensité du repli</translation>
    </message>
    <message>
        <source>strength of the forcing</source>
        <translation>amplitude du forçage</translation>
    </message>
    <message>
        <source>strength of the nonlinear damping</source>
        <translation>intensité de l’amortissement non linéaire</translation>
    </message>
    <message>
        <source>strength of the seasons</source>
        <translation>amplitude des saisons</translation>
    </message>
    <message>
        <source>substrate</source>
        <translation>substrat</translation>
    </message>
    <message>
        <source>substrate at half that rate</source>
        <translation>constante de demi-saturation</translation>
    </message>
    <message>
        <source>substrate in the inflow</source>
        <translation>substrat à l’entrée</translation>
    </message>
    <message>
        <source>supply of immune cells</source>
        <translation>apport de cellules immunitaires</translation>
    </message>
    <message>
        <source>supply of target cells</source>
        <translation>apport de cellules cibles</translation>
    </message>
    <message>
        <source>supply of the activator</source>
        <translation>apport d’activateur</translation>
    </message>
    <message>
        <source>susceptible</source>
        <translation>individus sains</translation>
    </message>
    <message>
        <source>target cells</source>
        <translation>cellules cibles</translation>
    </message>
    <message>
        <source>the predators' death rate over the prey's growth rate</source>
        <translation>mortalité des prédateurs rapportée à la croissance des proies</translation>
    </message>
    <message>
        <source>the response in use</source>
        <translation>la réponse utilisée</translation>
    </message>
    <message>
        <source>threshold of the harvest</source>
        <translation>seuil de prélèvement</translation>
    </message>
    <message>
        <source>time between harvests</source>
        <translation>durée entre deux récoltes</translation>
    </message>
    <message>
        <source>top predators</source>
        <translation>superprédateurs</translation>
    </message>
    <message>
        <source>transmission rate</source>
        <translation>taux de transmission</translation>
    </message>
    <message>
        <source>tumour at half that rate</source>
        <translation>taille de la tumeur à demi-recrutement</translation>
    </message>
    <message>
        <source>tumour cells</source>
        <translation>cellules tumorales</translation>
    </message>
    <message>
        <source>value of x at which the fold begins</source>
        <translation>valeur de x où commence le repli</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>vitesse</translation>
    </message>
    <message>
        <source>velocity, scaled</source>
        <translation>vitesse réduite</translation>
    </message>
    <message>
        <source>virions</source>
        <translation>virions</translation>
    </message>
    <message>
        <source>virions made by a cell each day</source>
        <translation>virions produits par cellule et par jour</translation>
    </message>
    <message>
        <source>what remains of the value before</source>
        <translation>ce qui reste de la valeur précédente</translation>
    </message>
    <message>
        <source>whole population</source>
        <translation>population totale</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>rendement</translation>
    </message>
</context>
</TS>
