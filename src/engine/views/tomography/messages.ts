import type { Language } from '../../figure/scene';

const en = {
  title: (column: string) => `Shells of ${column}`,
  range: (low: string, high: string) => `${low} to ${high}`,
  rows: (count: string) => `${count} rows`,
};

export const shellMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: (column) => `Capas de ${column}`,
    range: (low, high) => `${low} a ${high}`,
    rows: (count) => `${count} filas`,
  },
  fr: {
    title: (column) => `Tranches de ${column}`,
    range: (low, high) => `${low} à ${high}`,
    rows: (count) => `${count} lignes`,
  },
};
