import { describe, expect, test } from 'vitest';
import { writeSparkJob } from '../../workers/spark-job';
import { openTable } from '../../workers/testing/engine';
import { analysis as graph } from '../analyses/graph';
import { analysis as partition } from '../analyses/partition';
import { analysis as table } from '../analyses/table';
import { compile } from '../expression/compile';
import { evaluate } from '../expression/evaluate';
import { scopeOf } from '../expression/testing/scope';
import { loadWriter } from '../formats/writers';
import { withoutConvertedRanges } from '../intake/common-time';
import { newSheet } from '../recipe/sheet';
import { writeBatches } from '../testing/files';
import { batchOf } from './batch';
import { textsOf } from './cell-text';
import type { Cell, Field } from './field';

const declared = (time: Field['time'], type: Field['type'] = 'float64'): Field => ({
  name: 't',
  type,
  time,
});
const CHANDRA = declared({ originMjd: 50_814, unitSeconds: 1, system: 'TT' });
const GPS = declared({ originMjd: 44_244, unitSeconds: 1, system: 'GPS' }, 'int32');
const MJD_UTC = declared({ originMjd: 0, unitSeconds: 86_400 });
const IN_TT = { system: 'TT' } as const;
const micros = (iso: string) => BigInt(Date.parse(`${iso}Z`)) * 1000n;

const fileOf = async (...columns: [Field, Cell[]][]) =>
  writeBatches(await loadWriter('arrow'), [batchOf(columns)]);
const messages = ({ notices }: { notices: { message: string }[] }) =>
  notices.map(({ message }) => message).join('\n');

describe('expressions', () => {
  function shown(text: string, field: Field, value: Cell) {
    const batch = batchOf([[field, [value, null]]]);
    const [first, missing] = textsOf(evaluate(compile(text, batch.fields), scopeOf(batch)));
    expect(missing).toBeNull();
    return first;
  }

  // The dates are astropy's.
  test.each<[Field, Cell, string]>([
    [CHANDRA, 6e8, '2017-01-05T10:38:50.816'],
    [GPS, 1.2e9, '2018-01-14T21:19:42'],
    [declared({ originMjd: 51_910, unitSeconds: 1 }), 6e8, '2020-01-06T10:39:55'],
    [declared({ originMjd: 40_587, unitSeconds: 1 }), 1.5e9, '2017-07-14T02:40:00'],
    [declared({ originMjd: 51_910, unitSeconds: 86_400 }), 7305, '2021-01-01T00:00:00'],
    [
      declared({ originMjd: -2_400_000.5, unitSeconds: 86_400, system: 'TDB' }),
      2_459_020.5,
      '2020-06-19T23:58:50.816',
    ],
    [declared(IN_TT, 'text'), '2020-06-20T00:00:00', '2020-06-19T23:58:50.816'],
    [declared(IN_TT, 'timestamp'), micros('2020-06-20T00:00'), '2020-06-19T23:58:50.816'],
  ])('timestamp(t) of %j at %s is %s', (field, value, utc) => {
    const seconds = Number(shown('unix(timestamp(t))', field, value));
    expect(seconds).toBeCloseTo(Date.parse(`${utc}Z`) / 1000, 2.9);
  });

  test.each([
    ['date(t)', '2017-01-05'],
    ['minute(t)', '38'],
    ["t > '2017-01-05 10:38:50'", 'true'],
    ["t between '2017-01-05 10:38:51' and '2018-01-01'", 'false'],
    ['t > 5e8', 'true'],
    ['t + 1', '600000001'],
    ['year(from_unix(t))', '1989'],
  ])('a count serves as a time and as a number: %s is %s', (text, expected) => {
    expect(shown(text, CHANDRA, 6e8)).toBe(expected);
  });

  test('from_mjd honours the system of a column, and leaves a plain number alone', () => {
    expect(shown('date(from_mjd(t))', declared(IN_TT), 59_020)).toBe('2020-06-19');
    expect(shown('date(from_mjd(t + 0))', declared(IN_TT), 59_020)).toBe('2020-06-20');
  });

  test('numbers with no origin are not a time', () => {
    expect(() => compile('year(t)', [declared(IN_TT)])).toThrow(/is a number.*from_mjd/);
  });
});

describe('weeks', () => {
  /** Monday 18 January 2016 began at this count in TT, and 68.184 s later in UTC. */
  const MONDAY = (57_405 - 50_814) * 86_400;

  async function weeks(params: object, ...columns: [Field, Cell[]][]) {
    const { run, csv } = await openTable({ 'a.arrow': await fileOf(...columns) });
    const all = { by: 'week', ...params };
    const rows = (await csv(partition, all)).trim().split('\n').slice(1);
    return { rows, said: messages(await run(partition, all)) };
  }

  test('follow the declared column, in UTC, and say so', async () => {
    const other: [Field, Cell[]] = [{ name: 'obs_start', type: 'timestamp' }, [0n, 0n]];
    const { rows, said } = await weeks({}, other, [CHANDRA, [MONDAY + 68, MONDAY + 69]]);
    expect(rows).toEqual(['2016,1,1', '2016,2,1']);
    expect(said).toMatch(/"t" is read as seconds since MJD 50814 in TT.*converted to UTC/);
  });

  test("follow the user's scale in place of the declared origin", async () => {
    const { rows, said } = await weeks({ scale: 'unix' }, [CHANDRA, [MONDAY]]);
    expect(rows).toEqual(['1988,2,1']);
    expect(said).toMatch(/read as Unix seconds\. Its file declares seconds since/);
  });

  test.each<[Field['type'], Cell, string]>([
    ['float64', 57_405, '2016,1,1'],
    ['text', '2016-01-18 00:01', '2016,1,1'],
    ['timestamp', micros('2016-01-18T00:01'), '2016,1,1'],
    ['date', micros('2016-01-18T00:00'), '2016,2,1'],
  ])('honour a system with no origin, for %s', async (type, value, row) => {
    expect((await weeks({}, [declared(IN_TT, type), [value]])).rows).toEqual([row]);
  });
});

describe('files that count time in different ways', () => {
  async function joined(...parts: [Field, Cell[]][]) {
    const files = parts.map(async (part, at) => [`${at}.arrow`, await fileOf(part)]);
    const opened = await openTable(Object.fromEntries(await Promise.all(files)));
    const cells = (await opened.csv(table)).split('\n').slice(1, -1);
    return { ...opened, cells, said: messages(opened.subject.table.layout) };
  }
  const NEXT_DAY = declared({ ...CHANDRA.time, originMjd: 50_815 }, 'int32');

  test('are brought to the clock of the first, with a notice', async () => {
    const { cells, said, subject } = await joined(
      [{ ...CHANDRA, type: 'int32', unit: 's' }, [5]],
      [NEXT_DAY, [5]],
      [GPS, [1.2e9]],
      [{ ...MJD_UTC, unit: 'd' }, [57_405]],
    );
    const gps = 1.2e9 - (50_814 - 44_244) * 86_400 + 51.184;
    const expected = [5, 86_405, gps, (57_405 - 50_814) * 86_400 + 68.184];
    expect(cells.map(Number)).toEqual(expected.map((value) => expect.closeTo(value, 5)));
    expect(subject.table.fields).toEqual([{ ...CHANDRA, unit: 's' }]);
    expect(said).toMatch(
      /^Column "t" has seconds since MJD 50814 .* 50815 .*1.arrow.*converted.*$/,
    );
  });

  test('are left as they are where they agree', async () => {
    const { cells, said, subject } = await joined([GPS, [1]], [GPS, [2]]);
    expect([cells, said, subject.table.fields]).toEqual([['1', '2'], '', [GPS]]);
  });

  test('have their timestamps in one system', async () => {
    const noon = [micros('2020-01-01T12:00')];
    const { cells } = await joined(
      [declared({ system: 'UTC' }, 'timestamp'), noon],
      [declared({ system: 'TAI' }, 'timestamp'), noon],
    );
    expect(cells[1]).toMatch(/^2020-01-01.11:59:23/);
  });

  test('are named when one states no origin', async () => {
    const { cells, said } = await joined([declared(undefined), [1]], [CHANDRA, [2]]);
    expect(cells).toEqual(['1', '2']);
    expect(said).toMatch(/no stated origin or system in 0.arrow.*could not be converted/);
  });

  test('are not ruled out by the bounds of their own numbers', () => {
    const id: Field = { name: 'id', type: 'int32' };
    const range = { min: 0, max: 9 };
    const chunks = [{ part: 0, bytes: 1, ranges: { 0: range, 1: range } }];
    const [{ ranges }] = withoutConvertedRanges({ chunks, fields: [NEXT_DAY, id] }, [id, CHANDRA]);
    expect(ranges).toEqual({ 1: range });
  });

  test('are refused by name for Spark', async () => {
    const { engine, subject } = await joined([CHANDRA, [5]], [NEXT_DAY, [5]]);
    subject.table.layout.format = 'Parquet';
    const sheet = newSheet({
      views: [{ id: 'w', kind: 'partition', params: { by: 'week' } }],
    });
    await expect(writeSparkJob(engine, sheet, async () => subject)).rejects.toThrow(
      /1.arrow: The Spark job cannot read the column "t"/,
    );
  });

  test('put triangles in their true order, with times that keep the origin', async () => {
    const edge = (time: Field, value: number, a: string, b: string) =>
      fileOf(
        [{ name: 'a', type: 'text' }, [a]],
        [{ name: 'b', type: 'text' }, [b]],
        [time, [value]],
      );
    const { run } = await openTable({
      '0.arrow': await edge(CHANDRA, 10, 'x', 'y'),
      '1.arrow': await edge(CHANDRA, 20, 'y', 'z'),
      '2.arrow': await edge(NEXT_DAY, 15, 'z', 'x'),
    });
    const { result } = await run(graph, { from: 'a', to: 'b', triangles: true, time: 't' });
    const { fields, columns } = result.triangles!.list;
    expect(columns.flatMap(textsOf)).toEqual(['x', 'y', 'z', '10', '20', '86415']);
    expect(fields[5].time).toEqual(CHANDRA.time);
  });
});
