import { defineText } from '../kit/text';

export const expressionWords = defineText({
  en: { suggestions: 'Columns and functions' },
  es: { suggestions: 'Columnas y funciones' },
  fr: { suggestions: 'Colonnes et fonctions' },
});
