import type { Language } from '../../figure/scene';

interface Words {
  title: string;
  /** Takes the rows shown, all rows, the columns shown and all columns. */
  part(counts: string[]): string;
}

export const rowsMessages: Record<Language, Words> = {
  en: {
    title: 'Rows',
    part: ([rows, all, columns, allColumns]) =>
      `${rows} of ${all} rows, ${columns} of ${allColumns} columns`,
  },
  es: {
    title: 'Filas',
    part: ([rows, all, columns, allColumns]) =>
      `${rows} de ${all} filas, ${columns} de ${allColumns} columnas`,
  },
  fr: {
    title: 'Lignes',
    part: ([rows, all, columns, allColumns]) =>
      `${rows} lignes sur ${all}, ${columns} colonnes sur ${allColumns}`,
  },
};
