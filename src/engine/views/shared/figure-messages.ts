import type { Language } from '../../figure/scene';

export interface CaptionWords {
  /** Each takes counts as text, and whether the last of them is 1. */
  rows(count: string, isOne: boolean): string;
  part(kept: string, all: string): string;
  selected(rows: string): string;
  epoch(year: string): string;
  filters: string;
  selection: string;
  /** A selection does not filter the view that it was made in. */
  selectionIn(letter: string): string;
  selectionHere: string;
  subsets: string;
  data: string;
  /** Between a heading and its list, and between the items. */
  colon: string;
  semicolon: string;
}

export const captionMessages: Record<Language, CaptionWords> = {
  en: {
    rows: (count, isOne) => `${count} ${isOne ? 'row' : 'rows'}`,
    part: (kept, all) => `${kept} of ${all}`,
    selected: (rows) => `${rows} selected`,
    epoch: (year) => `Positions at epoch ${year}`,
    filters: 'Filters',
    selection: 'Selection',
    selectionIn: (letter) => `Selection in ${letter}, which also shows the rows outside it`,
    selectionHere: 'Selection, shown with the rows outside it',
    subsets: 'Subsets',
    data: 'Data',
    colon: ': ',
    semicolon: '; ',
  },
  es: {
    rows: (count, isOne) => `${count} ${isOne ? 'fila' : 'filas'}`,
    part: (kept, all) => `${kept} de ${all}`,
    selected: (rows) => `${rows} en la selección`,
    epoch: (year) => `Posiciones en la época ${year}`,
    filters: 'Filtros',
    selection: 'Selección',
    selectionIn: (letter) => `Selección en ${letter}, que muestra también las filas de fuera`,
    selectionHere: 'Selección, mostrada con las filas de fuera',
    subsets: 'Subconjuntos',
    data: 'Datos',
    colon: ': ',
    semicolon: '; ',
  },
  fr: {
    rows: (count, isOne) => `${count} ${isOne ? 'ligne' : 'lignes'}`,
    part: (kept, all) => `${kept} sur ${all}`,
    selected: (rows) => `${rows} dans la sélection`,
    epoch: (year) => `Positions à l’époque ${year}`,
    filters: 'Filtres',
    selection: 'Sélection',
    selectionIn: (letter) => `Sélection dans ${letter}, qui montre aussi les lignes en dehors`,
    selectionHere: 'Sélection, montrée avec les lignes en dehors',
    subsets: 'Sous-ensembles',
    data: 'Données',
    colon: '\u00a0: ',
    semicolon: '\u00a0; ',
  },
};
