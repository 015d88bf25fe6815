import { defineText } from '../../kit/text';

export const subsetMessages = defineText({
  en: {
    keepAsSubset: 'Keep as subset',
    keep: 'Keep',
    name: 'Name',
    numbered: (number: number) => `Subset ${number}`,
    keepHint: 'These rows get a name and a colour in every view.',
    noName: 'A subset needs a name. Type one.',
    columnHasName: (name: string) => `There is already a column “${name}”. Choose another name.`,
    subsetHasName: (name: string) => `There is already a subset “${name}”. Choose another name.`,
    tooMany: (most: number) => `A table can have ${most} subsets. Delete one first.`,
  },
  es: {
    keepAsSubset: 'Guardar como subconjunto',
    keep: 'Guardar',
    name: 'Nombre',
    numbered: (number) => `Subconjunto ${number}`,
    keepHint: 'Estas filas tendrán un nombre y un color en todas las vistas.',
    noName: 'Un subconjunto necesita un nombre. Escribe uno.',
    columnHasName: (name) => `Ya hay una columna «${name}». Elige otro nombre.`,
    subsetHasName: (name) => `Ya hay un subconjunto «${name}». Elige otro nombre.`,
    tooMany: (most) => `Una tabla puede tener ${most} subconjuntos. Elimina uno primero.`,
  },
  fr: {
    keepAsSubset: 'Garder comme sous-ensemble',
    keep: 'Garder',
    name: 'Nom',
    numbered: (number) => `Sous-ensemble ${number}`,
    keepHint: 'Ces lignes auront un nom et une couleur dans toutes les vues.',
    noName: 'Un sous-ensemble a besoin d’un nom. Saisissez-en un.',
    columnHasName: (name) => `Il y a déjà une colonne « ${name} ». Choisissez un autre nom.`,
    subsetHasName: (name) => `Il y a déjà un sous-ensemble « ${name} ». Choisissez un autre nom.`,
    tooMany: (most) => `Une table peut avoir ${most} sous-ensembles. Supprimez-en un d’abord.`,
  },
});

export type SubsetWords = typeof subsetMessages.en;
