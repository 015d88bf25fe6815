import { type BuiltInLesson, profilerOn, type Scene, spec } from './lesson';

const COUNTED: Scene = { about: 'centre', panel: 'words', views: [spec('words')] };

function underTheHood(word: string): Scene {
  return {
    ...COUNTED,
    about: 'drawer',
    panels: { ...profilerOn('words', 'stages'), words: { word } },
  };
}

export const wordCount: BuiltInLesson = {
  origin: { kind: 'sample', id: 'text' },
  pages: [
    {
      scene: COUNTED,
      en: [
        'The first program of big data',
        'How often does each word occur in the 21,424 lines of Moby-Dick? One computer can tell you at once. For a whole library you would need many, and a way to share the work. That way has three moves: map, combine and reduce.',
      ],
      es: [
        'El primer programa del big data',
        '¿Cuántas veces sale cada palabra en las 21.424 líneas de Moby Dick? Un ordenador lo dice al instante. Para toda una biblioteca harían falta muchos, y una forma de repartir el trabajo. Esa forma tiene tres pasos: map, combine y reduce.',
      ],
      fr: [
        'Le premier programme du big data',
        'Combien de fois chaque mot revient-il dans les 21 424 lignes de Moby Dick ? Un ordinateur le dit aussitôt. Pour toute une bibliothèque, il en faudrait beaucoup, et une façon de partager le travail. Elle tient en trois gestes : map, combine et reduce.',
      ],
    },
    {
      scene: underTheHood(''),
      en: [
        'Map: one line at a time',
        '“Under the hood” shows the job that really ran. Map splits each line into words, and makes a pair of each: (whale, 1). So 21,424 rows become 208,157 pairs. No line needs any other, which is why any number of workers could do this at once.',
      ],
      es: [
        'Map: línea a línea',
        '«Bajo el capó» muestra el trabajo que se ejecutó de verdad. Map parte cada línea en palabras y hace un par con cada una: (whale, 1). Así, 21.424 filas dan 208.157 pares. Ninguna línea depende de otra, por eso podrían hacerlo muchos workers a la vez.',
      ],
      fr: [
        'Map : une ligne à la fois',
        '« Sous le capot » montre le job qui a vraiment tourné. Map découpe chaque ligne en mots et fait de chacun une paire : (whale, 1). Ainsi 21 424 lignes donnent 208 157 paires. Aucune ligne ne dépend d’une autre : bien des workers pourraient le faire en même temps.',
      ],
    },
    {
      scene: underTheHood('the'),
      en: [
        'Combine: add up before you send',
        'Sending every pair would be slow, so the worker first adds up its own. The word “the” travels once, with its count of 14,041, and only 19,907 pairs leave the worker. Compare the size under Read with the size under Combine.',
      ],
      es: [
        'Combine: sumar antes de enviar',
        'Enviar cada par sería lento, así que el worker suma antes los suyos. La palabra «the» viaja una sola vez, con su recuento de 14.041, y del worker solo salen 19.907 pares. Compara el tamaño bajo Lectura con el de Combine.',
      ],
      fr: [
        'Combine : additionner avant d’envoyer',
        'Envoyer chaque paire serait lent : le worker additionne donc d’abord les siennes. Le mot « the » ne voyage qu’une fois, avec son total de 14 041, et seules 19 907 paires quittent le worker. Comparez la taille sous Lecture à celle sous Combine.',
      ],
    },
    {
      scene: underTheHood('whale'),
      en: [
        'Reduce: one answer',
        'Reduce adds the counts of each word from all partial results, and ranks them: “whale” comes to 891, at rank 28. This book fits in one chunk, so there was a single partial. Drop a much larger text on the page to see several meet.',
      ],
      es: [
        'Reduce: una sola respuesta',
        'Reduce suma los recuentos de cada palabra de todos los resultados parciales y los ordena: «whale» llega a 891, en el puesto 28. Este libro cabe en un bloque, así que hubo un solo parcial. Suelta en la página un texto mucho mayor para ver cómo se juntan varios.',
      ],
      fr: [
        'Reduce : une seule réponse',
        'Reduce additionne les totaux de chaque mot dans tous les résultats partiels, puis les classe : « whale » atteint 891, au rang 28. Ce livre tient en un bloc, il n’y a donc eu qu’un partiel. Déposez sur la page un texte bien plus gros pour en voir plusieurs se rejoindre.',
      ],
    },
  ],
};
