import { describe, expect, test } from 'vitest';
import { jobFrom, recipePart } from '../../workers/testing/spark';
import { recipeSchema } from '../recipe/recipe';
import { sheetOf } from '../recipe/sheet';
import { LIBRARY } from './library';

const FILES: Record<string, Record<string, string>> = {
  stars: { 'stars.csv': 'id,ra,dec,mag,pmra,pmdec\n1,10.5,20.5,1.5,3,4\n2,200.25,-30.5,2.5,5,6\n' },
  sources: { 'sources.tsv': 'glon\tglat\tmag\tflux\n10.5\t20.5\t3\t7\n250.5\t-20.5\t4\t8\n' },
  notes: { 'notes.csv': 'id,note\n1,near\nnone yet,far\n' },
};

function jobOf(tables: object, ...views: object[]) {
  return jobFrom(sheetOf(recipeSchema.parse({ skysift: 2, tables, views })), (id) => FILES[id]);
}

const result = (analysis: string, params: object, ...of: string[]) => ({
  origin: { kind: 'result', analysis, params, of },
});
const hist = (column: string) => ({ id: 'hist', kind: 'hist', params: { column } });

describe('a job of two tables', () => {
  const match = { id: 'match', kind: 'match', with: 'sources' };

  test('reads, places and filters each in its own way', async () => {
    const steps = [{ kind: 'where', expression: 'flux > 7', from: 'match' }];
    const { python, inputs } = await jobOf({ stars: {}, sources: { steps } }, match);
    expect(inputs).toEqual(['stars', 'sources']);
    expect(python).toContain(
      'read_delimited(job.table("sources"), DIALECT_2, COLUMNS_2), position_2)',
    );
    expect(python).toContain('position_2)\n    # flux > 7\n    rows.keep(col("flux") > 7)');
    expect(python).toContain('rotated_sky(rows, "icrs", TO_ICRS_2)');
  });

  test('knows the columns of its result, and defines every helper that it calls', async () => {
    const { python, results } = await jobOf({ stars: {}, sources: {} }, match);
    expect(results.get('match')?.fields?.slice(-3)).toMatchObject([
      { name: 'mag_2' },
      { name: 'flux' },
      { name: 'separation', unit: 'arcsec' },
    ]);
    const missing = LIBRARY.flatMap(({ definitions }) => definitions).filter(
      ({ name, code }) => new RegExp(`[^\\w.]${name}\\(`).test(python) && !python.includes(code),
    );
    expect(missing).toEqual([]);
    expect(python).not.toMatch(/udf|\.rdd\b|toPandas|crossJoin/i);
  });

  test('says how text is joined to integers', async () => {
    const join = { id: 'join', kind: 'join', params: { on: ['id'] }, with: 'notes' };
    const { python, notices } = await jobOf({ stars: {}, notes: {} }, join);
    expect(python).toContain('KeyPart("id", "text", "int64")');
    expect(notices.map(({ message }) => message).join()).toContain('spells the same number');
  });

  test('moves the second to the epoch of the first', async () => {
    const tables = { sources: { position: { toEpoch: 2030, usualEpoch: 2016 } }, stars: {} };
    const { python } = await jobOf(tables, { ...match, with: 'stars' });
    expect(recipePart(python)).toMatch(
      /F\.lit\(2016\.0\),\s+2030\.0.*moved\(rows, sky, proper_motion_2\(\)\)/s,
    );
  });
});

describe('a table that is a result', () => {
  test('is made in the job, with only the columns that are used later', async () => {
    const tables = {
      joined: result('join', { on: ['id'] }, 'pairs', 'notes'),
      pairs: result('match', {}, 'stars', 'sources'),
      ...{ stars: {}, sources: {}, notes: {} },
    };
    const { python, inputs } = await jobOf(tables, hist('mag_2'));
    expect(inputs.toSorted()).toEqual(['notes', 'sources', 'stars']);
    expect(inputs[0]).toBe('stars');
    expect(python).toContain('columns: dict[str, str] = {"mag_2": "mag"}');
    expect(python).not.toMatch(/Cell\("(flux|note|pmra)"/);
  });

  test('of an analysis that Spark lacks is refused by name', async () => {
    const tables = { both: result('stack', {}, 'stars', 'notes'), stars: {}, notes: {} };
    await expect(jobOf(tables, hist('mag'))).rejects.toThrow('which is the result of "stack"');
  });
});
