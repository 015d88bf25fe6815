import { defineText } from '../text';

export const expressionMessages = defineText({
  en: {
    suggestions: 'Columns and functions',
    anExpression: 'An expression…',
    asExpression: (label: string) => `${label} (expression)`,
  },
  es: {
    suggestions: 'Columnas y funciones',
    anExpression: 'Una expresión…',
    asExpression: (label) => `${label} (expresión)`,
  },
  fr: {
    suggestions: 'Colonnes et fonctions',
    anExpression: 'Une expression…',
    asExpression: (label) => `${label} (expression)`,
  },
});
