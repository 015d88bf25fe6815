import { defineText } from '../../kit/text';

export const epochMessages = defineText({
  en: {
    title: 'Proper motion and epoch',
    intro: 'Stars move. The sky, cones and crossmatches can use their places in another year.',
    none: 'No proper motions were found. If the table has them, choose their columns.',
    moveTo: 'Move to the year',
    moveBoth: 'Move both to the year',
    unmoved: 'not moved',
    measured: 'Measured in',
    epochOf: (table: string) => `${table} measured in`,
    undated: (tables: string) =>
      `Give the year in which ${tables} was measured: the file does not say. Gaia DR3 is 2016, and Hipparcos 1991.25.`,
    east: 'Motion east, with cos(dec)',
    north: 'Motion north',
    unit: 'Unit of motion',
    at: (year: string) => `Epoch ${year}`,
    remove: 'Put the positions back as the file has them',
  },
  es: {
    title: 'Movimiento propio y época',
    intro:
      'Las estrellas se mueven. El cielo, los conos y los cruces pueden usar sus posiciones en otro año.',
    none: 'No se han encontrado movimientos propios. Si la tabla los tiene, elige sus columnas.',
    moveTo: 'Llevar al año',
    moveBoth: 'Llevar ambas al año',
    unmoved: 'sin mover',
    measured: 'Medida en',
    epochOf: (table) => `${table}, medida en`,
    undated: (tables) =>
      `Indica el año en que se midió ${tables}: el archivo no lo dice. Gaia DR3 es de 2016, e Hipparcos de 1991,25.`,
    east: 'Movimiento al este, con cos(dec)',
    north: 'Movimiento al norte',
    unit: 'Unidad del movimiento',
    at: (year) => `Época ${year}`,
    remove: 'Devolver las posiciones a las del archivo',
  },
  fr: {
    title: 'Mouvement propre et époque',
    intro:
      'Les étoiles bougent. Le ciel, les cônes et les croisements peuvent utiliser leurs positions d’une autre année.',
    none: 'Aucun mouvement propre n’a été trouvé. Si la table en contient, choisissez leurs colonnes.',
    moveTo: 'Ramener à l’année',
    moveBoth: 'Ramener les deux à l’année',
    unmoved: 'inchangée',
    measured: 'Mesurée en',
    epochOf: (table) => `${table}, mesurée en`,
    undated: (tables) =>
      `Indiquez l’année de mesure de ${tables} : le fichier ne la donne pas. Gaia DR3 est de 2016, et Hipparcos de 1991,25.`,
    east: 'Mouvement vers l’est, avec cos(déc)',
    north: 'Mouvement vers le nord',
    unit: 'Unité du mouvement',
    at: (year) => `Époque ${year}`,
    remove: 'Remettre les positions du fichier',
  },
});
