import { LOG_LABELS } from '../../../engine/recipe/observation-log';
import { defineText } from '../../kit/text';

export const logMessages = defineText({
  en: {
    title: 'Observation log',
    notALog:
      'This table is not an observation log. A log has a category, an instrument and a start time, as exports of the ESO archive do.',
    trySample: 'Open a simulated log',
    offer:
      'This looks like an observation log. One click keeps the science frames that have a position and a time, and converts them to galactic coordinates.',
    run: 'Clean the log',
    funnel: 'Rows kept by each step',
    allRows: 'All rows',
    edit: (step: string) => `Edit: ${step}`,
    remove: 'Remove this step',
    expression: 'Expression',
    fraction: 'Fraction',
    seed: 'Seed',
    keepsNone: 'This step keeps no rows. Edit it or remove it.',
    leftOut: {
      science:
        'The rule “category SCIENCE” was left out, because it would keep no rows. Frames of every category are kept.',
      object:
        'The rule “type OBJECT” was left out, because it would keep no rows. Frames of every type are kept; interferometers, for one, name their types otherwise.',
      position:
        'The rule “has a position” was left out, because it would keep no rows. Check which columns are the position.',
      time: 'The rule “has a time” was left out, because it would keep no rows: no start time could be read.',
    },
    sample: 'Take a seeded sample',
    saveParquet: 'Save as Parquet',
    labels: LOG_LABELS,
  },
  es: {
    title: 'Registro de observaciones',
    notALog:
      'Esta tabla no es un registro de observaciones. Un registro tiene categoría, instrumento y hora de inicio, como las exportaciones del archivo de ESO.',
    trySample: 'Abrir un registro simulado',
    offer:
      'Parece un registro de observaciones. Con un clic se conservan las tomas científicas que tienen posición y hora, y se pasan a coordenadas galácticas.',
    run: 'Limpiar el registro',
    funnel: 'Filas que conserva cada paso',
    allRows: 'Todas las filas',
    edit: (step) => `Editar: ${step}`,
    remove: 'Quitar este paso',
    expression: 'Expresión',
    fraction: 'Fracción',
    seed: 'Semilla',
    keepsNone: 'Este paso no conserva ninguna fila. Edítalo o quítalo.',
    leftOut: {
      science:
        'Se ha omitido la regla «categoría SCIENCE», porque no conservaría ninguna fila. Quedan las tomas de todas las categorías.',
      object:
        'Se ha omitido la regla «tipo OBJECT», porque no conservaría ninguna fila. Quedan las tomas de todos los tipos; los interferómetros, por ejemplo, usan otros nombres.',
      position:
        'Se ha omitido la regla «tiene posición», porque no conservaría ninguna fila. Comprueba qué columnas son la posición.',
      time: 'Se ha omitido la regla «tiene hora», porque no conservaría ninguna fila: no se pudo leer ninguna hora de inicio.',
    },
    sample: 'Tomar una muestra con semilla',
    saveParquet: 'Guardar como Parquet',
    labels: {
      science: 'Tomas científicas',
      looseScience: 'Tomas científicas, con cualquier grafía',
      object: 'Tomas de un objeto',
      looseObject: 'Tomas con OBJECT entre sus tipos',
      start: 'Inicio en segundos Unix',
      frameStart: 'Hora de la toma, a falta de inicio de plantilla',
      instrument: 'Instrumento, según el identificador',
      clean: 'Con posición y hora',
      placed: 'Con posición',
      timed: 'Con hora',
      lon: 'Longitud galáctica',
      lat: 'Latitud galáctica',
      sample: 'Muestra con semilla',
      keep: 'Columnas conservadas',
    },
  },
  fr: {
    title: 'Journal d’observations',
    notALog:
      'Cette table n’est pas un journal d’observations. Un journal a une catégorie, un instrument et une heure de début, comme les exports de l’archive de l’ESO.',
    trySample: 'Ouvrir un journal simulé',
    offer:
      'Ceci ressemble à un journal d’observations. Un clic garde les poses scientifiques qui ont une position et une heure, et les convertit en coordonnées galactiques.',
    run: 'Nettoyer le journal',
    funnel: 'Lignes gardées à chaque étape',
    allRows: 'Toutes les lignes',
    edit: (step) => `Modifier : ${step}`,
    remove: 'Retirer cette étape',
    expression: 'Expression',
    fraction: 'Fraction',
    seed: 'Graine',
    keepsNone: 'Cette étape ne garde aucune ligne. Modifiez-la ou retirez-la.',
    leftOut: {
      science:
        'La règle « catégorie SCIENCE » a été omise, car elle ne garderait aucune ligne. Les poses de toutes les catégories sont gardées.',
      object:
        'La règle « type OBJECT » a été omise, car elle ne garderait aucune ligne. Les poses de tous les types sont gardées ; les interféromètres, par exemple, les nomment autrement.',
      position:
        'La règle « a une position » a été omise, car elle ne garderait aucune ligne. Vérifiez quelles colonnes donnent la position.',
      time: 'La règle « a une heure » a été omise, car elle ne garderait aucune ligne : aucune heure de début n’a pu être lue.',
    },
    sample: 'Tirer un échantillon reproductible',
    saveParquet: 'Enregistrer en Parquet',
    labels: {
      science: 'Poses scientifiques',
      looseScience: 'Poses scientifiques, quelle que soit la graphie',
      object: 'Poses sur un objet',
      looseObject: 'Poses ayant OBJECT parmi leurs types',
      start: 'Début en secondes Unix',
      frameStart: 'Heure de la pose, faute de début de séquence',
      instrument: 'Instrument, d’après l’identifiant',
      clean: 'Avec position et heure',
      placed: 'Avec position',
      timed: 'Avec heure',
      lon: 'Longitude galactique',
      lat: 'Latitude galactique',
      sample: 'Échantillon reproductible',
      keep: 'Colonnes gardées',
    },
  },
});
