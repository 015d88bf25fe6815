import type { AnalysisSpec } from '../../../engine/recipe/recipe';
import { defineText } from '../../kit/text';

export const savedMessages = defineText({
  en: {
    position: (columns: string, system: string) => `Position from ${columns} (${system}).`,
    kinds: {
      map: 'Sky map',
      hist: 'Histogram',
      scatter: 'Plot',
      esi: 'Earth-like planets',
      stats: 'Statistics',
      group: 'Groups',
      grid: 'Sky grid',
      combine: 'Combined map',
      tomography: 'Shells',
      partition: 'Partitions',
      funnel: 'Rows after each step',
      match: 'Crossmatch',
      join: 'Join',
      table: 'Rows',
      rows: 'Rows',
      words: 'Words',
      lookup: 'Map lookup',
      within: 'Rows in a region',
      graph: 'Graph',
    },
    madeFrom: (rows: string, table: string) => `Stored results from ${rows} rows of ${table}.`,
    filtered: (rows: string, table: string) =>
      `Stored results, with ${rows} rows of ${table} counted after the filters.`,
    first: (some: string, all: string) => `the first ${some} of ${all}`,
    asTable: 'As a table',
    showMore: 'Show more',
    esiRules: {
      default:
        'Each planet has the score of one solution: its default one, where that can be scored.',
      mean: 'Each planet has the mean score of its solutions.',
    },
    undrawn:
      'This result is too large to draw, or does not match its settings, so it is shown as a table.',
    pictureOnly: 'The picture is all that is stored of this analysis.',
    absent: (names: string) => `Not stored here, and shown once the data are added: ${names}.`,
    damaged: (name: string) =>
      `${name}: what is stored of this view is damaged. Ask for it to be shared again, or open its data.`,
    madeWith: 'Saved from Skysift. To go further, drop this file on Skysift.',
  },
  es: {
    position: (columns, system) => `Posición tomada de ${columns} (${system}).`,
    kinds: {
      map: 'Mapa del cielo',
      hist: 'Histograma',
      scatter: 'Diagrama',
      esi: 'Planetas parecidos a la Tierra',
      stats: 'Estadísticas',
      group: 'Grupos',
      grid: 'Cuadrícula del cielo',
      combine: 'Mapa combinado',
      tomography: 'Capas',
      partition: 'Particiones',
      funnel: 'Filas tras cada paso',
      match: 'Cruce de catálogos',
      join: 'Unión',
      table: 'Filas',
      rows: 'Filas',
      words: 'Palabras',
      lookup: 'Valor de un mapa',
      within: 'Filas de una región',
      graph: 'Grafo',
    },
    madeFrom: (rows, table) => `Resultados guardados de ${rows} filas de ${table}.`,
    filtered: (rows, table) =>
      `Resultados guardados, con ${rows} filas de ${table} contadas tras los filtros.`,
    first: (some, all) => `las primeras ${some} de ${all}`,
    asTable: 'Como tabla',
    showMore: 'Mostrar más',
    esiRules: {
      default: 'Cada planeta tiene la nota de una solución: la de referencia, si se puede puntuar.',
      mean: 'Cada planeta tiene la nota media de sus soluciones.',
    },
    undrawn:
      'Este resultado es demasiado grande para dibujarlo o no concuerda con sus ajustes, así que se muestra como tabla.',
    pictureOnly: 'De este análisis solo se ha guardado la imagen.',
    absent: (names) => `No está guardado aquí, y se muestra al añadir los datos: ${names}.`,
    damaged: (name) =>
      `${name}: lo guardado de esta vista está dañado. Pide que se comparta de nuevo, o abre sus datos.`,
    madeWith: 'Guardado desde Skysift. Para ir más allá, suelta este archivo en Skysift.',
  },
  fr: {
    position: (columns, system) => `Position tirée de ${columns} (${system}).`,
    kinds: {
      map: 'Carte du ciel',
      hist: 'Histogramme',
      scatter: 'Diagramme',
      esi: 'Planètes semblables à la Terre',
      stats: 'Statistiques',
      group: 'Groupes',
      grid: 'Grille du ciel',
      combine: 'Carte combinée',
      tomography: 'Couches',
      partition: 'Partitions',
      funnel: 'Lignes après chaque étape',
      match: 'Croisement',
      join: 'Jointure',
      table: 'Lignes',
      rows: 'Lignes',
      words: 'Mots',
      lookup: 'Valeur d’une carte',
      within: 'Lignes d’une région',
      graph: 'Graphe',
    },
    madeFrom: (rows, table) => `Résultats enregistrés, tirés de ${rows} lignes de ${table}.`,
    filtered: (rows, table) =>
      `Résultats enregistrés, avec ${rows} lignes de ${table} comptées après les filtres.`,
    first: (some, all) => `les ${some} premières sur ${all}`,
    asTable: 'En tableau',
    showMore: 'Afficher plus',
    esiRules: {
      default:
        'Chaque planète a la note d’une solution : celle de référence, si elle peut être notée.',
      mean: 'Chaque planète a la note moyenne de ses solutions.',
    },
    undrawn:
      'Ce résultat est trop grand pour être tracé, ou ne correspond pas à ses réglages : il est affiché en tableau.',
    pictureOnly: 'De cette analyse, seule l’image est enregistrée.',
    absent: (names) => `Absent d’ici, et affiché une fois les données ajoutées : ${names}.`,
    damaged: (name) =>
      `${name} : ce qui est enregistré de cette vue est endommagé. Demandez un nouveau partage, ou ouvrez ses données.`,
    madeWith: 'Enregistré depuis Skysift. Pour aller plus loin, déposez ce fichier sur Skysift.',
  },
});

/** What to call an analysis: its kind, and the columns that it is about. */
export function resultName(
  { kind, params }: AnalysisSpec,
  { kinds }: typeof savedMessages.en,
): string {
  const name = Object.hasOwn(kinds, kind) ? kinds[kind as keyof typeof kinds] : kind;
  const about = [params.column, params.x, params.y, params.by, params.value]
    .flat()
    .filter((value) => typeof value === 'string');
  return about.length > 0 ? `${name} · ${about.join(', ')}` : name;
}
