import { defineText } from '../../kit/text';

export const partitionMessages = defineText({
  en: {
    title: 'Partition by sky',
    rule: 'Rule',
    rules: { 'equal-width': 'Equal width', 'equal-count': 'Equal count', healpix: 'HEALPix' },
    about: {
      'equal-width':
        'Bands of equal height in declination, each cut into rectangles of equal width.',
      'equal-count': 'Bands and rectangles cut at quantiles, so that each has about as many rows.',
      healpix:
        'A pixel splits in four while it is above the target. It is saved as a HATS catalog.',
    },
    largestOver: 'largest ÷ target',
    files: 'Partitions',
    above: 'Above target',
    spread: 'Spread',
    target: 'Target rows (k)',
    bands: 'Bands (n)',
    format: 'Format',
    smallest: 'Smallest',
    largest: 'Largest',
    mean: 'Mean',
    none: 'No row is on the sky. Remove a filter, or check the position under Data.',
    saveCounts: 'Save the list of partitions',
    toFolder: 'Save to a folder',
    toZip: 'Save as zip',
    saved: (name: string) => `Saved as ${name}. Drop it here to open it.`,
  },
  es: {
    title: 'Partición por cielo',
    rule: 'Regla',
    rules: { 'equal-width': 'Igual ancho', 'equal-count': 'Igual recuento', healpix: 'HEALPix' },
    about: {
      'equal-width':
        'Bandas de igual altura en declinación, divididas en rectángulos de igual ancho.',
      'equal-count':
        'Bandas y rectángulos cortados por cuantiles, con casi las mismas filas cada uno.',
      healpix:
        'Un píxel se divide en cuatro mientras supere el objetivo. Se guarda como catálogo HATS.',
    },
    largestOver: 'mayor ÷ objetivo',
    files: 'Particiones',
    above: 'Lo superan',
    spread: 'Dispersión',
    target: 'Filas objetivo (k)',
    bands: 'Bandas (n)',
    format: 'Formato',
    smallest: 'Menor',
    largest: 'Mayor',
    mean: 'Media',
    none: 'Ninguna fila está en el cielo. Quita un filtro o revisa la posición en Datos.',
    saveCounts: 'Guardar la lista de particiones',
    toFolder: 'Guardar en carpeta',
    toZip: 'Guardar como zip',
    saved: (name) => `Guardado como ${name}. Suéltalo aquí para abrirlo.`,
  },
  fr: {
    title: 'Partition du ciel',
    rule: 'Règle',
    rules: { 'equal-width': 'Largeur égale', 'equal-count': 'Effectif égal', healpix: 'HEALPix' },
    about: {
      'equal-width':
        'Des bandes de même hauteur en déclinaison, coupées en rectangles de même largeur.',
      'equal-count':
        'Bandes et rectangles coupés aux quantiles, avec à peu près autant de lignes chacun.',
      healpix:
        'Un pixel se divise en quatre tant qu’il dépasse la cible. Le tout forme un catalogue HATS.',
    },
    largestOver: 'max ÷ cible',
    files: 'Partitions',
    above: 'Au-delà',
    spread: 'Dispersion',
    target: 'Lignes visées (k)',
    bands: 'Bandes (n)',
    format: 'Format',
    smallest: 'Plus petite',
    largest: 'Plus grande',
    mean: 'Moyenne',
    none: 'Aucune ligne n’est sur le ciel. Retirez un filtre ou vérifiez la position dans Données.',
    saveCounts: 'Enregistrer la liste des partitions',
    toFolder: 'Enregistrer dans un dossier',
    toZip: 'Enregistrer en zip',
    saved: (name) => `Enregistré sous ${name}. Déposez-le ici pour l’ouvrir.`,
  },
});
