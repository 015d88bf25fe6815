import { defineText } from '../../kit/text';

export const withinMessages = defineText({
  en: {
    title: 'Rows in a region',
    intro:
      'Choose a MOC, a mask or a probability map, such as a survey’s footprint or a gravitational-wave localisation.',
    region: 'Region',
    unsmoothed:
      'This uses the map as it is before smoothing. For the smoothed one, open it as a table from the download button of its sky.',
    level: 'Credible level (%)',
    keep: 'Rows to keep',
    keeps: { inside: 'Inside', outside: 'Outside', all: 'All, flagged' },
    open: {
      inside: 'Keep the rows inside',
      outside: 'Keep the rows outside',
      all: 'Add the column in_region',
    },
    opens: 'The result opens as a new table. This one stays as it is.',
    column: 'Column of the map, or a condition on it',
    credible: (level: string, column: string) =>
      `The densest pixels of ${column}, which hold ${level}% of the probability.`,
    mask: (column: string) => `The pixels where ${column} is neither 0 nor blank.`,
    condition: (condition: string) => `The pixels where ${condition}.`,
    inside: 'Inside',
    outside: 'Outside',
    area: 'Area',
  },
  es: {
    title: 'Filas de una región',
    intro:
      'Elige un MOC, una máscara o un mapa de probabilidad, como la huella de un sondeo o la localización de una onda gravitacional.',
    region: 'Región',
    unsmoothed:
      'Aquí se usa el mapa sin suavizar. Para usar el suavizado, ábrelo como tabla con el botón de descarga de su cielo.',
    level: 'Nivel de credibilidad (%)',
    keep: 'Filas que se conservan',
    keeps: { inside: 'Dentro', outside: 'Fuera', all: 'Todas, marcadas' },
    open: {
      inside: 'Conservar las filas de dentro',
      outside: 'Conservar las filas de fuera',
      all: 'Añadir la columna in_region',
    },
    opens: 'El resultado se abre como otra tabla. Esta no cambia.',
    column: 'Columna del mapa, o una condición sobre él',
    credible: (level, column) =>
      `Los píxeles más densos de ${column}, que reúnen el ${level} % de la probabilidad.`,
    mask: (column) => `Los píxeles donde ${column} no es 0 ni está en blanco.`,
    condition: (condition) => `Los píxeles donde ${condition}.`,
    inside: 'Dentro',
    outside: 'Fuera',
    area: 'Área',
  },
  fr: {
    title: 'Lignes d’une région',
    intro:
      'Choisissez un MOC, un masque ou une carte de probabilité, comme l’empreinte d’un relevé ou la localisation d’une onde gravitationnelle.',
    region: 'Région',
    unsmoothed:
      'La carte est prise avant lissage. Pour la carte lissée, ouvrez-la comme table avec le bouton de téléchargement de son ciel.',
    level: 'Niveau de crédibilité (%)',
    keep: 'Lignes à garder',
    keeps: { inside: 'Dedans', outside: 'Dehors', all: 'Toutes, marquées' },
    open: {
      inside: 'Garder les lignes dedans',
      outside: 'Garder les lignes dehors',
      all: 'Ajouter la colonne in_region',
    },
    opens: 'Le résultat s’ouvre comme une autre table. Celle-ci ne change pas.',
    column: 'Colonne de la carte, ou condition sur elle',
    credible: (level, column) =>
      `Les pixels les plus denses de ${column}, qui réunissent ${level} % de la probabilité.`,
    mask: (column) => `Les pixels où ${column} n’est ni 0 ni vide.`,
    condition: (condition) => `Les pixels où ${condition}.`,
    inside: 'Dedans',
    outside: 'Dehors',
    area: 'Aire',
  },
});
