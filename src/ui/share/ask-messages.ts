import { defineText } from '../kit/text';

export const askMessages = defineText({
  en: {
    recipe: (file: string) => `The recipe ${file} is ready. Open the data to run it on.`,
    view: (name: string) =>
      `This view was made on “${name}”. Open that file to carry on: it stays on your computer.`,
    results: 'These are results only. To go further, open the file that they were made from.',
    resultsOnly: 'These are results only.',
    madeFrom: (name: string, files: string) =>
      `To make “${name}” again, open ${files}. Files stay on your computer.`,
    canMake: (name: string) => `All that “${name}” is made from is at hand.`,
    choose: 'Open the file',
    chooseNamed: (name: string) => `Open ${name}`,
    make: 'Make it again',
    sample: 'Use its sample',
    fetch: (host: string) => `Fetch from ${host}`,
    forget: 'Start afresh',
    consent: 'Fetch data from another site?',
    why: (host: string) =>
      `Skysift is asked to download this file. ${host} will see the request and your network address, but gets no cookies and none of your files.`,
  },
  es: {
    recipe: (file) => `La receta ${file} está lista. Abre los datos a los que aplicarla.`,
    view: (name) =>
      `Esta vista se hizo con «${name}». Abre ese archivo para continuar: no sale de tu equipo.`,
    results: 'Aquí solo están los resultados. Para ir más allá, abre el archivo del que proceden.',
    resultsOnly: 'Aquí solo están los resultados.',
    madeFrom: (name, files) =>
      `Para volver a crear «${name}», abre ${files}. Los archivos no salen de tu equipo.`,
    canMake: (name) => `Ya está disponible todo lo necesario para crear «${name}».`,
    choose: 'Abrir el archivo',
    chooseNamed: (name) => `Abrir ${name}`,
    make: 'Volver a crearla',
    sample: 'Usar su ejemplo',
    fetch: (host) => `Descargar de ${host}`,
    forget: 'Empezar de cero',
    consent: '¿Descargar datos de otro sitio?',
    why: (host) =>
      `Se pide a Skysift que descargue este archivo. ${host} verá la petición y tu dirección de red, pero no recibe cookies ni ninguno de tus archivos.`,
  },
  fr: {
    recipe: (file) => `La recette ${file} est prête. Ouvrez les données auxquelles l’appliquer.`,
    view: (name) =>
      `Cette vue a été faite sur « ${name} ». Ouvrez ce fichier pour continuer : il reste sur votre ordinateur.`,
    results:
      'Il n’y a ici que les résultats. Pour aller plus loin, ouvrez le fichier dont ils sont tirés.',
    resultsOnly: 'Il n’y a ici que les résultats.',
    madeFrom: (name, files) =>
      `Pour recréer « ${name} », ouvrez ${files}. Les fichiers restent sur votre ordinateur.`,
    canMake: (name) => `Tout ce qu’il faut pour créer « ${name} » est disponible.`,
    choose: 'Ouvrir le fichier',
    chooseNamed: (name) => `Ouvrir ${name}`,
    make: 'La recréer',
    sample: 'Utiliser son exemple',
    fetch: (host) => `Télécharger depuis ${host}`,
    forget: 'Repartir de zéro',
    consent: 'Télécharger des données d’un autre site ?',
    why: (host) =>
      `Skysift doit télécharger ce fichier. ${host} verra la requête et votre adresse réseau, mais ne reçoit ni cookie ni aucun de vos fichiers.`,
  },
});
