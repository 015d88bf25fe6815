import { defineText } from '../../kit/text';

export const lookupMessages = defineText({
  en: {
    title: 'Look up a map',
    intro: 'Choose a HEALPix map. Each row here gets the value of the pixel that it lies in.',
    map: 'Map',
    columns: 'Columns to add',
    credibleLevel: (column: string) => `Credible level, from ${column}`,
    found: 'With a value',
    missing: 'Without',
  },
  es: {
    title: 'Valor de un mapa',
    intro: 'Elige un mapa HEALPix. Cada fila de esta tabla recibe el valor del píxel en que cae.',
    map: 'Mapa',
    columns: 'Columnas que se añaden',
    credibleLevel: (column) => `Nivel de credibilidad, según ${column}`,
    found: 'Con valor',
    missing: 'Sin valor',
  },
  fr: {
    title: 'Valeur d’une carte',
    intro:
      'Choisissez une carte HEALPix. Chaque ligne reçoit la valeur du pixel où elle se trouve.',
    map: 'Carte',
    columns: 'Colonnes à ajouter',
    credibleLevel: (column) => `Niveau de crédibilité, d’après ${column}`,
    found: 'Avec une valeur',
    missing: 'Sans valeur',
  },
});
