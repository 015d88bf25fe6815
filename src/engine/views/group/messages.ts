import type { Language } from '../../figure/scene';

const en = {
  noValue: '(missing)',
  noRows: 'No rows',
  by: (measure: string, keys: string) => `${measure} by ${keys}`,
  others: (values: string) => `Other values: ${values}`,
  inRows: (others: string, rows: string) => `${others} (rows: ${rows})`,
};

export const barsMessages: Record<Language, typeof en> = {
  en,
  es: {
    noValue: '(sin valor)',
    noRows: 'No hay filas',
    by: (measure, keys) => `${measure} por ${keys}`,
    others: (values) => `Otros valores: ${values}`,
    inRows: (others, rows) => `${others} (filas: ${rows})`,
  },
  fr: {
    noValue: '(sans valeur)',
    noRows: 'Aucune ligne',
    by: (measure, keys) => `${measure} par ${keys}`,
    others: (values) => `Autres valeurs : ${values}`,
    inRows: (others, rows) => `${others} (lignes : ${rows})`,
  },
};
