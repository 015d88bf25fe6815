import { observationSteps } from '../../../engine/recipe/observation-log';
import { logMessages } from '../../analyses/observation-log/messages';
import { type BuiltInLesson, charts, type Scene, spec } from './lesson';

/** The columns of the simulated log that the cleaning pipeline uses. */
const LOG = {
  category: { name: 'category', type: 'text' },
  type: { name: 'obs_type', type: 'text' },
  instrument: { name: 'instrument', type: 'text' },
  exposure: { name: 'exposition_time', type: 'float64' },
  start: { name: 'template_start', type: 'timestamp' },
} as const;

const MONTH = 'month(template_start)';
const SCIENCE = { kind: 'where', expression: "category = 'SCIENCE'" } as const;
const MAP = spec('map', { nside: 32 });

const cleaned =
  (scene: Scene): BuiltInLesson['pages'][number]['scene'] =>
  (language) => ({ ...scene, steps: observationSteps(LOG, [], logMessages[language].labels) });

export const telescope: BuiltInLesson = {
  origin: { kind: 'sample', id: 'observations', rows: 200_000 },
  pages: [
    {
      scene: {
        about: 'centre',
        ...charts(MAP, { id: 'bars-1', kind: 'group', params: { by: ['category'] } }),
      },
      en: [
        'A telescope’s diary',
        'An observatory logs every frame that it takes. This log of 200,000 frames is simulated, after those of Paranal in Chile. The top of the map is empty. Why? From the southern hemisphere, the far northern sky never rises.',
      ],
      es: [
        'El diario de un telescopio',
        'Un observatorio anota cada imagen que toma. Este registro de 200.000 imágenes es simulado, a imitación de los de Paranal, en Chile. La parte alta del mapa está vacía. ¿Por qué? Desde el hemisferio sur, el cielo más boreal nunca sale.',
      ],
      fr: [
        'Le journal d’un télescope',
        'Un observatoire note chaque pose qu’il prend. Ce journal de 200 000 poses est simulé, d’après ceux de Paranal, au Chili. Le haut de la carte est vide. Pourquoi ? Depuis l’hémisphère sud, le ciel le plus boréal ne se lève jamais.',
      ],
    },
    {
      scene: cleaned({ about: 'side', panel: 'observation-log', views: [MAP] }),
      en: [
        'Clean before you count',
        'Many frames are calibrations, and some lack a position or a time. The funnel shows how many rows each step leaves: 108,295 at the end. Click a step to see its rule. Which one drops the most?',
      ],
      es: [
        'Limpiar antes de contar',
        'Muchas imágenes son calibraciones, y a algunas les falta la posición o la hora. El embudo muestra cuántas filas deja cada paso: 108.295 al final. Pulsa un paso para ver su regla. ¿Cuál descarta más?',
      ],
      fr: [
        'Nettoyer avant de compter',
        'Beaucoup de poses sont des étalonnages, et certaines n’ont pas de position ou d’heure. L’entonnoir montre les lignes que laisse chaque étape : 108 295 à la fin. Cliquez sur une étape pour voir sa règle. Laquelle en écarte le plus ?',
      ],
    },
    {
      scene: cleaned({
        about: 'centre',
        panel: 'grid',
        views: [
          spec('map', { nside: 32, frame: 'galactic' }),
          spec('grid', { frame: 'galactic', by: 'instrument', sum: 'exposition_time' }),
        ],
      }),
      en: [
        'Where it looked',
        'The frames are now counted in cells of the galactic frame. A few favourite fields take much of the attention. VIRCAM took 25,075 frames, nearly as many as FORS2 with 27,550. Click an instrument to see its cells, then switch to the total exposure: is the race still close?',
      ],
      es: [
        'Dónde miró',
        'Ahora las imágenes se cuentan en celdas del sistema galáctico. Unos pocos campos favoritos acaparan la atención. VIRCAM tomó 25.075, casi tantas como FORS2, con 27.550. Pulsa un instrumento para ver sus celdas y pasa luego a la exposición total: ¿siguen igualados?',
      ],
      fr: [
        'Où il a regardé',
        'Les poses sont maintenant comptées par case du repère galactique. Quelques champs favoris retiennent l’attention. VIRCAM en a pris 25 075, presque autant que FORS2, avec 27 550. Cliquez sur un instrument pour voir ses cases, puis passez au temps de pose total : est-ce encore serré ?',
      ],
    },
    {
      scene: {
        about: 'centre',
        steps: [SCIENCE, { kind: 'range', column: MONTH, min: 5.5, max: 7.5, from: 'hist-1' }],
        ...charts(
          MAP,
          { id: 'hist-1', kind: 'hist', params: { column: MONTH, min: 0.5, max: 12.5, bins: 12 } },
          {
            id: 'hist-2',
            kind: 'hist',
            params: { column: 'hour(template_start)', min: 0, max: 24, bins: 24 },
          },
        ),
      },
      en: [
        'When it looked',
        'The lower chart is the hour in UTC: science happens in the Chilean night. In the upper one, June and July are selected, and part of the sky has gone, since it lies behind the Sun. Drag the selection along the months and watch the Earth go round its orbit.',
      ],
      es: [
        'Cuándo miró',
        'El gráfico de abajo es la hora UTC: la ciencia se hace en la noche chilena. En el de arriba están seleccionados junio y julio, y falta una parte del cielo, que queda detrás del Sol. Arrastra la selección por los meses y verás a la Tierra recorrer su órbita.',
      ],
      fr: [
        'Quand il a regardé',
        'Le graphique du bas donne l’heure UTC : la science se fait pendant la nuit chilienne. Dans celui du haut, juin et juillet sont sélectionnés, et une partie du ciel manque : elle est derrière le Soleil. Glissez la sélection le long des mois et regardez la Terre parcourir son orbite.',
      ],
    },
  ],
};
