import { defineText } from '../kit/text';

export const figureMessages = defineText({
  en: {
    name: 'Figure',
    summary: 'One view or several, for a paper or a slide.',
    title: 'Title',
  },
  es: {
    name: 'Figura',
    summary: 'Una vista o varias, para un artículo o una diapositiva.',
    title: 'Título',
  },
  fr: {
    name: 'Figure',
    summary: 'Une vue ou plusieurs, pour un article ou une diapositive.',
    title: 'Titre',
  },
});

export const linkMessages = defineText({
  en: {
    name: 'Link',
    summary: 'A link that restores this view. All is in the link itself: nothing is uploaded.',
    holds: 'The link holds',
    view: 'The layout, filters, subsets and settings, with the column names and values in them.',
    coarser: 'with less detail than on screen',
    withRows: 'with single rows',
    tooLarge: (names: string) =>
      `Too large for a link, and left out: ${names}. A saved page holds them.`,
    noFile: (table: string) =>
      `The name “${table}”, but not the file. To go further, the link asks for it.`,
    sample: 'The name of the sample, which loads by itself.',
    url: (url: string) => `The address ${url}, from which the data are loaded again.`,
    carry: 'Put the results in the link',
    carryFiles: (files: string) => `Put ${files} in the link, with all the rows`,
    file: (name: string) => `The whole file ${name}. Whoever has the link can read it.`,
    copy: 'Copy the link',
    copied: 'Copied',
    copyYourself: 'The browser would not copy it. The link is selected: copy it from there.',
    long: (length: string) =>
      `It has ${length} characters. If a chat program cuts it, use mail or save a page.`,
    thisComputer:
      'This Skysift runs on your computer, so its links open only there. For others, save a page.',
  },
  es: {
    name: 'Enlace',
    summary: 'Un enlace que restaura esta vista. Todo va en el propio enlace: no se sube nada.',
    holds: 'El enlace contiene',
    view: 'La disposición, los filtros, los subconjuntos y los ajustes, con los nombres de columna y los valores que usan.',
    coarser: 'con menos detalle que en pantalla',
    withRows: 'con filas individuales',
    tooLarge: (names) =>
      `Se omite, por no caber en un enlace: ${names}. Una página guardada sí lo incluye.`,
    noFile: (table) =>
      `El nombre «${table}», pero no el archivo. Para ir más allá, el enlace lo pide.`,
    sample: 'El nombre del ejemplo, que se carga solo.',
    url: (url) => `La dirección ${url}, de la que se vuelven a cargar los datos.`,
    carry: 'Incluir los resultados en el enlace',
    carryFiles: (files) => `Incluir ${files} en el enlace, con todas las filas`,
    file: (name) => `El archivo ${name} entero. Quien tenga el enlace puede leerlo.`,
    copy: 'Copiar el enlace',
    copied: 'Copiado',
    copyYourself: 'El navegador no lo ha copiado. El enlace está seleccionado: cópialo desde ahí.',
    long: (length) =>
      `Tiene ${length} caracteres. Si un chat lo corta, usa el correo o guarda una página.`,
    thisComputer:
      'Este Skysift se ejecuta en tu equipo, así que sus enlaces solo se abren en él. Para otras personas, guarda una página.',
  },
  fr: {
    name: 'Lien',
    summary: 'Un lien qui rétablit cette vue. Tout est dans le lien lui-même : rien n’est envoyé.',
    holds: 'Le lien contient',
    view: 'La disposition, les filtres, les sous-ensembles et les réglages, avec les noms de colonnes et les valeurs qu’ils citent.',
    coarser: 'en moins détaillé qu’à l’écran',
    withRows: 'avec des lignes individuelles',
    tooLarge: (names) =>
      `Omis, faute de place dans un lien : ${names}. Une page enregistrée les contient.`,
    noFile: (table) =>
      `Le nom « ${table} », mais pas le fichier. Pour aller plus loin, le lien le demande.`,
    sample: 'Le nom de l’exemple, qui se charge tout seul.',
    url: (url) => `L’adresse ${url}, d’où les données sont rechargées.`,
    carry: 'Mettre les résultats dans le lien',
    carryFiles: (files) => `Mettre ${files} dans le lien, avec toutes les lignes`,
    file: (name) => `Le fichier ${name} en entier. Quiconque a le lien peut le lire.`,
    copy: 'Copier le lien',
    copied: 'Copié',
    copyYourself: 'Le navigateur ne l’a pas copié. Le lien est sélectionné : copiez-le de là.',
    long: (length) =>
      `Il compte ${length} caractères. Si une messagerie le coupe, passez par un courriel ou enregistrez une page.`,
    thisComputer:
      'Ce Skysift tourne sur votre ordinateur : ses liens ne s’ouvrent que là. Pour les autres, enregistrez une page.',
  },
});

export const pageMessages = defineText({
  en: {
    name: 'Page',
    summary: 'One HTML file with the views as you see them. It opens offline, even from an email.',
    holds: 'The page holds',
    recipe: 'The layout, filters, subsets and settings, and the names of the columns.',
    leftOut: (name: string, reason: string) => `${name} is left out. ${reason}`,
    allRows: (all: string) => `Include the table’s rows (${all})`,
    someRows: (some: string, all: string) =>
      `Include the table’s rows (the first ${some} of ${all})`,
    save: 'Save the page',
  },
  es: {
    name: 'Página',
    summary:
      'Un solo archivo HTML con las vistas tal como las ves. Se abre sin conexión, incluso desde un correo.',
    holds: 'La página contiene',
    recipe:
      'La disposición, los filtros, los subconjuntos, los ajustes y los nombres de las columnas.',
    leftOut: (name, reason) => `Se omite: ${name}. ${reason}`,
    allRows: (all) => `Incluir las filas de la tabla (${all})`,
    someRows: (some, all) => `Incluir filas de la tabla (las primeras ${some} de ${all})`,
    save: 'Guardar la página',
  },
  fr: {
    name: 'Page',
    summary:
      'Un seul fichier HTML avec les vues telles que vous les voyez. Il s’ouvre hors ligne, même depuis un courriel.',
    holds: 'La page contient',
    recipe:
      'La disposition, les filtres, les sous-ensembles, les réglages et les noms des colonnes.',
    leftOut: (name, reason) => `Omis : ${name}. ${reason}`,
    allRows: (all) => `Inclure les lignes de la table (${all})`,
    someRows: (some, all) => `Inclure des lignes de la table (les ${some} premières sur ${all})`,
    save: 'Enregistrer la page',
  },
});

export const recipeMessages = defineText({
  en: {
    name: 'Recipe',
    summary:
      'A small file that repeats this work on other data. Drop it on Skysift, or run the command.',
    analyses: 'Views and analyses to repeat',
    none: 'With no analysis, the recipe holds only the filters and the view, and the command has nothing to run.',
    data: 'YOUR_FILE',
    otherData: 'SECOND_FILE',
    save: 'Save the recipe',
  },
  es: {
    name: 'Receta',
    summary:
      'Un archivo pequeño que repite este trabajo con otros datos. Suéltalo en Skysift o ejecuta la orden.',
    analyses: 'Vistas y análisis que repetir',
    none: 'Sin análisis, la receta solo guarda los filtros y la vista, y la orden no tiene nada que ejecutar.',
    data: 'TU_ARCHIVO',
    otherData: 'SEGUNDO_ARCHIVO',
    save: 'Guardar la receta',
  },
  fr: {
    name: 'Recette',
    summary:
      'Un petit fichier qui refait ce travail sur d’autres données. Déposez-le sur Skysift, ou lancez la commande.',
    analyses: 'Vues et analyses à refaire',
    none: 'Sans analyse, la recette ne garde que les filtres et la vue, et la commande n’a rien à lancer.',
    data: 'VOTRE_FICHIER',
    otherData: 'SECOND_FICHIER',
    save: 'Enregistrer la recette',
  },
});
