import { defineText } from '../../kit/text';

export const storageMessages = defineText({
  en: {
    recent: 'Go on where you left off',
    showAll: (count: number) => `Show all ${count}`,
    tables: (count: number) => `${count} tables`,
    here: 'Open now',
    elsewhere: 'Open in another tab',
    fetches: (hosts: string) => `Loads data from ${hosts}`,
    newer: 'Saved by a newer Skysift',
    newerWhy: 'It is left as it is. Update Skysift to open it.',
    damaged: 'A damaged workspace',
    damagedWhy: 'It cannot be opened.',
    delete: (name: string) => `Delete ${name}`,
    closeFirst: 'Close it in the other tab to delete it',
    deleteTitle: 'Delete this workspace?',
    deleteWhy: (name: string) =>
      `The work on “${name}” and this browser’s copies of its files are deleted. Your own files stay as they are.`,
    deleteOpen: 'Its open tables are closed.',
    deleteYes: 'Delete',
    storeNothingTitle: 'Store nothing in this browser?',
    storeNothingWhy: (count: number) =>
      `This deletes ${count === 1 ? 'the stored workspace' : `the ${count} stored workspaces`} and all copies of files. Open tables stay open, but are lost on closing unless you save them as a file.`,
    storeNothingYes: 'Delete and store nothing',
    leaveTitle: 'Close the open tables?',
    leaveWhy: 'They are not saved, so their work is lost unless you first save it as a file.',
    leaveYes: 'Close without saving',
    storesNothing:
      'This browser is set to store nothing. To keep your work, save it as a file before you close the tab.',
    full: 'This browser’s storage is full, so your latest work is not saved. Save it as a file, or delete older workspaces on the first screen.',
    forbidden:
      'This browser does not let Skysift store anything, so your work is not saved. Save it as a file before you close the tab.',
    saveFile: 'Save the workspace as a file',
    uncopied: (name: string) =>
      `This browser could not store a copy of ${name}: its storage may be full. Your work is saved, but keep the file: it will be needed to resume.`,
    openElsewhere:
      'This workspace is also open in another tab. What you change here is saved as a workspace of its own.',
    workspace: 'Workspace',
    folder: (name: string, count: number) => `${name} (${count} files)`,
    needs: (file: string, size: string, tables: string) =>
      `${file} (${size}) is needed to bring back your work on ${tables}.`,
    choose: (file: string) => `Choose ${file}`,
    allow: (file: string) => `Allow access to ${file}`,
    resized: (name: string, before: string, now: string) =>
      `${name} has changed since this workspace was saved: it was ${before}, and is now ${now}.`,
    rewritten: (name: string) =>
      `${name} has changed since this workspace was saved: it has the same size, but other contents.`,
    touched: (name: string) =>
      `${name} may have changed: it has another date, though its size and the parts that were compared are the same.`,
    missing: (name: string, count: number) =>
      `The files have changed: ${name}${count > 1 ? ` and ${count - 1} more are` : ' is'} missing.`,
    added: (name: string, count: number) =>
      `The folder has changed: ${name}${count > 1 ? ` and ${count - 1} more are` : ' is'} not in this workspace.`,
    useChanged: 'Use it as it is now',
    useCopy: 'Use the stored copy',
    chooseOther: 'Choose another',
    failed: (tables: string[]) =>
      tables.length > 1
        ? `${tables.join(', ')} were not opened. Their work is kept.`
        : `${tables[0]} was not opened. Its work is kept.`,
    again: 'Try again',
    leaveOut: 'Go on without',
    withData: (size: string) => `Include the data files (${size})`,
    whole: 'The file opens on any computer, as it is.',
    asks: 'Whoever opens it is asked for the data files by name.',
    someAbsent: 'Files that have not been opened yet are left out, and are asked for by name.',
    fetched: 'Samples and web addresses are loaded again.',
    save: 'Save the workspace',
  },
  es: {
    recent: 'Sigue donde lo dejaste',
    showAll: (count: number) => `Mostrar los ${count}`,
    tables: (count: number) => `${count} tablas`,
    here: 'Abierto ahora',
    elsewhere: 'Abierto en otra pestaña',
    fetches: (hosts: string) => `Carga datos de ${hosts}`,
    newer: 'Guardado por un Skysift más reciente',
    newerWhy: 'Se deja como está. Actualiza Skysift para abrirlo.',
    damaged: 'Un espacio de trabajo dañado',
    damagedWhy: 'No se puede abrir.',
    delete: (name: string) => `Eliminar ${name}`,
    closeFirst: 'Ciérralo en la otra pestaña para eliminarlo',
    deleteTitle: '¿Eliminar este espacio de trabajo?',
    deleteWhy: (name: string) =>
      `Se eliminan el trabajo sobre «${name}» y las copias de sus archivos en este navegador. Tus propios archivos no se tocan.`,
    deleteOpen: 'Sus tablas abiertas se cierran.',
    deleteYes: 'Eliminar',
    storeNothingTitle: '¿No guardar nada en este navegador?',
    storeNothingWhy: (count: number) =>
      `Se eliminan ${count === 1 ? 'el espacio de trabajo guardado' : `los ${count} espacios de trabajo guardados`} y todas las copias de archivos. Las tablas abiertas siguen abiertas, pero se pierden al cerrar si no las guardas en un archivo.`,
    storeNothingYes: 'Eliminar y no guardar nada',
    leaveTitle: '¿Cerrar las tablas abiertas?',
    leaveWhy: 'No están guardadas: su trabajo se pierde si antes no lo guardas en un archivo.',
    leaveYes: 'Cerrar sin guardar',
    storesNothing:
      'Este navegador está configurado para no guardar nada. Para conservar tu trabajo, guárdalo en un archivo antes de cerrar la pestaña.',
    full: 'El almacenamiento de este navegador está lleno y tu último trabajo no se ha guardado. Guárdalo en un archivo, o elimina espacios de trabajo antiguos en la pantalla inicial.',
    forbidden:
      'Este navegador no deja que Skysift guarde nada, así que tu trabajo no está guardado. Guárdalo en un archivo antes de cerrar la pestaña.',
    saveFile: 'Guardar el espacio de trabajo en un archivo',
    uncopied: (name: string) =>
      `Este navegador no ha podido guardar una copia de ${name}: puede que su almacenamiento esté lleno. Tu trabajo está guardado, pero conserva el archivo: hará falta para continuar.`,
    openElsewhere:
      'Este espacio de trabajo también está abierto en otra pestaña. Lo que cambies aquí se guarda como un espacio de trabajo aparte.',
    workspace: 'Espacio de trabajo',
    folder: (name: string, count: number) => `${name} (${count} archivos)`,
    needs: (file: string, size: string, tables: string) =>
      `Hace falta ${file} (${size}) para recuperar tu trabajo en ${tables}.`,
    choose: (file: string) => `Elegir ${file}`,
    allow: (file: string) => `Permitir el acceso a ${file}`,
    resized: (name: string, before: string, now: string) =>
      `${name} ha cambiado desde que se guardó este espacio de trabajo: ocupaba ${before} y ahora ocupa ${now}.`,
    rewritten: (name: string) =>
      `${name} ha cambiado desde que se guardó este espacio de trabajo: tiene el mismo tamaño, pero otro contenido.`,
    touched: (name: string) =>
      `${name} puede haber cambiado: tiene otra fecha, aunque su tamaño y las partes comparadas son iguales.`,
    missing: (name: string, count: number) =>
      `Los archivos han cambiado: ${count > 1 ? `faltan ${name} y ${count - 1} más` : `falta ${name}`}.`,
    added: (name: string, count: number) =>
      `La carpeta ha cambiado: ${name}${count > 1 ? ` y ${count - 1} más no están` : ' no está'} en este espacio de trabajo.`,
    useChanged: 'Usarlo como está ahora',
    useCopy: 'Usar la copia guardada',
    chooseOther: 'Elegir otro',
    failed: (tables: string[]) =>
      `No se ${tables.length > 1 ? 'han' : 'ha'} abierto ${tables.join(', ')}. Su trabajo se conserva.`,
    again: 'Reintentar',
    leaveOut: 'Prescindir',
    withData: (size: string) => `Incluir los archivos de datos (${size})`,
    whole: 'El archivo se abre tal cual en cualquier equipo.',
    asks: 'A quien lo abra se le piden los archivos de datos por su nombre.',
    someAbsent: 'Los archivos que aún no se han abierto quedan fuera, y se piden por su nombre.',
    fetched: 'Los ejemplos y las direcciones web se cargan de nuevo.',
    save: 'Guardar el espacio de trabajo',
  },
  fr: {
    recent: 'Reprenez là où vous en étiez',
    showAll: (count: number) => `Afficher les ${count}`,
    tables: (count: number) => `${count} tables`,
    here: 'Ouvert',
    elsewhere: 'Ouvert dans un autre onglet',
    fetches: (hosts: string) => `Charge des données depuis ${hosts}`,
    newer: 'Enregistré par un Skysift plus récent',
    newerWhy: 'Il reste tel quel. Mettez Skysift à jour pour l’ouvrir.',
    damaged: 'Un espace de travail endommagé',
    damagedWhy: 'Il ne peut pas être ouvert.',
    delete: (name: string) => `Supprimer ${name}`,
    closeFirst: 'Fermez-le dans l’autre onglet pour le supprimer',
    deleteTitle: 'Supprimer cet espace de travail ?',
    deleteWhy: (name: string) =>
      `Le travail sur « ${name} » et les copies de ses fichiers dans ce navigateur sont supprimés. Vos propres fichiers restent intacts.`,
    deleteOpen: 'Ses tables ouvertes sont fermées.',
    deleteYes: 'Supprimer',
    storeNothingTitle: 'Ne rien conserver dans ce navigateur ?',
    storeNothingWhy: (count: number) =>
      `Cela supprime ${count === 1 ? 'l’espace de travail conservé' : `les ${count} espaces de travail conservés`} et toutes les copies de fichiers. Les tables ouvertes le restent, mais sont perdues à la fermeture si vous ne les enregistrez pas dans un fichier.`,
    storeNothingYes: 'Supprimer et ne rien conserver',
    leaveTitle: 'Fermer les tables ouvertes ?',
    leaveWhy:
      'Elles ne sont pas enregistrées : leur travail est perdu si vous ne l’enregistrez pas d’abord dans un fichier.',
    leaveYes: 'Fermer sans enregistrer',
    storesNothing:
      'Ce navigateur est réglé pour ne rien conserver. Pour garder votre travail, enregistrez-le dans un fichier avant de fermer l’onglet.',
    full: 'Le stockage de ce navigateur est plein : votre dernier travail n’est pas enregistré. Enregistrez-le dans un fichier, ou supprimez d’anciens espaces de travail sur l’écran d’accueil.',
    forbidden:
      'Ce navigateur ne laisse Skysift rien conserver : votre travail n’est pas enregistré. Enregistrez-le dans un fichier avant de fermer l’onglet.',
    saveFile: 'Enregistrer l’espace de travail dans un fichier',
    uncopied: (name: string) =>
      `Ce navigateur n’a pas pu conserver de copie de ${name} : son stockage est peut-être plein. Votre travail est enregistré, mais gardez le fichier : il le faudra pour reprendre.`,
    openElsewhere:
      'Cet espace de travail est aussi ouvert dans un autre onglet. Ce que vous changez ici est enregistré comme un espace de travail à part.',
    workspace: 'Espace de travail',
    folder: (name: string, count: number) => `${name} (${count} fichiers)`,
    needs: (file: string, size: string, tables: string) =>
      `Il faut ${file} (${size}) pour retrouver votre travail sur ${tables}.`,
    choose: (file: string) => `Choisir ${file}`,
    allow: (file: string) => `Autoriser l’accès à ${file}`,
    resized: (name: string, before: string, now: string) =>
      `${name} a changé depuis l’enregistrement de cet espace de travail : il faisait ${before}, et fait maintenant ${now}.`,
    rewritten: (name: string) =>
      `${name} a changé depuis l’enregistrement de cet espace de travail : même taille, mais autre contenu.`,
    touched: (name: string) =>
      `${name} a peut-être changé : sa date diffère, mais sa taille et les parties comparées sont les mêmes.`,
    missing: (name: string, count: number) =>
      `Les fichiers ont changé : il manque ${name}${count > 1 ? ` et ${count - 1} de plus` : ''}.`,
    added: (name: string, count: number) =>
      `Le dossier a changé : ${name}${count > 1 ? ` et ${count - 1} de plus ne sont` : ' n’est'} pas dans cet espace de travail.`,
    useChanged: 'L’utiliser tel qu’il est',
    useCopy: 'Utiliser la copie conservée',
    chooseOther: 'En choisir un autre',
    failed: (tables: string[]) =>
      tables.length > 1
        ? `${tables.join(', ')} n’ont pas été ouvertes. Leur travail est conservé.`
        : `${tables[0]} n’a pas été ouverte. Son travail est conservé.`,
    again: 'Réessayer',
    leaveOut: 'Continuer sans',
    withData: (size: string) => `Inclure les fichiers de données (${size})`,
    whole: 'Le fichier s’ouvre tel quel sur tout ordinateur.',
    asks: 'À l’ouverture, les fichiers de données sont demandés par leur nom.',
    someAbsent: 'Les fichiers pas encore ouverts sont omis, et seront demandés par leur nom.',
    fetched: 'Les exemples et les adresses web sont chargés de nouveau.',
    save: 'Enregistrer l’espace de travail',
  },
});
