import { defineText } from '../../kit/text';

export const weekMessages = defineText({
  en: {
    title: 'Partition by time',
    time: 'Time',
    scale: 'The numbers are',
    scales: { unix: 'Unix seconds', 'unix-ms': 'Unix milliseconds', mjd: 'MJD', jd: 'JD' },
    declared: 'As the file declares',
    origin: (mjd: number) => `The numbers count from MJD ${mjd}.`,
    converted: (system: string) => `Times in ${system} are converted to UTC.`,
    years: 'Years',
    byYear: 'Rows in each year',
    weeks: 'Weeks',
    busiest: 'Busiest week',
    week: (year: number, week: number, monday: string, count: string) =>
      `${year}, week ${week}, from Monday ${monday}. Rows: ${count}`,
    about:
      'Weeks are in UTC, and week 0 starts on the year’s first Monday. Each year and each week is saved as a Parquet file.',
    choose: 'Choose the column that holds the time, and its calendar appears here.',
    none: 'No row has a readable time. Choose another column, or remove a filter.',
  },
  es: {
    title: 'Partición por tiempo',
    time: 'Tiempo',
    scale: 'Los números son',
    scales: { unix: 'Segundos Unix', 'unix-ms': 'Milisegundos Unix', mjd: 'MJD', jd: 'JD' },
    declared: 'Lo que declara el archivo',
    origin: (mjd) => `Los números cuentan desde el MJD ${mjd}.`,
    converted: (system) => `Los tiempos en ${system} se convierten a UTC.`,
    years: 'Años',
    byYear: 'Filas de cada año',
    weeks: 'Semanas',
    busiest: 'Semana más llena',
    week: (year, week, monday, count) =>
      `${year}, semana ${week}, desde el lunes ${monday}. Filas: ${count}`,
    about:
      'Las semanas van en UTC, y la semana 0 empieza el primer lunes del año. Cada año y cada semana se guardan en un archivo Parquet.',
    choose: 'Elige la columna que contiene el tiempo y su calendario aparecerá aquí.',
    none: 'Ninguna fila tiene un tiempo legible. Elige otra columna o quita un filtro.',
  },
  fr: {
    title: 'Partition dans le temps',
    time: 'Temps',
    scale: 'Les nombres sont des',
    scales: { unix: 'Secondes Unix', 'unix-ms': 'Millisecondes Unix', mjd: 'MJD', jd: 'JD' },
    declared: 'Temps déclarés par le fichier',
    origin: (mjd) => `Les nombres comptent à partir du MJD ${mjd}.`,
    converted: (system) => `Les temps en ${system} sont convertis en UTC.`,
    years: 'Années',
    byYear: 'Lignes de chaque année',
    weeks: 'Semaines',
    busiest: 'Semaine record',
    week: (year, week, monday, count) =>
      `${year}, semaine ${week}, à partir du lundi ${monday}. Lignes : ${count}`,
    about:
      'Les semaines sont en UTC, et la semaine 0 commence le premier lundi de l’année. Chaque année et chaque semaine donnent un fichier Parquet.',
    choose: 'Choisissez la colonne qui contient le temps : son calendrier s’affichera ici.',
    none: 'Aucune ligne n’a de temps lisible. Choisissez une autre colonne ou retirez un filtre.',
  },
});
