import { defineText } from '../../kit/text';

export const otherTableMessages = defineText({
  en: {
    choose: 'Choose a table…',
    itself: (name: string) => `${name} (itself)`,
    openFile: 'Open a file',
    wanted: (name: string) => `This recipe also uses ${name}, which is not open.`,
    madeFrom: (names: string) => `To make it, open: ${names}.`,
    fetch: 'Open it',
    changed: (name: string) => `The settings of ${name} differ from those used here.`,
    update: 'Use its settings',
    madeTitle: 'Made from',
    madeHint:
      'It keeps these tables as they were then. Changing or closing them does not change it.',
  },
  es: {
    choose: 'Elige una tabla…',
    itself: (name) => `${name} (la misma)`,
    openFile: 'Abrir un archivo',
    wanted: (name) => `Esta receta usa también ${name}, que no está abierta.`,
    madeFrom: (names) => `Para crearla, abre: ${names}.`,
    fetch: 'Abrirla',
    changed: (name) => `Los ajustes de ${name} difieren de los usados aquí.`,
    update: 'Usar sus ajustes',
    madeTitle: 'Creada a partir de',
    madeHint:
      'Conserva estas tablas tal como estaban entonces. Cambiarlas o cerrarlas no la altera.',
  },
  fr: {
    choose: 'Choisir une table…',
    itself: (name) => `${name} (elle-même)`,
    openFile: 'Ouvrir un fichier',
    wanted: (name) => `Cette recette utilise aussi ${name}, qui n’est pas ouverte.`,
    madeFrom: (names) => `Pour la créer, ouvrez : ${names}.`,
    fetch: 'L’ouvrir',
    changed: (name) => `Les réglages de ${name} diffèrent de ceux utilisés ici.`,
    update: 'Reprendre ses réglages',
    madeTitle: 'Créée à partir de',
    madeHint:
      'Elle garde ces tables telles qu’elles étaient alors. Les modifier ou les fermer ne la change pas.',
  },
});
