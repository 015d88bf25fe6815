import { defineText } from '../kit/text';

// This much of the lessons is part of the first screen. Their pages load on demand.
export const lessonTitles = defineText({
  en: {
    planets: 'Find the most Earth-like planet',
    'milky-way': 'See the Milky Way',
    telescope: 'Where and when a telescope looked',
    partitions: 'Cut the sky into balanced parts',
    shells: 'Redshift shells',
    words: 'Lab: count words',
    flights: 'Lab: the flight graph',
  },
  es: {
    planets: 'Busca el planeta más parecido a la Tierra',
    'milky-way': 'Descubre la Vía Láctea',
    telescope: 'Dónde y cuándo miró un telescopio',
    partitions: 'Divide el cielo en partes equilibradas',
    shells: 'Capas de corrimiento al rojo',
    words: 'Práctica: contar palabras',
    flights: 'Práctica: el grafo de vuelos',
  },
  fr: {
    planets: 'Trouver la planète la plus semblable à la Terre',
    'milky-way': 'Voir la Voie lactée',
    telescope: 'Où et quand un télescope a regardé',
    partitions: 'Découper le ciel en parts équilibrées',
    shells: 'Tranches de redshift',
    words: 'TP : compter les mots',
    flights: 'TP : le graphe des vols',
  },
});

export type LessonId = keyof typeof lessonTitles.en;

export const LESSON_IDS = Object.keys(lessonTitles.en) as LessonId[];
