import { type BuiltInLesson, charts, type Scene, spec } from './lesson';

const RANKING: Scene = {
  about: 'side',
  panel: 'esi',
  views: [spec('esi')],
  panels: { map: { objects: 'never' } },
};

export const planets: BuiltInLesson = {
  origin: { kind: 'sample', id: 'exoplanets' },
  pages: [
    {
      scene: {
        about: 'centre',
        ...charts({ id: 'bars-1', kind: 'group', params: { by: ['disc_facility'], top: 8 } }),
        panels: { map: { objects: 'always', label: null } },
      },
      en: [
        'Worlds around other stars',
        'These are the 3,972 planets that were known in May 2019. Find the crowded patch on the map. That part of the sky is not special: the Kepler telescope stared at it for four years, and found 2,343 of them.',
      ],
      es: [
        'Mundos en torno a otras estrellas',
        'Estos son los 3972 planetas conocidos en mayo de 2019. Busca en el mapa la mancha más poblada. Esa zona del cielo no tiene nada especial: el telescopio Kepler la observó durante cuatro años y halló 2343 de ellos.',
      ],
      fr: [
        'Des mondes autour d’autres étoiles',
        'Voici les 3 972 planètes connues en mai 2019. Cherchez la tache la plus dense de la carte. Ce coin du ciel n’a rien de spécial : le télescope Kepler l’a fixé pendant quatre ans et en a trouvé 2 343.',
      ],
    },
    {
      scene: RANKING,
      en: [
        'Give each planet a score',
        'The Earth Similarity Index (ESI) compares a planet’s radius, and the starlight that it receives, with Earth’s. A twin of Earth would score 1. Both are known for 1,463 planets, and only 44 of those score above 0.6.',
      ],
      es: [
        'Una nota para cada planeta',
        'El índice de similitud con la Tierra (ESI) compara el radio de un planeta y la luz que recibe con los de la Tierra. Un gemelo suyo sacaría 1. Se conocen ambos datos de 1463 planetas, y solo 44 superan 0.6.',
      ],
      fr: [
        'Une note pour chaque planète',
        'L’indice de similarité avec la Terre (ESI) compare le rayon d’une planète et la lumière qu’elle reçoit à ceux de la Terre. Sa jumelle obtiendrait 1. Les deux sont connus pour 1 463 planètes, dont 44 seulement dépassent 0.6.',
      ],
    },
    {
      scene: {
        ...RANKING,
        views: [spec('esi', { min: 0.85 })],
        panels: {
          map: {
            objects: 'never',
            camera: { lonDeg: 341, latDeg: -7, zoom: 5 },
            overlays: { constellations: true },
          },
        },
      },
      en: [
        'And the winner is…',
        'TRAPPIST-1 d, in Aquarius, with 0.898. It has 0.772 times Earth’s radius and gets 1.14 times its light. K2-72 e is close behind, with 0.890. Click either name to find it on the map and on the plot. Does it lose points for size, or for light?',
      ],
      es: [
        'Y el ganador es…',
        'TRAPPIST-1 d, en Acuario, con 0.898. Tiene 0.772 veces el radio de la Tierra y recibe 1.14 veces su luz. Le sigue K2-72 e, con 0.890. Pulsa un nombre para verlo en el mapa y en el gráfico. ¿Pierde puntos por el tamaño o por la luz?',
      ],
      fr: [
        'Et la gagnante est…',
        'TRAPPIST-1 d, dans le Verseau, avec 0.898. Elle a 0.772 fois le rayon de la Terre et reçoit 1.14 fois sa lumière. K2-72 e la suit, avec 0.890. Cliquez sur un nom pour le repérer sur la carte et le graphique. Perd-elle des points pour sa taille ou pour sa lumière ?',
      ],
    },
    {
      scene: { ...RANKING, steps: [{ kind: 'where', expression: 'sy_dist < 15' }] },
      en: [
        'Similar is not habitable',
        'Keep only the planets within 15 parsecs, and 5 score above 0.6: four of them circle one small red star. But the index knows nothing of air or water, and Mars scores 0.645. What would you want to measure next?',
      ],
      es: [
        'Parecido no es habitable',
        'Si solo quedan los planetas a menos de 15 pársecs, 5 superan 0.6: cuatro giran en torno a una misma estrellita roja. Pero el índice no sabe nada de aire ni de agua, y Marte saca 0.645. ¿Qué querrías medir ahora?',
      ],
      fr: [
        'Semblable ne veut pas dire habitable',
        'Gardons les planètes à moins de 15 parsecs : 5 dépassent 0.6, dont quatre autour d’une même petite étoile rouge. Mais l’indice ignore l’air et l’eau, et Mars obtient 0.645. Que voudriez-vous mesurer ensuite ?',
      ],
    },
  ],
};
