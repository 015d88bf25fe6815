import { defineText } from '../../kit/text';

export const rowCardMessages = defineText({
  en: { row: 'Selected row' },
  es: { row: 'Fila seleccionada' },
  fr: { row: 'Ligne sélectionnée' },
});
