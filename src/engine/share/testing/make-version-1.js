// Wrote the files in ../fixtures/version-1/, from docs/sharing.md and with none of Skysift's code.
// They stand for what users hold, so they never change: a new version gets a new folder.
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';

const save = (name, text) =>
  writeFileSync(new URL(`../fixtures/version-1/${name}`, import.meta.url), text);
const link = (value) => `#view=1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;

const map = { id: 'map', kind: 'map', params: { nside: 2, frame: 'galactic', order: 'ring' } };
const hist = { id: 'chart-1', kind: 'hist', params: { column: 'mag', bins: 2 } };
const recipe = {
  skysift: 1,
  title: 'Bright stars',
  origin: { kind: 'files', name: 'stars' },
  read: { separator: ',' },
  position: { lon: 'ra', lat: 'dec', frame: 'icrs', unit: 'deg' },
  steps: [
    { kind: 'derive', name: 'flux', expression: '10 ^ (-0.4 * mag)' },
    { kind: 'range', column: 'mag', min: 0, max: 6, from: 'chart-1' },
  ],
  seed: 7,
  analyses: [map, hist],
  view: {
    sky: { projection: 'hammer' },
    panel: 'charts',
    panels: { 'chart-1': { logCounts: true } },
  },
  lesson: [{ title: 'Look', text: 'Where are the bright stars?' }],
};
const mapColumns = [
  { name: 'pixel', type: 'int64', steps: true, cells: [0, 4, 43] },
  { name: 'value', type: 'float64', description: 'count', cells: [1, 2, 3] },
];
const histColumns = [
  { name: 'low', type: 'float64', cells: [0, 3] },
  { name: 'high', type: 'float64', cells: [3, 6] },
  { name: 'count', type: 'int64', cells: [2, 4] },
];
const withMap = {
  skysiftResults: 1,
  recipe,
  table: 'stars',
  rows: 6,
  results: [{ spec: map, table: { rows: 3, columns: mapColumns } }],
};
const page = {
  ...withMap,
  times: [],
  results: [...withMap.results, { spec: hist, table: { rows: 2, columns: histColumns } }],
  firstRows: {
    rows: 6,
    columns: [{ name: 'id', type: 'int64', cells: ['9007199254740993', null] }],
  },
};

save('recipe.json', JSON.stringify(recipe, null, 2));
save('link.txt', link({ ...recipe, origin: { kind: 'sample', id: 'stars' } }));
save('link-with-map.txt', link(withMap));
save(
  'page.html',
  `<!doctype html>\n<script type="application/json" id="skysift-results">${JSON.stringify(page)}</script>`,
);
save(
  'result-metadata.json',
  JSON.stringify({ version: 1, recipe, analysis: 'map', table: 'stars', rows: 6 }),
);
