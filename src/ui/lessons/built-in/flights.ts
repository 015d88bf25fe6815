import { type BuiltInLesson, profilerOn, type Scene, spec } from './lesson';

function graph(params: Record<string, unknown> = {}): Scene {
  const views = [spec('graph', { from: 'origin', to: 'destination', ...params })];
  return { about: 'drawer', panel: 'graph', views, panels: profilerOn('graph', 'stages') };
}

export const flights: BuiltInLesson = {
  origin: { kind: 'sample', id: 'flights' },
  pages: [
    {
      scene: { ...graph(), about: 'centre', panels: {} },
      en: [
        'A table is a graph',
        'Each of these 20,000 rows is a flight in the United States in 2001. Read it as an arrow from one airport to another, and the table becomes a graph with 224 nodes. Pick an airport in the picture to see its routes.',
      ],
      es: [
        'Una tabla es un grafo',
        'Cada una de estas 20.000 filas es un vuelo de 2001 en Estados Unidos. Léela como una flecha de un aeropuerto a otro y la tabla se vuelve un grafo de 224 nodos. Elige un aeropuerto en el dibujo para ver sus rutas.',
      ],
      fr: [
        'Une table est un graphe',
        'Chacune de ces 20 000 lignes est un vol de 2001 aux États-Unis. Lisez-la comme une flèche d’un aéroport à un autre : la table devient un graphe de 224 nœuds. Choisissez un aéroport sur le dessin pour voir ses trajets.',
      ],
    },
    {
      scene: graph({ routes: true }),
      en: [
        'Map, combine, reduce',
        'Look at the first stage. Map turns each flight into a pair, (route, 1). Combine adds up the pairs inside the worker, so that 20,000 rows leave it as 2,977 routes. Reduce merges and ranks them. The busiest is LAX → PHX, with 59 flights.',
      ],
      es: [
        'Map, combine, reduce',
        'Mira la primera etapa. Map convierte cada vuelo en un par, (ruta, 1). Combine suma los pares dentro del worker, y 20.000 filas salen de él como 2977 rutas. Reduce las fusiona y las ordena. La más transitada es LAX → PHX, con 59 vuelos.',
      ],
      fr: [
        'Map, combine, reduce',
        'Regardez la première étape. Map change chaque vol en une paire, (trajet, 1). Combine additionne les paires dans le worker : 20 000 lignes en sortent sous forme de 2 977 trajets. Reduce les fusionne et les classe. Le plus fréquenté est LAX → PHX, avec 59 vols.',
      ],
    },
    {
      scene: graph(),
      en: [
        'Which airport matters most?',
        'PageRank asks where a traveller would end up by taking flights at random. It needs only the routes, so the second stage reads no row. Chicago (ORD) has the most arrivals, 1,160. Yet Dallas (DFW), with 1,027, ranks first: it matters where the flights come from.',
      ],
      es: [
        '¿Qué aeropuerto importa más?',
        'PageRank pregunta dónde acabaría un viajero que tomara vuelos al azar. Solo necesita las rutas, así que la segunda etapa no lee ninguna fila. Chicago (ORD) tiene más llegadas, 1160. Pero Dallas (DFW), con 1027, queda primero: importa de dónde vienen los vuelos.',
      ],
      fr: [
        'Quel aéroport compte le plus ?',
        'PageRank demande où finirait un voyageur qui prendrait des vols au hasard. Les trajets lui suffisent : la deuxième étape ne lit aucune ligne. Chicago (ORD) a le plus d’arrivées, 1 160. Pourtant Dallas (DFW), avec 1 027, est premier : la provenance des vols compte aussi.',
      ],
    },
    {
      scene: graph({ triangles: true }),
      en: [
        'Count without listing',
        'A triangle is three flights that go round: a → b → c → a. There are 16,717,790 of them, far more than there are rows. The last stage does not list them all. For each loop of three airports, it multiplies the counts of the three routes.',
      ],
      es: [
        'Contar sin enumerar',
        'Un triángulo son tres vuelos que dan la vuelta: a → b → c → a. Hay 16.717.790, muchos más que filas. La última etapa no los enumera todos. Por cada circuito de tres aeropuertos, multiplica los recuentos de las tres rutas.',
      ],
      fr: [
        'Compter sans énumérer',
        'Un triangle, ce sont trois vols qui font le tour : a → b → c → a. Il y en a 16 717 790, bien plus que de lignes. La dernière étape ne les énumère pas tous. Pour chaque boucle de trois aéroports, elle multiplie les effectifs des trois trajets.',
      ],
    },
    {
      scene: graph({ triangles: true, time: 'date' }),
      en: [
        'Could you fly it?',
        'To fly a triangle, each flight must leave after the one before. That leaves 8,346,514, about half. Counts are no longer enough: the job must go back to the rows for their times. See how many stages one harder question has added.',
      ],
      es: [
        '¿Podrías volarlo?',
        'Para volar un triángulo, cada vuelo debe salir después del anterior. Quedan 8.346.514, cerca de la mitad. Ya no bastan los recuentos: el trabajo debe volver a las filas a por sus horas. Mira cuántas etapas ha añadido una pregunta más difícil.',
      ],
      fr: [
        'Pourriez-vous le parcourir ?',
        'Pour parcourir un triangle, chaque vol doit partir après le précédent. Il en reste 8 346 514, environ la moitié. Les effectifs ne suffisent plus : le job doit retourner aux lignes pour leurs horaires. Voyez combien d’étapes ajoute une question plus difficile.',
      ],
    },
  ],
};
