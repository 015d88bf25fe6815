import { defineText } from '../../kit/text';

export const stackMessages = defineText({
  en: {
    title: 'Stack',
    intro:
      'Choose more tables. Their rows go under those of this one, and columns of the same name go together.',
    tables: (table: string) => `Under the rows of ${table}, add`,
    nameRows: 'Add a column with each row’s table',
    keepApart: 'Keep apart columns whose units cannot be converted',
    table: 'Table',
    rows: 'Rows',
    columns: 'Columns',
    lacking: 'Columns that some tables lack',
    lacks: (table: string) => `Empty in the rows of ${table}:`,
  },
  es: {
    title: 'Apilar',
    intro:
      'Elige más tablas. Sus filas van debajo de las de esta, y las columnas del mismo nombre se juntan.',
    tables: (table) => `Bajo las filas de ${table}, añadir`,
    nameRows: 'Añadir una columna con la tabla de cada fila',
    keepApart: 'Separar las columnas cuyas unidades no se pueden convertir',
    table: 'Tabla',
    rows: 'Filas',
    columns: 'Columnas',
    lacking: 'Columnas que faltan en alguna tabla',
    lacks: (table) => `Vacías en las filas de ${table}:`,
  },
  fr: {
    title: 'Empiler',
    intro:
      'Choisissez d’autres tables. Leurs lignes suivent celles d’ici, et les colonnes de même nom sont réunies.',
    tables: (table) => `Sous les lignes de ${table}, ajouter`,
    nameRows: 'Ajouter une colonne avec la table de chaque ligne',
    keepApart: 'Séparer les colonnes dont les unités ne se convertissent pas',
    table: 'Table',
    rows: 'Lignes',
    columns: 'Colonnes',
    lacking: 'Colonnes absentes de certaines tables',
    lacks: (table) => `Vides dans les lignes de ${table}\u00a0:`,
  },
});
