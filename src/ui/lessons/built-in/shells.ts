import { type BuiltInLesson, charts, profilerOn, type Scene, spec } from './lesson';

const MAP = spec('map', { frame: 'galactic' });
const THIN_EDGES = [0.2, 0.22, 0.24, 0.26, 0.28];
const WIDE_EDGES = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

const FLAT: Scene = {
  about: 'centre',
  ...charts(MAP, {
    id: 'hist-1',
    kind: 'hist',
    params: { column: 'z', min: 0, max: 1.2, bins: 60 },
  }),
};

function sliced(params: Record<string, unknown>): Scene {
  const tomography = spec('tomography', { column: 'z', frame: 'galactic', nside: 64, ...params });
  return { about: 'centre', panel: 'tomography', views: [MAP, tomography] };
}

export const shells: BuiltInLesson = {
  origin: { kind: 'sample', id: 'galaxies', rows: 1_000_000 },
  pages: [
    {
      scene: FLAT,
      en: [
        'A flat picture of a deep sky',
        'Here are 1,000,000 simulated galaxies, near and far, all on top of each other. The empty band is where the Milky Way’s dust hides them. Each galaxy also has a redshift, z: the more its light has been stretched, the farther away it is.',
      ],
      es: [
        'Una imagen plana de un cielo profundo',
        'Aquí hay 1.000.000 de galaxias simuladas, cercanas y lejanas, unas sobre otras. En la franja vacía las oculta el polvo de la Vía Láctea. Cada una tiene además un corrimiento al rojo, z: cuanto más se ha estirado su luz, más lejos está.',
      ],
      fr: [
        'Une image plate d’un ciel profond',
        'Voici 1 000 000 de galaxies simulées, proches et lointaines, toutes superposées. Dans la bande vide, la poussière de la Voie lactée les cache. Chacune a aussi un redshift, z : plus sa lumière a été étirée, plus elle est loin.',
      ],
    },
    {
      scene: sliced({ edges: WIDE_EDGES }),
      en: [
        'Peel it like an onion',
        'Slicing by redshift gives shells around us, each with its own map. The nearest holds 32,458 galaxies, in a few large structures. Farther out, structures of the same size look smaller and smaller. This is tomography, as in a medical scanner.',
      ],
      es: [
        'Pélalo como una cebolla',
        'Al cortar por corrimiento al rojo salen capas a nuestro alrededor, cada una con su mapa. La más cercana tiene 32.458 galaxias, en unas pocas estructuras grandes. Más lejos, estructuras del mismo tamaño se ven cada vez menores. Es una tomografía, como la de un hospital.',
      ],
      fr: [
        'L’éplucher comme un oignon',
        'Trancher selon le redshift donne des coquilles autour de nous, chacune avec sa carte. La plus proche compte 32 458 galaxies, en quelques grandes structures. Plus loin, des structures de même taille paraissent de plus en plus petites. C’est une tomographie, comme au scanner.',
      ],
    },
    {
      scene: sliced({ edges: THIN_EDGES }),
      en: [
        'The cosmic web',
        'Thin shells show what the flat picture hid. Galaxies lie along filaments, which meet in clusters and leave voids between them. Pick a filament: can you follow it from one shell into the next?',
      ],
      es: [
        'La red cósmica',
        'Las capas finas muestran lo que ocultaba la imagen plana. Las galaxias se alinean en filamentos, que se juntan en cúmulos y dejan vacíos entre ellos. Elige un filamento: ¿puedes seguirlo de una capa a la siguiente?',
      ],
      fr: [
        'La toile cosmique',
        'Des tranches fines montrent ce que cachait l’image plate. Les galaxies s’alignent en filaments, qui se rejoignent en amas et laissent des vides entre eux. Choisissez un filament : pouvez-vous le suivre d’une tranche à la suivante ?',
      ],
    },
    {
      scene: sliced({ edges: THIN_EDGES, column: 'z + 0.03 * (1 + z) * gaussian()' }),
      en: [
        'Cheap redshifts blur it',
        'A spectrum gives a sharp redshift but takes time, so large surveys estimate z from colours. Here each z has an error of 0.03 × (1 + z), which is more than a shell is thick. Galaxies leak between shells, and the maps grow alike. Try a smaller error.',
      ],
      es: [
        'Los corrimientos baratos la emborronan',
        'Un espectro da un corrimiento preciso pero lleva tiempo, así que los grandes cartografiados estiman z por los colores. Aquí cada z tiene un error de 0.03 × (1 + z), más que el grosor de una capa. Las galaxias saltan de capa y los mapas se parecen. Prueba un error menor.',
      ],
      fr: [
        'Des redshifts bon marché la brouillent',
        'Un spectre donne un redshift précis mais prend du temps : les grands relevés estiment donc z d’après les couleurs. Ici chaque z a une erreur de 0.03 × (1 + z), plus que l’épaisseur d’une tranche. Les galaxies changent de tranche et les cartes se ressemblent. Essayez une erreur plus petite.',
      ],
    },
    {
      scene: {
        ...FLAT,
        about: 'drawer',
        panels: profilerOn('map', 'timeline'),
      },
      en: [
        'Who did the work?',
        'This is the job that made the map. The survey is cut into chunks, which your computer’s workers share; each bar is a task. Stop a worker: its chunks are recomputed, and no row is lost. Then open Speed-up. Are two workers twice as fast as one?',
      ],
      es: [
        '¿Quién hizo el trabajo?',
        'Este es el trabajo que hizo el mapa. Los datos van en bloques, que se reparten los workers de tu equipo; cada barra es una tarea. Detén un worker: sus bloques se recalculan y no se pierde ninguna fila. Abre luego Aceleración. ¿Son dos workers el doble de rápidos que uno?',
      ],
      fr: [
        'Qui a fait le travail ?',
        'Voici le job qui a fait la carte. Les workers de votre ordinateur se partagent les blocs du relevé ; chaque barre est une tâche. Arrêtez un worker : ses blocs sont recalculés et aucune ligne n’est perdue. Ouvrez ensuite Accélération. Deux workers vont-ils deux fois plus vite qu’un seul ?',
      ],
    },
  ],
};
