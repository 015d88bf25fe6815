import { type BuiltInLesson, charts, type Scene, spec } from './lesson';

function cutBy(params: Record<string, unknown>): Scene {
  return {
    about: 'centre',
    panel: 'partition',
    views: [spec('partition', { target: 250, ...params })],
  };
}

export const partitions: BuiltInLesson = {
  origin: { kind: 'sample', id: 'deep-sky' },
  pages: [
    {
      scene: {
        about: 'centre',
        ...charts(spec('map', { nside: 16 }), {
          id: 'bars-1',
          kind: 'group',
          params: { by: ['type'], top: 8 },
        }),
      },
      en: [
        'A lumpy sky',
        'A large catalog is cut into partitions, so that many computers can each take a piece. The job ends only when the largest piece is done. These 15,807 galaxies, clusters and nebulae crowd in some places and shun others. How would you cut them fairly?',
      ],
      es: [
        'Un cielo con grumos',
        'Un catálogo grande se divide en particiones para que cada ordenador tome un trozo. El trabajo solo acaba cuando termina el trozo mayor. Estos 15.807 objetos (galaxias, cúmulos y nebulosas) se apiñan en unos sitios y faltan en otros. ¿Cómo los repartirías?',
      ],
      fr: [
        'Un ciel grumeleux',
        'Un grand catalogue est découpé en partitions, pour que chaque ordinateur en prenne une part. Le travail ne finit qu’avec la plus grosse. Ces 15 807 galaxies, amas et nébuleuses s’entassent ici et manquent là. Comment les partager équitablement ?',
      ],
    },
    {
      scene: cutBy({ bands: 8, split: 'equal-width' }),
      en: [
        'Equal widths are unfair',
        'We aim at 250 rows a partition. First try: cut the sky into bands, and each band into rectangles of equal width. Green and yellow ones are over the target, blue ones under it. The smallest gets 61 rows and the largest 658, so everyone waits for that one.',
      ],
      es: [
        'Igual ancho no es justo',
        'Buscamos 250 filas por partición. Primer intento: cortar el cielo en bandas, y cada banda en rectángulos de igual ancho. Los verdes y amarillos superan el objetivo y los azules no llegan. El menor recibe 61 filas y el mayor 658, así que todos esperan por él.',
      ],
      fr: [
        'À largeur égale, parts inégales',
        'Nous visons 250 lignes par partition. Premier essai : couper le ciel en bandes, puis chaque bande en rectangles de même largeur. Les verts et les jaunes dépassent la cible, les bleus restent dessous. Le plus petit reçoit 61 lignes et le plus grand 658 : tout le monde l’attend.',
      ],
    },
    {
      scene: cutBy({ bands: 8, split: 'equal-count' }),
      en: [
        'Let the data place the cuts',
        'Now each cut is placed so as to leave equal counts, and crowded regions get narrow rectangles. All 64 partitions hold between 246 and 248 rows. The price: these borders suit this catalog only. Change the target and watch them move.',
      ],
      es: [
        'Que los datos pongan los cortes',
        'Ahora cada corte se coloca para dejar recuentos iguales, y las zonas pobladas reciben rectángulos estrechos. Las 64 particiones tienen entre 246 y 248 filas. El precio: estos bordes solo sirven para este catálogo. Cambia el objetivo y mira cómo se mueven.',
      ],
      fr: [
        'Laisser les données placer les coupes',
        'Chaque coupe laisse maintenant des effectifs égaux, et les régions peuplées reçoivent des rectangles étroits. Les 64 partitions ont entre 246 et 248 lignes. Le prix : ces frontières ne conviennent qu’à ce catalogue. Changez la cible et regardez-les bouger.',
      ],
    },
    {
      scene: cutBy({ by: 'healpix' }),
      en: [
        'Borders that everyone shares',
        'HEALPix splits a pixel in four for as long as it is over the target. That takes 153 partitions, of 8 to 250 rows. They are less even, but the borders of any two catalogs line up, so they can be matched piece by piece. Which rule would you choose?',
      ],
      es: [
        'Bordes comunes para todos',
        'HEALPix divide un píxel en cuatro mientras supere el objetivo. Hacen falta 153 particiones, de 8 a 250 filas. Son menos parejas, pero los bordes de dos catálogos cualesquiera encajan y se pueden cruzar trozo a trozo. ¿Qué regla elegirías?',
      ],
      fr: [
        'Des frontières communes à tous',
        'HEALPix coupe un pixel en quatre tant qu’il dépasse la cible. Il faut 153 partitions, de 8 à 250 lignes. Elles sont moins régulières, mais les frontières de deux catalogues s’emboîtent toujours : on peut les croiser part par part. Quelle règle choisiriez-vous ?',
      ],
    },
  ],
};
