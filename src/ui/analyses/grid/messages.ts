import { defineText } from '../../kit/text';

export const gridMessages = defineText({
  en: {
    title: 'Grid',
    size: 'Cell size (°)',
    by: 'Category',
    sum: 'Total of',
    show: 'Colour by',
    count: 'Count',
    total: 'Total',
    cells: 'Cells',
    rows: 'Rows',
    pick: 'Choose one to see only its cells.',
    largest: (shown: number, all: string) => `The ${shown} largest of ${all}.`,
    tooMany:
      'There are too many cells to draw. Use larger cells or another category, or save the table.',
  },
  es: {
    title: 'Cuadrícula',
    size: 'Lado de la celda (°)',
    by: 'Categoría',
    sum: 'Total de',
    show: 'Colorear por',
    count: 'Recuento',
    total: 'Total',
    cells: 'Celdas',
    rows: 'Filas',
    pick: 'Elige una para ver solo sus celdas.',
    largest: (shown, all) => `Las ${shown} mayores de ${all}.`,
    tooMany:
      'Hay demasiadas celdas para dibujarlas. Usa celdas mayores u otra categoría, o guarda la tabla.',
  },
  fr: {
    title: 'Grille',
    size: 'Côté d’une case (°)',
    by: 'Catégorie',
    sum: 'Total de',
    show: 'Colorer selon',
    count: 'Effectif',
    total: 'Total',
    cells: 'Cases',
    rows: 'Lignes',
    pick: 'Choisissez-en une pour ne voir que ses cases.',
    largest: (shown, all) => `Les ${shown} plus grandes sur ${all}.`,
    tooMany:
      'Il y a trop de cases à dessiner. Agrandissez-les, changez de catégorie ou enregistrez la table.',
  },
});
