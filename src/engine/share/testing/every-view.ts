import type { SheetInput } from '../../recipe/sheet';

const row = (i: number) =>
  [
    ...[`star ${i}`, (i * 137.5) % 360, ((i * 29) % 161) - 80, (i % 20) / 2, 'abc'[i % 3]],
    ...[`2020-01-${10 + (i % 20)}T00:00:00`, 0.8 + (i % 7) / 10, 0.7 + (i % 5) / 5, 'abc'[i % 2]],
  ].join();

/** Forty made-up stars, with the columns that every analysis needs, and a few nebulae near some. */
export const STARS = `pl_name,ra,dec,mag,kind,seen,pl_rade,pl_insol,next
${Array.from({ length: 40 }, (_, i) => row(i)).join('\n')}
`;
export const NEBULAE = { 'nebulae.csv': 'name,ra,dec,mag\nOwl,0,-80.0001,1\nCat,137.5,-51,4\n' };

/** A recipe with two tables, a subset, a selection, a layout, a lesson and a view of every kind. */
export const EVERY_VIEW = {
  title: 'Every view',
  origin: { kind: 'files', name: 'stars' },
  steps: [
    { kind: 'derive', name: 'flux', expression: '10 ^ (-0.4 * mag)' },
    { kind: 'range', column: 'mag', min: 0, max: 8, from: 'hist' },
  ],
  subsets: [{ name: 'Bright', expression: 'mag < 3', colour: '#d55e00' }],
  views: [
    { id: 'map', kind: 'map', look: { projection: 'hammer' }, layers: [{ table: 'nebulae' }] },
    {
      id: 'plot',
      kind: 'scatter',
      params: { x: 'dec', y: 'mag' },
      look: { xFlip: true, label: 'pl_name' },
    },
    { id: 'hist', kind: 'hist', params: { column: 'mag', bins: 5 }, look: { logCounts: true } },
    { id: 'rows', kind: 'rows' },
    { id: 'group', kind: 'group', params: { by: ['kind'] } },
    { id: 'stats', kind: 'stats', params: { select: ['mag'] } },
    { id: 'esi', kind: 'esi' },
    { id: 'match', kind: 'match', with: 'nebulae' },
    { id: 'grid', kind: 'grid', params: { size: 90 } },
    { id: 'tomography', kind: 'tomography', params: { column: 'mag', shells: 2, nside: 1 } },
    { id: 'partition', kind: 'partition' },
    { id: 'graph', kind: 'graph', params: { from: 'kind', to: 'next' } },
    { id: 'words', kind: 'words', params: { column: 'kind' } },
  ],
  layout: {
    columns: [
      { size: 2, tiles: [{ view: 'map' }, { view: 'rows' }] },
      { tiles: [{ view: 'plot' }] },
    ],
    panel: 'esi',
  },
  others: [{ id: 'nebulae', origin: { kind: 'files', name: 'nebulae' } }],
  lesson: [{ title: 'Look', text: 'Where are the bright stars?', subsets: [], layout: {} }],
} satisfies SheetInput;
