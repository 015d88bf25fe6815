import type { Reason } from '../../../engine/position/explain';
import { defineText } from '../../kit/text';

export const positionMessages = defineText({
  en: {
    shows: 'The map shows',
    show: (columns: string) => `Show ${columns}`,
    asJ2000: 'Read as J2000',
    why: (system: string): Record<Reason, string> => ({
      chosen: 'The table has other positions too.',
      several: 'Of the table’s positions, this looks the most like that of its objects.',
      name: 'That goes by name alone, and such names may mean something else.',
      values: 'No name says so, but the values look like right ascension and declination.',
      subject: 'By its name that is not the position of an object, but there is no better one.',
      unlike: 'The two names are not alike, but no other columns go together better.',
      compared: `Its unit and frame (${system}) come from comparing it with the table’s other coordinates.`,
      worded: `Its name or description says ${system}, so it is converted.`,
      converted: `It is converted from ${system}.`,
      split: 'The parts are joined.',
      packed: 'The numbers are read as HHMMSS and DDMMSS.',
      pixels: 'They are pixels, put on the sky by the file’s projection.',
      files: 'Each file is read in its own frame and units.',
    }),
  },
  es: {
    shows: 'El mapa muestra',
    show: (columns) => `Mostrar ${columns}`,
    asJ2000: 'Leer como J2000',
    why: (system) => ({
      chosen: 'La tabla tiene también otras posiciones.',
      several: 'De las posiciones de la tabla, esta es la que más parece la de sus objetos.',
      name: 'Solo lo indican los nombres, que podrían significar otra cosa.',
      values: 'Ningún nombre lo dice, pero los valores parecen ascensión recta y declinación.',
      subject: 'Por su nombre no es la posición de un objeto, pero no hay otra mejor.',
      unlike: 'Los dos nombres no se parecen, pero no hay columnas que casen mejor.',
      compared: `Su unidad y su sistema (${system}) salen de compararla con las otras coordenadas de la tabla.`,
      worded: `Su nombre o su descripción dice ${system}, así que se convierte.`,
      converted: `Se convierte desde ${system}.`,
      split: 'Las partes se han unido.',
      packed: 'Los números se leen como HHMMSS y GGMMSS.',
      pixels: 'Son píxeles, situados en el cielo con la proyección del archivo.',
      files: 'Cada archivo se lee en su propio sistema y sus unidades.',
    }),
  },
  fr: {
    shows: 'La carte montre',
    show: (columns) => `Afficher ${columns}`,
    asJ2000: 'Lire en J2000',
    why: (system) => ({
      chosen: 'La table a aussi d’autres positions.',
      several: 'Des positions de la table, celle-ci ressemble le plus à celle de ses objets.',
      name: 'Seuls les noms l’indiquent, et ils peuvent désigner autre chose.',
      values:
        'Aucun nom ne le dit, mais les valeurs ressemblent à une ascension droite et une déclinaison.',
      subject:
        'D’après son nom, ce n’est pas la position d’un objet, mais il n’y en a pas de meilleure.',
      unlike: 'Les deux noms diffèrent, mais aucune autre paire de colonnes ne s’accorde mieux.',
      compared: `Son unité et son repère (${system}) viennent de la comparaison avec les autres coordonnées de la table.`,
      worded: `Son nom ou sa description indique ${system} : elle est donc convertie.`,
      converted: `Elle est convertie depuis ${system}.`,
      split: 'Les parties sont réunies.',
      packed: 'Les nombres sont lus comme HHMMSS et DDMMSS.',
      pixels: 'Ce sont des pixels, placés sur le ciel par la projection du fichier.',
      files: 'Chaque fichier est lu dans son propre repère et ses unités.',
    }),
  },
});
