import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Files, openTable } from '../../workers/testing/engine';
import { InputError } from '../errors';
import { newSheet } from '../recipe/sheet';
import { parseRecipe } from './recipe-file';
import { linkFragment, MAX_INFLATED_BYTES, parseLink } from './link';
import { openViews } from './open-views';
import { pageData, pageHtml } from './page';
import { parsePayload } from './payload';
import { readResultFiles } from './read-result-files';
import { recognise } from './recognise';
import { type Results } from './results';
import { EVERY_VIEW } from './testing/every-view';
import { storedPictures } from './testing/scenes';
import { resultParquet } from './testing/result-parquet';

const fixture = (name: string, version = 1) =>
  readFileSync(new URL(`fixtures/version-${version}/${name}`, import.meta.url), 'utf8');
const linkOf = (text: string) => `#view=1.${deflateSync(text).toString('base64url')}`;
const openPage = (html: string) =>
  parsePayload(pageData(html, 'a.html'), 'a.html') as Promise<Results>;

async function openResults(files: Files) {
  const { engine, tables } = await openTable(files);
  return readResultFiles(
    tables.map(({ layout }) => layout),
    engine.store,
  );
}

const LABEL = JSON.parse(fixture('result-metadata.json'));
const MAP_COLUMNS = { pixel: [47n, 0n, 4n], value: [3, 1, 2] };
// RING pixels 0, 4 and 47 of nside 2 are NESTED 3, 2 and 44.
const MAP = {
  order: 1,
  frame: 'galactic',
  label: 'count',
  pixels: Float64Array.of(2, 3, 44),
  values: Float64Array.of(2, 1, 3),
};

const mapIn = async (results: Results) => ((await openViews(results))[0].data as any)?.map;

describe('version 1 keeps opening', () => {
  const { skysift: _, analyses, view: __, ...table } = JSON.parse(fixture('recipe.json'));
  const sheet = {
    ...table,
    views: [
      { ...analyses[0], look: { projection: 'hammer' } },
      { ...analyses[1], look: { logCounts: true } },
    ],
    layout: { panel: 'charts' },
  };

  test('a recipe', async () => {
    expect(await parseRecipe(fixture('recipe.json'), 'recipe.json')).toMatchObject(sheet);
  });

  test('a link, with its lesson', async () => {
    const origin = { kind: 'sample', id: 'stars' };
    expect(await parseLink(fixture('link.txt'))).toMatchObject({ ...sheet, origin });
  });

  test('a link with a map', async () => {
    expect(await mapIn((await parseLink(fixture('link-with-map.txt'))) as Results)).toEqual(MAP);
  });

  test('a saved page', async () => {
    const page = await openPage(fixture('page.html'));
    expect(await mapIn(page)).toEqual(MAP);
    expect(page.results[1].table!.columns[2].cells).toEqual([2, 4]);
    expect(page.firstRows?.columns[0].cells).toEqual(['9007199254740993', null]);
    expect(Object.keys(await storedPictures(page))).toEqual(['map', 'chart-1']);
  });

  test('a result file', async () => {
    const stored = await openResults({
      'map.parquet': resultParquet(fixture('result-metadata.json'), MAP_COLUMNS),
    });
    expect(stored).toMatchObject({ table: 'stars', rows: 6 });
    expect(await mapIn(stored)).toEqual(MAP);
  });

  test.each(['map', 'hist', 'esi'])('the %s that Spark wrote', async (name) => {
    const bytes = readFileSync(new URL(`../spark/fixtures/${name}.parquet`, import.meta.url));
    const stored = await openResults({ 'a.parquet': new Uint8Array(bytes) });
    expect(Object.values(await storedPictures(stored))).toEqual([expect.stringContaining('<text')]);
  });
});

describe('version 2 keeps opening', () => {
  const sheet = newSheet(EVERY_VIEW);
  const drawn = EVERY_VIEW.views.map(({ id }) => id).filter((id) => id !== 'stats');

  test('a recipe, and a link to it', async () => {
    expect(await parseRecipe(fixture('recipe.json', 2), 'recipe.json')).toEqual(sheet);
    expect(await parseLink(fixture('link.txt', 2))).toEqual(sheet);
  });

  test.each([
    ['a link with results', () => parseLink(fixture('link-with-results.txt', 2))],
    ['a saved page', () => openPage(fixture('page.html', 2))],
  ])('%s, with every kind of view', async (_, open) => {
    const stored = (await open()) as Results;
    expect(stored).toMatchObject({ sheet, rows: 34, subsetRows: [12] });
    // Without their tables, which would stand in for data that are no longer understood.
    const results = stored.results.map(({ spec, data }) => ({ spec, data }));
    const pictures = await storedPictures({ ...stored, results });
    expect(Object.keys(pictures)).toEqual(drawn);
    for (const id of ['map', 'plot', 'hist']) expect(pictures[id], id).toContain('>Bright');
    expect(pictures.map).toContain('>nebulae<');
    expect(pictures.rows).toContain('>star 3<');
  });

  test('a result file', async () => {
    const columns = { kind: ['a', 'b'], count: [12n, 11n] };
    const stored = await openResults({
      'group.parquet': resultParquet(fixture('result-metadata.json', 2), columns),
    });
    expect(stored).toMatchObject({ sheet, table: 'stars', rows: 34 });
    expect((await storedPictures(stored)).group).toContain('>12<');
  });
});

describe('a link', () => {
  test('gives back any title, even with the full stop of a sentence after it', async () => {
    const recipe = await parseRecipe(fixture('recipe.json'), 'recipe.json');
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (title) => {
        const fragment = await linkFragment({ ...recipe, title });
        expect(await parseLink(`${fragment}).`)).toEqual({ ...recipe, title });
      }),
      { numRuns: 20 },
    );
  });

  test('that is cut or altered is refused, never misread', async () => {
    const whole = fixture('link-with-map.txt');
    const meant = await parseLink(whole);
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.boolean(), async (at, cut) => {
        const changed = whole.slice(0, at) + (cut ? '' : `A${whole.slice(at + 1)}`);
        const outcome = await parseLink(changed).catch((error) => error);
        if (!(outcome instanceof InputError)) expect(outcome).toEqual(meant);
      }),
    );
  });

  test.each([
    ['of a later version', '#view=2.AAAA', /version 2.*Update Skysift/],
    ['with later results', linkOf('{"skysiftResults":3}'), /version 3/],
    ['that inflates without end', linkOf(' '.repeat(MAX_INFLATED_BYTES + 1)), /more than 8 MiB/],
    ['that holds no recipe', linkOf('null'), /Invalid/],
    [
      'to a script',
      linkOf('{"skysift":1,"origin":{"kind":"url","url":"javascript:x()"}}'),
      /origin\.url/,
    ],
    [
      'with an unknown analysis',
      linkOf('{"skysift":1,"analyses":[{"id":"a","kind":"constructor"}]}'),
      /no analysis/,
    ],
    [
      'nested without end',
      linkOf(`{"skysift":1,"view":{"panels":{"a":{"b":${'['.repeat(1e5)}${']'.repeat(1e5)}}}}}`),
      /too deeply/,
    ],
  ])('%s is refused', async (_, fragment, message) => {
    await expect(parseLink(fragment)).rejects.toThrow(message);
  });
});

describe('a saved page', () => {
  const viewer = { script: 'run()', scriptHash: 'a', style: '', styleHash: 'b' };

  test('keeps markup in its data and its title as text', async () => {
    const markup = '</script></title><!--<script>alert(1)</script> $& \u2028';
    const stored = await openPage(fixture('page.html'));
    const given = {
      ...stored,
      skysiftResults: 2 as const,
      table: markup,
      sheet: { ...stored.sheet, title: markup },
    };
    const html = pageHtml(given, viewer);
    expect(html.match(/<\/?(script|title)|<!--/g)).toHaveLength(6);
    expect(await recognise(new Blob([html]))).toBe('page');
    expect(await openPage(html)).toEqual(given);
  });

  test('is refused when it is cut short, or its columns differ in length', async () => {
    expect(() => pageData(fixture('page.html').slice(0, 200), 'a.html')).toThrow(
      /a\.html.*cut short/,
    );
    await expect(openPage(fixture('page.html').replace('[1,2,3]', '[1,2]'))).rejects.toThrow(
      /one length/,
    );
  });
});

test.each([
  ['\uFEFF{ "skysift": 1, broken', 'recipe'],
  ['{"analyses": [], "skysift": 1}', 'recipe'],
  ['{"ra": 1, "skysift": 1}\n{"ra": 2, "skysift": 1}\n', undefined],
  ['{"skysiftSimulation": 1}', undefined],
  ['<?xml version="1.0"?><VOTABLE/>', undefined],
  ['skysift,ra\n1,2\n', undefined],
])('%j is known by its content as %s', async (text, kind) => {
  expect(await recognise(new Blob([text]))).toBe(kind);
});

describe('result files', () => {
  const hist = { low: [0, 3], high: [3, 6], count: [2n, 4n] };

  test('of one job open together, and are not credited to the sample that the recipe was made on', async () => {
    const recipe = { ...LABEL.recipe, origin: { kind: 'sample', id: 'stars' } };
    const stored = await openResults({
      'out/chart-1.parquet': resultParquet({ ...LABEL, recipe, analysis: 'chart-1' }, hist),
      'out/map.parquet': resultParquet({ ...LABEL, recipe }, MAP_COLUMNS),
    });
    expect(stored.results.map(({ spec }) => spec.kind)).toEqual(['hist', 'map']);
    expect(stored.sheet.origin).toEqual({ kind: 'files', name: 'stars' });
  });

  test.each([
    [{ ...LABEL, table: 'galaxies' }, /b\.parquet.*another table/],
    [{ ...LABEL, analysis: 'gone' }, /b\.parquet.*no analysis "gone"/],
    [{ ...LABEL, version: 3 }, /b\.parquet.*version 3/],
    ['{"version":', /b\.parquet.*damaged/],
  ])('that do not belong are refused by name (%#)', async (label, message) => {
    const files = {
      'a.parquet': resultParquet(LABEL, MAP_COLUMNS),
      'b.parquet': resultParquet(label, hist),
    };
    await expect(openResults(files)).rejects.toThrow(message);
  });

  test.each([[[0n, 48n]], [[-1n, 0n]], [[5n, 5n]]])(
    'with the pixels %s are not drawn',
    async (pixel) => {
      const stored = await openResults({
        'a.parquet': resultParquet(LABEL, { pixel, value: [1, 2] }),
      });
      expect(await openViews(stored)).toMatchObject([{ data: undefined, isUndrawn: true }]);
    },
  );
});
