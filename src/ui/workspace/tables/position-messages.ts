import type { Reason } from '../../../engine/position/explain';
import { defineText } from '../../kit/text';

/** How the position is read, in words. */
interface Facts {
  system: string;
  frame: string;
  unit: string;
}

export const positionMessages = defineText({
  en: {
    shows: 'The map shows',
    show: (columns: string) => `Show ${columns}`,
    asJ2000: 'Read as J2000',
    showsNot: 'No map is drawn from',
    readIn: (unit: string) => `Read in ${unit}`,
    fileIs: (frame: string) => `The file is ${frame}`,
    units: { deg: 'degrees', rad: 'radians', hour: 'hours', dotted: 'hh.mmss' } as Record<
      string,
      string
    >,
    frames: { icrs: 'equatorial', galactic: 'galactic', ecliptic: 'ecliptic' } as Record<
      string,
      string
    >,
    why: ({ system, frame, unit }: Facts): Record<Reason, string> => ({
      chosen: 'The table has other positions too.',
      several: 'Of the table’s positions, this looks the most like that of its objects.',
      name: 'That goes by name alone, and such names may mean something else.',
      values: 'No name says so, but the values look like right ascension and declination.',
      subject: 'By its name that is not the position of an object, but there is no better one.',
      unlike: 'The two names are not alike, but no other columns go together better.',
      compared: `Compared with the table’s other coordinates, it is ${system}, with the longitude in ${unit}.`,
      worded: `The table’s wording says ${system}, so it is converted.`,
      converted: `It is converted from ${system}.`,
      split: 'The parts are joined.',
      packed: 'The numbers are read as hours or degrees, minutes and seconds, run together.',
      pixels: 'They are pixels, put on the sky by the file’s projection.',
      assumed: `The file names no frame, and is taken as ${frame}.`,
      unit: `The longitude is read in ${unit}, but its values leave that in doubt.`,
      unsupported: `That is in a system that cannot be converted: ${system}. Read as J2000, it would be off.`,
      overruled: `It is given as ${system} but read as J2000, as you chose, so it is off.`,
      frameless: 'No frame is named, and it may not be on the sky at all.',
      invalid: 'The first rows hold no valid position.',
      files: 'Each file is read in its own frame and units.',
    }),
  },
  es: {
    shows: 'El mapa muestra',
    show: (columns) => `Mostrar ${columns}`,
    asJ2000: 'Leer como J2000',
    showsNot: 'No se dibuja ningún mapa con',
    readIn: (unit) => `Leer en ${unit}`,
    fileIs: (frame) => `El archivo es ${frame}`,
    units: { deg: 'grados', rad: 'radianes', hour: 'horas', dotted: 'hh.mmss' },
    frames: { icrs: 'ecuatorial', galactic: 'galáctico', ecliptic: 'eclíptico' },
    why: ({ system, frame, unit }) => ({
      chosen: 'La tabla tiene también otras posiciones.',
      several: 'De las posiciones de la tabla, esta es la que más parece la de sus objetos.',
      name: 'Solo lo indican los nombres, que podrían significar otra cosa.',
      values: 'Ningún nombre lo dice, pero los valores parecen ascensión recta y declinación.',
      subject: 'Por su nombre no es la posición de un objeto, pero no hay otra mejor.',
      unlike: 'Los dos nombres no se parecen, pero no hay columnas que casen mejor.',
      compared: `Comparada con las otras coordenadas de la tabla, es ${system}, con la longitud en ${unit}.`,
      worded: `El texto de la tabla dice ${system}, así que se convierte.`,
      converted: `Se convierte desde ${system}.`,
      split: 'Las partes se han unido.',
      packed: 'Los números se leen como horas o grados, minutos y segundos, todo seguido.',
      pixels: 'Son píxeles, situados en el cielo con la proyección del archivo.',
      assumed: `El archivo no indica su sistema, y se toma como ${frame}.`,
      unit: `La longitud se lee en ${unit}, pero sus valores dejan la duda.`,
      unsupported: `Su sistema no se puede convertir: ${system}. Leída como J2000, quedaría desplazada.`,
      overruled: `Viene dada como ${system}, pero se lee como J2000, como has elegido, así que queda desplazada.`,
      frameless: 'No se indica ningún sistema, y puede que ni siquiera esté en el cielo.',
      invalid: 'Las primeras filas no tienen ninguna posición válida.',
      files: 'Cada archivo se lee en su propio sistema y sus unidades.',
    }),
  },
  fr: {
    shows: 'La carte montre',
    show: (columns) => `Afficher ${columns}`,
    asJ2000: 'Lire en J2000',
    showsNot: 'Aucune carte n’est tracée avec',
    readIn: (unit) => `Lire en ${unit}`,
    fileIs: (frame) => `Le fichier est ${frame}`,
    units: { deg: 'degrés', rad: 'radians', hour: 'heures', dotted: 'hh.mmss' },
    frames: { icrs: 'équatorial', galactic: 'galactique', ecliptic: 'écliptique' },
    why: ({ system, frame, unit }) => ({
      chosen: 'La table a aussi d’autres positions.',
      several: 'Des positions de la table, celle-ci ressemble le plus à celle de ses objets.',
      name: 'Seuls les noms l’indiquent, et ils peuvent désigner autre chose.',
      values:
        'Aucun nom ne le dit, mais les valeurs ressemblent à une ascension droite et une déclinaison.',
      subject:
        'D’après son nom, ce n’est pas la position d’un objet, mais il n’y en a pas de meilleure.',
      unlike: 'Les deux noms diffèrent, mais aucune autre paire de colonnes ne s’accorde mieux.',
      compared: `Comparée aux autres coordonnées de la table, elle est en ${system}, avec la longitude en ${unit}.`,
      worded: `Le texte de la table indique ${system} : elle est donc convertie.`,
      converted: `Elle est convertie depuis ${system}.`,
      split: 'Les parties sont réunies.',
      packed: 'Les nombres sont lus comme des heures ou degrés, minutes et secondes accolés.',
      pixels: 'Ce sont des pixels, placés sur le ciel par la projection du fichier.',
      assumed: `Le fichier n’indique pas son repère : il est pris pour ${frame}.`,
      unit: `La longitude est lue en ${unit}, mais ses valeurs laissent un doute.`,
      unsupported: `Son système ne peut pas être converti : ${system}. Lue en J2000, elle serait décalée.`,
      overruled: `Elle est donnée en ${system}, mais lue en J2000 selon votre choix : elle est donc décalée.`,
      frameless: 'Aucun repère n’est indiqué, et elle n’est peut-être pas sur le ciel.',
      invalid: 'Les premières lignes ne contiennent aucune position valide.',
      files: 'Chaque fichier est lu dans son propre repère et ses unités.',
    }),
  },
});
