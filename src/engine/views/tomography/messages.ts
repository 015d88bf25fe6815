import type { Language } from '../../figure/scene';

const en = {
  title: (column: string) => `Shells of ${column}`,
  range: (low: string, high: string) => `${low} to ${high}`,
  rows: (count: string) => `${count} rows`,
  outside: (count: string) => `Rows in no shell: ${count}`,
  valueless: (count: string) => `Rows with no value to map: ${count}`,
};

export const shellMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: (column) => `Capas de ${column}`,
    range: (low, high) => `${low} a ${high}`,
    rows: (count) => `${count} filas`,
    outside: (count) => `Filas fuera de las capas: ${count}`,
    valueless: (count) => `Filas sin valor para el mapa: ${count}`,
  },
  fr: {
    title: (column) => `Tranches de ${column}`,
    range: (low, high) => `${low} à ${high}`,
    rows: (count) => `${count} lignes`,
    outside: (count) => `Lignes hors des tranches : ${count}`,
    valueless: (count) => `Lignes sans valeur à cartographier : ${count}`,
  },
};
