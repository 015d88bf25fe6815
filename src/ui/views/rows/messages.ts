import { defineText } from '../../kit/text';

export const rowMessages = defineText({
  en: {
    name: 'Rows',
    summary: 'The table itself, to sort, search and save',
    search: 'Search the rows',
    save: 'Save the rows',
    addPosition: 'Add sky_lon and sky_lat to saved rows',
    none: 'No row is left. Remove a filter or the search.',
    empty: 'This table has no rows.',
    sortHint: 'Click to sort; with Shift, to sort by this as well.',
    row: (number: string) => `Row ${number}`,
  },
  es: {
    name: 'Filas',
    summary: 'La tabla misma, para ordenar, buscar y guardar',
    search: 'Buscar en las filas',
    save: 'Guardar las filas',
    addPosition: 'Añadir sky_lon y sky_lat a las filas guardadas',
    none: 'No queda ninguna fila. Quita un filtro o la búsqueda.',
    empty: 'Esta tabla no tiene filas.',
    sortHint: 'Pulsa para ordenar; con Mayús, para ordenar también por esta.',
    row: (number) => `Fila ${number}`,
  },
  fr: {
    name: 'Lignes',
    summary: 'La table elle-même, à trier, fouiller et enregistrer',
    search: 'Chercher dans les lignes',
    save: 'Enregistrer les lignes',
    addPosition: 'Ajouter sky_lon et sky_lat aux lignes enregistrées',
    none: 'Il ne reste aucune ligne. Retirez un filtre ou la recherche.',
    empty: 'Cette table n’a aucune ligne.',
    sortHint: 'Cliquez pour trier ; avec Maj, pour trier aussi selon celle-ci.',
    row: (number) => `Ligne ${number}`,
  },
});
