import { defineText } from '../../kit/text';

export const esiMessages = defineText({
  en: {
    name: 'Planets',
    summary: 'Rank exoplanets by their Earth Similarity Index',
    title: 'Earth Similarity Index',
    above: (count: string, all: string, min: number) =>
      `${count} of ${all} planets score above ${min}. Earth scores 1.`,
    needs:
      'The index needs each planet’s name, radius and stellar flux (pl_name, pl_rade and pl_insol in the NASA archive), and not all were found. If the table has them, choose them below.',
    trySample: 'Open the exoplanet sample',
    caveat:
      'The index compares only radius and starlight with Earth’s. It is not habitability: Mars scores 0.645.',
    earth: 'Earth',
    planet: 'Planet',
    fluxShort: 'Flux',
    radiusShort: 'Radius',
    rows: 'Rows',
    solutions: 'Which of a planet’s solutions count',
    rules: { default: 'Default solution', mean: 'Mean of all' },
    meanRule: (superseded: boolean): string =>
      superseded
        ? 'ESI, radius and flux are each the mean over a planet’s solutions, superseded ones included, so they may disagree.'
        : 'A planet with several rows gets their mean.',
    defaultRule: (flag?: string, date?: string) =>
      `Each planet gets one solution that has a radius and a flux: ${flag ? 'the default one, else ' : ''}${date ? 'the latest, else ' : ''}the first.`,
    solution: 'Solution',
    flagged: 'default',
    first: 'first',
    dropped: (count: string) => `Rows left out for lack of a name, a radius or a flux: ${count}.`,
    unscored: (count: string) => `Planets that cannot be scored: ${count}`,
    lacks: 'Lacks',
    lacking: {
      radius: 'radius',
      flux: 'flux',
      'radius and flux': 'radius and flux',
      'radius and flux in one row': 'radius and flux in one row',
    },
    find: 'Find by name',
    saveUnscored: 'Save the planets that cannot be scored',
    noneFound: 'None of these has that name.',
    someFound: (shown: number, all: string) =>
      `The first ${shown} of ${all} are shown. Type a name, or save the list.`,
    shown: (count: number) => `The first ${count} are shown; save the ranking for all.`,
    min: 'List planets above',
    named: 'Names on the plot',
    unit: 'Radius unit',
    jupiter: 'Jupiter',
    filterFirst: 'Drop low rows before averaging',
    flatters:
      'Dropping each planet’s low rows before averaging flatters the planets: these scores are too high.',
  },
  es: {
    name: 'Planetas',
    summary: 'Ordena exoplanetas por su índice de similitud con la Tierra',
    title: 'Índice de similitud con la Tierra',
    above: (count, all, min) => `${count} de ${all} planetas superan ${min}. La Tierra vale 1.`,
    needs:
      'El índice necesita el nombre, el radio y el flujo estelar de cada planeta (pl_name, pl_rade y pl_insol en el archivo de la NASA), y falta alguno. Si la tabla los tiene, elígelos abajo.',
    trySample: 'Abrir el ejemplo de exoplanetas',
    caveat:
      'El índice solo compara el radio y la luz recibida con los de la Tierra. No mide la habitabilidad: Marte obtiene 0.645.',
    earth: 'Tierra',
    planet: 'Planeta',
    fluxShort: 'Flujo',
    radiusShort: 'Radio',
    rows: 'Filas',
    solutions: 'Qué soluciones de un planeta cuentan',
    rules: { default: 'Solución de referencia', mean: 'Media de todas' },
    meanRule: (superseded) =>
      superseded
        ? 'El ESI, el radio y el flujo son medias de las soluciones de cada planeta, incluidas las obsoletas, así que pueden no concordar.'
        : 'Un planeta con varias filas recibe su media.',
    defaultRule: (flag, date) =>
      `Cada planeta recibe una solución con radio y flujo: ${flag ? 'la de referencia; si no, ' : ''}${date ? 'la más reciente; si no, ' : ''}la primera.`,
    solution: 'Solución',
    flagged: 'referencia',
    first: 'primera',
    dropped: (count) => `Filas omitidas por falta de nombre, radio o flujo: ${count}.`,
    unscored: (count) => `Planetas que no se pueden puntuar: ${count}`,
    lacks: 'Le falta',
    lacking: {
      radius: 'radio',
      flux: 'flujo',
      'radius and flux': 'radio y flujo',
      'radius and flux in one row': 'radio y flujo en una misma fila',
    },
    find: 'Buscar por nombre',
    saveUnscored: 'Guardar los planetas que no se pueden puntuar',
    noneFound: 'Ninguno de estos tiene ese nombre.',
    someFound: (shown, all) =>
      `Se muestran los ${shown} primeros de ${all}. Escribe un nombre o guarda la lista.`,
    shown: (count) =>
      `Se muestran los ${count} primeros; guarda la clasificación para verlos todos.`,
    min: 'Listar planetas por encima de',
    named: 'Nombres en el gráfico',
    unit: 'Unidad del radio',
    jupiter: 'Júpiter',
    filterFirst: 'Descartar las filas bajas antes de promediar',
    flatters:
      'Descartar las filas bajas de cada planeta antes de promediar los favorece: estos valores son demasiado altos.',
  },
  fr: {
    name: 'Planètes',
    summary: 'Classer les exoplanètes par indice de similarité avec la Terre',
    title: 'Indice de similarité avec la Terre',
    above: (count, all, min) => `${count} planètes sur ${all} dépassent ${min}. La Terre vaut 1.`,
    needs:
      'L’indice demande le nom, le rayon et le flux stellaire de chaque planète (pl_name, pl_rade et pl_insol dans l’archive de la NASA), et il en manque. Si la table les contient, choisissez-les ci-dessous.',
    trySample: 'Ouvrir l’exemple d’exoplanètes',
    caveat:
      'L’indice ne compare que le rayon et la lumière reçue à ceux de la Terre. Il ne mesure pas l’habitabilité : Mars obtient 0.645.',
    earth: 'Terre',
    planet: 'Planète',
    fluxShort: 'Flux',
    radiusShort: 'Rayon',
    rows: 'Lignes',
    solutions: 'Quelles solutions d’une planète comptent',
    rules: { default: 'Solution de référence', mean: 'Moyenne de toutes' },
    meanRule: (superseded) =>
      superseded
        ? 'L’ESI, le rayon et le flux sont des moyennes sur les solutions de chaque planète, même périmées : ils peuvent donc se contredire.'
        : 'Une planète qui a plusieurs lignes reçoit leur moyenne.',
    defaultRule: (flag, date) =>
      `Chaque planète reçoit une solution qui a un rayon et un flux : ${flag ? 'celle de référence, sinon ' : ''}${date ? 'la plus récente, sinon ' : ''}la première.`,
    solution: 'Solution',
    flagged: 'référence',
    first: 'première',
    dropped: (count) => `Lignes écartées faute de nom, de rayon ou de flux : ${count}.`,
    unscored: (count) => `Planètes impossibles à noter : ${count}`,
    lacks: 'Il manque',
    lacking: {
      radius: 'rayon',
      flux: 'flux',
      'radius and flux': 'rayon et flux',
      'radius and flux in one row': 'rayon et flux sur une même ligne',
    },
    find: 'Chercher par nom',
    saveUnscored: 'Enregistrer les planètes impossibles à noter',
    noneFound: 'Aucune d’elles ne porte ce nom.',
    someFound: (shown, all) =>
      `Les ${shown} premières sur ${all} sont affichées. Saisissez un nom ou enregistrez la liste.`,
    shown: (count) =>
      `Les ${count} premières sont affichées ; enregistrez le classement pour les avoir toutes.`,
    min: 'Lister les planètes au-dessus de',
    named: 'Noms sur le graphique',
    unit: 'Unité du rayon',
    jupiter: 'Jupiter',
    filterFirst: 'Écarter les lignes basses avant la moyenne',
    flatters:
      'Écarter les lignes basses de chaque planète avant la moyenne les avantage : ces valeurs sont trop élevées.',
  },
});
