interface Picture {
  /** Without its version. */
  recipe: object;
  /** A CSS selector for the part of the page to keep. */
  part?: string;
  theme?: 'light' | 'dark';
  size?: [width: number, height: number];
}

const sample = (id: string, table: object = {}): object => ({
  main: { origin: { kind: 'sample', id }, ...table },
});
const column = (size: number, ...views: string[]): object => ({
  size,
  tiles: views.map((view) => ({ view })),
});
const hist = (id: string, params: object): object => ({ id, kind: 'hist', params });

const PLANETS = sample('exoplanets', {
  subsets: [
    { name: 'Hot Jupiters', expression: 'pl_orbper < 10 and pl_bmasse > 100', colour: '#e8702a' },
    { name: 'Small worlds', expression: 'pl_rade < 1.6', colour: '#1f9bd7' },
  ],
});
const DISTANCES = hist('distances', { column: 'sy_dist', log: true, bins: 36, min: 3, max: 5000 });
const GALACTIC = { id: 'map', kind: 'map', params: { frame: 'galactic' } };
const PERIODS = {
  id: 'periods',
  kind: 'scatter',
  params: { x: 'pl_orbper', y: 'pl_bmasse', xLog: true, yLog: true, xMin: 0.2, xMax: 3e4 },
};

export const PICTURES: Record<string, Picture> = {
  sky: {
    theme: 'dark',
    recipe: {
      tables: sample('galaxies', {
        steps: [{ kind: 'range', column: 'z', min: 0.05, max: 0.5, from: 'z' }],
      }),
      views: [
        GALACTIC,
        ...['mag', 'z', 'colour'].map((name) => hist(name, { column: name, bins: 40 })),
      ],
    },
  },
  workspace: {
    recipe: {
      tables: PLANETS,
      views: [
        GALACTIC,
        PERIODS,
        DISTANCES,
        hist('stars', { column: 'st_teff', bins: 30, min: 2500, max: 8500 }),
        { id: 'bars-1', kind: 'group', params: { by: ['discoverymethod'], top: 4 } },
      ],
      layout: {
        main: {
          columns: [column(1, 'map', 'distances'), column(1, 'periods')],
          panel: 'charts',
          panels: { drawer: { open: false } },
        },
      },
    },
  },
  plot: {
    size: [1100, 720],
    part: '.stage',
    recipe: {
      tables: sample('exoplanets'),
      views: [
        {
          ...PERIODS,
          look: {
            colour: 'discoverymethod',
            label: 'pl_name',
            labelBy: 'sy_dist',
            labelLeast: true,
            labelCount: 5,
          },
        },
      ],
      layout: { main: { full: 'periods' } },
    },
  },
  histogram: {
    size: [900, 520],
    part: '.stage',
    recipe: { tables: PLANETS, views: [DISTANCES], layout: { main: { full: 'distances' } } },
  },
  subsets: {
    size: [1280, 900],
    recipe: {
      tables: PLANETS,
      views: [
        PERIODS,
        { id: 'stats', kind: 'stats', params: { select: ['sy_dist'], extended: true } },
      ],
      layout: {
        main: {
          columns: [column(1, 'periods')],
          panels: { side: { open: false }, drawer: { tool: 'stats' } },
        },
      },
    },
  },
  crossmatch: {
    recipe: {
      tables: {
        ...sample('exoplanets', { steps: [{ kind: 'where', expression: 'sy_dist < 12' }] }),
        stars: { origin: { kind: 'sample', id: 'stars' } },
      },
      views: [
        { ...GALACTIC, look: { objects: 'always' } },
        { id: 'match', kind: 'match', params: { radius: 1 }, with: 'stars' },
      ],
      layout: {
        main: {
          columns: [column(1, 'map', 'match')],
          panel: 'match',
          panels: { drawer: { open: false } },
        },
      },
    },
  },
  smoothed: {
    size: [1100, 720],
    part: '.stage',
    recipe: {
      tables: sample('stars'),
      views: [{ ...GALACTIC, params: { frame: 'galactic', nside: 64, smooth: 5 } }],
      layout: { main: { full: 'map' } },
    },
  },
};
