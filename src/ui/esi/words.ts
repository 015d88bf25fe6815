import { defineText } from '../kit/text';

export const esiWords = defineText({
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
    plot: 'Radius against stellar flux, with lines of equal index',
    flux: 'Stellar flux (Earth = 1)',
    radius: 'Radius (Earth = 1)',
    earth: 'Earth',
    planet: 'Planet',
    fluxShort: 'Flux',
    radiusShort: 'Radius',
    solutions: 'Rows',
    shown: (count: number) => `The first ${count} are shown; save the ranking for all.`,
    min: 'List planets above',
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
    plot: 'Radio frente a flujo estelar, con líneas de igual índice',
    flux: 'Flujo estelar (Tierra = 1)',
    radius: 'Radio (Tierra = 1)',
    earth: 'Tierra',
    planet: 'Planeta',
    fluxShort: 'Flujo',
    radiusShort: 'Radio',
    solutions: 'Filas',
    shown: (count) =>
      `Se muestran los ${count} primeros; guarda la clasificación para verlos todos.`,
    min: 'Listar planetas por encima de',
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
    plot: 'Rayon en fonction du flux stellaire, avec les lignes d’égal indice',
    flux: 'Flux stellaire (Terre = 1)',
    radius: 'Rayon (Terre = 1)',
    earth: 'Terre',
    planet: 'Planète',
    fluxShort: 'Flux',
    radiusShort: 'Rayon',
    solutions: 'Lignes',
    shown: (count) =>
      `Les ${count} premières sont affichées ; enregistrez le classement pour les avoir toutes.`,
    min: 'Lister les planètes au-dessus de',
    unit: 'Unité du rayon',
    jupiter: 'Jupiter',
    filterFirst: 'Écarter les lignes basses avant la moyenne',
    flatters:
      'Écarter les lignes basses de chaque planète avant la moyenne les avantage : ces valeurs sont trop élevées.',
  },
});
