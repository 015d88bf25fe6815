import { type BuiltInLesson, charts, type Scene, spec } from './lesson';

const COLOURS = {
  id: 'hist-1',
  kind: 'hist',
  params: { column: 'b_v', min: -0.4, max: 2, bins: 48 },
};
const BLUE = { kind: 'range', column: 'b_v', min: -0.4, max: 0, from: COLOURS.id } as const;
const NEAR_PLANE = { kind: 'where', expression: "abs(sky_lat('galactic')) < 10" } as const;

function inFrame(frame: string): Scene {
  return { about: 'centre', ...charts(spec('map', { frame, nside: 16 }), COLOURS) };
}

export const milkyWay: BuiltInLesson = {
  origin: { kind: 'sample', id: 'stars' },
  pages: [
    {
      scene: inFrame('icrs'),
      en: [
        'The whole sky, counted',
        'The Hipparcos satellite measured these 118,216 stars. Each pixel covers the same area of sky, and its colour says how many stars it holds. The grid is the Earth’s own, with our equator across the middle. Can you see a crowded band that winds up and down?',
      ],
      es: [
        'Todo el cielo, contado',
        'El satélite Hipparcos midió estas 118.216 estrellas. Cada píxel cubre la misma área de cielo y su color indica cuántas contiene. La cuadrícula es la de la Tierra, con nuestro ecuador en el centro. ¿Ves una franja poblada que sube y baja?',
      ],
      fr: [
        'Tout le ciel, compté',
        'Le satellite Hipparcos a mesuré ces 118 216 étoiles. Chaque pixel couvre la même aire de ciel, et sa couleur dit combien il en contient. La grille est celle de la Terre, avec notre équateur au milieu. Voyez-vous une bande peuplée qui ondule ?',
      ],
    },
    {
      scene: inFrame('galactic'),
      en: [
        'Change the frame',
        'The same stars, in the galactic frame. No star has moved, yet the band now lies straight. It is the Milky Way: a flat disc, which we see from inside. The middle of the map looks towards its centre. Switch the frame above the map, back and forth.',
      ],
      es: [
        'Cambia de sistema',
        'Las mismas estrellas, en el sistema galáctico. Ninguna se ha movido, pero ahora la franja es recta. Es la Vía Láctea: un disco plano que vemos desde dentro. El centro del mapa mira hacia su centro. Alterna el sistema encima del mapa.',
      ],
      fr: [
        'Changer de repère',
        'Les mêmes étoiles, dans le repère galactique. Aucune n’a bougé, mais la bande est devenue droite. C’est la Voie lactée : un disque plat, vu de l’intérieur. Le milieu de la carte regarde vers son centre. Changez de repère au-dessus de la carte pour comparer.',
      ],
    },
    {
      scene: { ...inFrame('galactic'), steps: [BLUE] },
      en: [
        'Blue stars trace the disc',
        'The histogram shows colour, from blue on the left to red on the right. Only the 7,076 bluest stars are selected. Hot blue stars die young, before they can wander out of the disc where they were born. Drag the selection to the yellow stars, in the middle: what happens to the band?',
      ],
      es: [
        'Las estrellas azules dibujan el disco',
        'El histograma muestra el color, del azul (izquierda) al rojo (derecha). Solo están seleccionadas las 7076 más azules. Son calientes y mueren jóvenes, antes de alejarse del disco donde nacieron. Arrastra la selección a las amarillas, en el centro: ¿qué le pasa a la franja?',
      ],
      fr: [
        'Les étoiles bleues dessinent le disque',
        'L’histogramme montre la couleur, du bleu à gauche au rouge à droite. Seules les 7 076 plus bleues sont sélectionnées. Très chaudes, elles meurent jeunes, avant de quitter le disque où elles sont nées. Glissez la sélection vers les jaunes, au milieu : que devient la bande ?',
      ],
    },
    {
      scene: { ...inFrame('galactic'), steps: [BLUE, NEAR_PLANE] },
      en: [
        'Put a number on it',
        'The strip within 10° of the galactic plane is about a sixth of the sky. Yet it holds 3,285 of the blue stars, which is nearly half of them. Remove the filter on colour, above the map: what share of all the stars lies in the strip?',
      ],
      es: [
        'Ponle un número',
        'La banda a menos de 10° del plano galáctico es cerca de un sexto del cielo. Sin embargo contiene 3285 de las estrellas azules, casi la mitad. Quita el filtro de color, encima del mapa: ¿qué parte de todas las estrellas cae en la banda?',
      ],
      fr: [
        'Mettre un chiffre dessus',
        'La bande à moins de 10° du plan galactique couvre environ un sixième du ciel. Elle contient pourtant 3 285 des étoiles bleues, soit près de la moitié. Retirez le filtre de couleur, au-dessus de la carte : quelle part de toutes les étoiles s’y trouve ?',
      ],
    },
    {
      scene: {
        ...inFrame('ecliptic'),
        steps: [BLUE],
        panels: {
          map: {
            projection: 'globe',
            camera: { lonDeg: 90 },
            overlays: { galacticPlane: true, ecliptic: true },
          },
        },
      },
      en: [
        'Two discs, one tilt',
        'The planets move in a disc of their own, the ecliptic, which is the equator of this third frame. The Milky Way crosses it steeply: the Solar System is tilted in its galaxy. Drag the globe to follow the blue stars all the way round.',
      ],
      es: [
        'Dos discos inclinados',
        'Los planetas se mueven en su propio disco, la eclíptica, que es el ecuador de este tercer sistema. La Vía Láctea lo cruza con mucha inclinación: el sistema solar está ladeado en su galaxia. Arrastra el globo para seguir las estrellas azules en toda la vuelta.',
      ],
      fr: [
        'Deux disques inclinés',
        'Les planètes tournent dans leur propre disque, l’écliptique, qui est l’équateur de ce troisième repère. La Voie lactée le coupe en pente raide : le Système solaire est penché dans sa galaxie. Faites tourner le globe pour suivre les étoiles bleues tout autour.',
      ],
    },
  ],
};
