import { defineText, formatCount } from '../kit/text';

const counted =
  (one: string, many: string) =>
  (count: number): string =>
    `${formatCount(count)} ${count === 1 ? one : many}`;

const listed =
  (one: string, many: string) =>
  (numbers: number[]): string =>
    `${numbers.length === 1 ? one : many} ${numbers.join(', ')}`;

export const profilerMessages = defineText({
  en: {
    noJobs: 'No job has run on this table yet. Draw a map or a chart, and it will show here.',
    jobs: 'Recent jobs',
    outcomes: { running: 'running', cancelled: 'cancelled', failed: 'failed' },
    view: 'Show',
    views: { stages: 'Stages', timeline: 'Timeline', speedUp: 'Speed-up' },
    again: 'Run again',
    afresh: 'Run with an empty cache',
    time: 'Time',
    rows: 'Rows',
    chunks: 'Chunks',
    skipped: 'Skipped',
    tasks: 'Tasks',
    bytesRead: 'Bytes read',
    bytesSent: 'Sent to merge',
    cacheHits: 'Cache hits',
    oneChunk:
      'This table is a single chunk, so one worker reads all of it. A larger one shares the work.',
    openSurvey: 'Open the galaxy survey',
    phases: {
      read: ['Read', 'Each worker decodes the columns that it needs from its own chunks.'],
      map: ['Map', 'Each row is filtered, and turned into a key and a value.'],
      combine: ['Combine', 'The worker folds its rows into one partial result for each task.'],
      reduce: ['Reduce', 'The partial results are merged into the answer.'],
    },
    stagesHint:
      'Each line of dots is a worker. Rows stay in their worker; only partial results travel.',
    chunkCount: counted('chunk', 'chunks'),
    skippedCount: counted('skipped', 'skipped'),
    taskCount: counted('task', 'tasks'),
    partialCount: counted('partial', 'partials'),
    chunkList: listed('chunk', 'chunks'),
    generated: 'generated',
    onPage: 'on the page',
    fromCache: 'from the cache',
    worker: (number: number) => `Worker ${number}`,
    page: 'Page (merge)',
    stop: (number: number) => `Stop worker ${number}`,
    kinds: {
      decoded: 'Read and mapped',
      cached: 'From the cache',
      reduce: 'Reduce',
      recomputed: 'Recomputed',
    },
    timelineHint:
      'A worker holds two tasks at once, to read ahead. Stop one to see its chunks recomputed.',
    firstTasks: (count: string) =>
      `The first ${count} tasks of each stage are drawn. The figures count all.`,
    lost: (worker: number, chunks: number) =>
      `Worker ${worker} was stopped, and a new one took its place. Chunks recomputed: ${formatCount(chunks)}.`,
    curve: 'Speed-up against the number of workers',
    workers: 'Workers',
    ideal: 'ideal',
    upTo: 'From 1 worker up to',
    measure: 'Measure',
    timings: 'Timed runs',
    fair: (cores: number) =>
      `Each timed run has warmed-up workers and an empty cache. Processor threads on this computer: ${cores}.`,
    notRepeatable: 'This job cannot be repeated. Choose another from the list.',
  },
  es: {
    noJobs: 'Aún no hay trabajos sobre esta tabla. Dibuja un mapa o un gráfico y aparecerá aquí.',
    jobs: 'Trabajos recientes',
    outcomes: { running: 'en curso', cancelled: 'cancelado', failed: 'fallido' },
    view: 'Mostrar',
    views: { stages: 'Etapas', timeline: 'Cronología', speedUp: 'Aceleración' },
    again: 'Repetir',
    afresh: 'Repetir sin caché',
    time: 'Tiempo',
    rows: 'Filas',
    chunks: 'Bloques',
    skipped: 'Omitidos',
    tasks: 'Tareas',
    bytesRead: 'Bytes leídos',
    bytesSent: 'Enviado a fusionar',
    cacheHits: 'Aciertos de caché',
    oneChunk:
      'Esta tabla es un solo bloque, así que un worker la lee entera. Una mayor reparte el trabajo.',
    openSurvey: 'Abrir el cartografiado de galaxias',
    phases: {
      read: ['Lectura', 'Cada worker decodifica las columnas que necesita de sus propios bloques.'],
      map: ['Map', 'Cada fila se filtra y se convierte en una clave y un valor.'],
      combine: ['Combine', 'El worker resume sus filas en un resultado parcial por tarea.'],
      reduce: ['Reduce', 'Los resultados parciales se fusionan en la respuesta.'],
    },
    stagesHint:
      'Cada línea de puntos es un worker. Las filas se quedan en él; solo viajan los resultados parciales.',
    chunkCount: counted('bloque', 'bloques'),
    skippedCount: counted('omitido', 'omitidos'),
    taskCount: counted('tarea', 'tareas'),
    partialCount: counted('parcial', 'parciales'),
    chunkList: listed('bloque', 'bloques'),
    generated: 'datos generados',
    onPage: 'en la página',
    fromCache: 'desde la caché',
    worker: (number) => `Worker ${number}`,
    page: 'Página (fusión)',
    stop: (number) => `Detener el worker ${number}`,
    kinds: {
      decoded: 'Lectura y map',
      cached: 'Desde la caché',
      reduce: 'Reduce',
      recomputed: 'Recalculado',
    },
    timelineHint:
      'Un worker lleva dos tareas a la vez, para leer por adelantado. Detén uno y verás recalcular sus bloques.',
    firstTasks: (count) =>
      `Se dibujan las primeras ${count} tareas de cada etapa. Las cifras las cuentan todas.`,
    lost: (worker, chunks) =>
      `El worker ${worker} se detuvo y otro ocupó su lugar. Bloques recalculados: ${formatCount(chunks)}.`,
    curve: 'Aceleración según el número de workers',
    workers: 'Workers',
    ideal: 'ideal',
    upTo: 'De 1 worker hasta',
    measure: 'Medir',
    timings: 'Ejecuciones cronometradas',
    fair: (cores) =>
      `Cada medida se toma con los workers ya en marcha y la caché vacía. Hilos de procesador de este equipo: ${cores}.`,
    notRepeatable: 'Este trabajo no se puede repetir. Elige otro de la lista.',
  },
  fr: {
    noJobs:
      'Aucun job n’a encore tourné sur cette table. Tracez une carte ou un graphique : il apparaîtra ici.',
    jobs: 'Jobs récents',
    outcomes: { running: 'en cours', cancelled: 'annulé', failed: 'échec' },
    view: 'Afficher',
    views: { stages: 'Étapes', timeline: 'Chronologie', speedUp: 'Accélération' },
    again: 'Relancer',
    afresh: 'Relancer sans cache',
    time: 'Durée',
    rows: 'Lignes',
    chunks: 'Blocs',
    skipped: 'Ignorés',
    tasks: 'Tâches',
    bytesRead: 'Octets lus',
    bytesSent: 'Envoyé à la fusion',
    cacheHits: 'Succès du cache',
    oneChunk:
      'Cette table tient en un seul bloc : un worker la lit en entier. Une plus grande répartit le travail.',
    openSurvey: 'Ouvrir le relevé de galaxies',
    phases: {
      read: ['Lecture', 'Chaque worker décode les colonnes utiles de ses propres blocs.'],
      map: ['Map', 'Chaque ligne est filtrée, puis changée en une clé et une valeur.'],
      combine: ['Combine', 'Le worker résume ses lignes en un résultat partiel par tâche.'],
      reduce: ['Reduce', 'Les résultats partiels sont fusionnés pour donner la réponse.'],
    },
    stagesHint:
      'Chaque rangée de points est un worker. Les lignes y restent ; seuls les résultats partiels voyagent.',
    chunkCount: counted('bloc', 'blocs'),
    skippedCount: counted('ignoré', 'ignorés'),
    taskCount: counted('tâche', 'tâches'),
    partialCount: counted('partiel', 'partiels'),
    chunkList: listed('bloc', 'blocs'),
    generated: 'données générées',
    onPage: 'dans la page',
    fromCache: 'depuis le cache',
    worker: (number) => `Worker ${number}`,
    page: 'Page (fusion)',
    stop: (number) => `Arrêter le worker ${number}`,
    kinds: {
      decoded: 'Lecture et map',
      cached: 'Depuis le cache',
      reduce: 'Reduce',
      recomputed: 'Recalculé',
    },
    timelineHint:
      'Un worker mène deux tâches à la fois, pour lire en avance. Arrêtez-en un : ses blocs seront recalculés.',
    firstTasks: (count) =>
      `Les ${count} premières tâches de chaque étape sont tracées. Les chiffres les comptent toutes.`,
    lost: (worker, chunks) =>
      `Le worker ${worker} a été arrêté et un autre l’a remplacé. Blocs recalculés : ${formatCount(chunks)}.`,
    curve: 'Accélération selon le nombre de workers',
    workers: 'Workers',
    ideal: 'idéal',
    upTo: 'De 1 worker jusqu’à',
    measure: 'Mesurer',
    timings: 'Exécutions chronométrées',
    fair: (cores) =>
      `Chaque mesure se fait avec des workers déjà chauds et un cache vide. Fils d’exécution du processeur : ${cores}.`,
    notRepeatable: 'Ce job ne peut pas être relancé. Choisissez-en un autre dans la liste.',
  },
});
