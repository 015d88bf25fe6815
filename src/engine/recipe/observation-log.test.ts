import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as funnel } from '../analyses/funnel';
import { analysis as table } from '../analyses/table';
import { simulationFile } from '../samples';
import {
  findObservationLog,
  fitRules,
  type ObservationLog,
  observationSteps,
} from './observation-log';

async function throughPipeline(
  files: Parameters<typeof openTable>[0],
  fraction?: number,
  chunkBytes?: number,
) {
  const { fields } = (await openTable(files)).tables[0];
  const log = findObservationLog(fields) as ObservationLog;
  const { rules, leftOut } = await fitRules(
    log,
    async (steps) => (await (await openTable(files, { steps })).run(funnel)).result,
  );
  const steps = observationSteps(
    log,
    fields.map(({ name }) => name),
    undefined,
    rules,
  );
  if (fraction) steps.push({ kind: 'sample', fraction });
  const { run, csv } = await openTable(files, { steps }, { chunkBytes });
  const rows = (await csv(table)).trimEnd().split('\n');
  return { leftOut, kept: (await run(funnel)).result, rows: rows.map((row) => row.split(',')) };
}

test('an archive export keeps its clean science frames, in galactic coordinates', async () => {
  const { kept, rows } =
    await throughPipeline(`OBJECT,RA,DEC,Instrument,Category,Type,TPL START,Exptime
Sgr A*,17:45:40.04,-29:00:28.1,NACO,SCIENCE,OBJECT,2010-01-01T00:00:00,30.5
flat,17:45:40.04,-29:00:28.1,NACO,CALIB,FLAT,2010-01-01T00:00:00,1
sky,17:45:40.04,-29:00:28.1,NACO,SCIENCE,SKY,2010-01-01T00:00:00,1
lost,,,NACO,SCIENCE,OBJECT,2010-01-01T00:00:00,1
undated,17:45:40.04,-29:00:28.1,NACO,SCIENCE,OBJECT,,1
`);
  expect(kept).toEqual([5, 4, 3, 3, 1, 1, 1, 1]);
  expect(rows[0]).toEqual(['glon', 'glat', 'Instrument', 'Exptime', 'start_unix']);
  expect(Number(rows[1][0])).toBeCloseTo(359.9443, 3);
  expect(Number(rows[1][1])).toBeCloseTo(-0.0462, 3);
  expect(rows[1].slice(2)).toEqual(['NACO', '30.5', '1262304000']);
});

test("an instrument form's export gets its instrument and time from the dataset id", async () => {
  const { rows } = await throughPipeline(
    'RA,DEC,glon,DP.ID,DPR.CATG,DPR.TYPE\n10.5,-5.5,x,UVES.2010-01-01T00:00:01.500,SCIENCE,OBJECT\n',
  );
  expect(rows[0]).toEqual(['glon_2', 'glat', 'instrument', 'start_unix']);
  expect(rows[1].slice(2)).toEqual(['UVES', '1262304001.5']);
});

const HEADER = 'RA,DEC,Instrument,Category,Type,TPL START,MJD-OBS\n';
const frame = (category: string, type: string, times = '2010-01-01T00:00:00,55197.5'): string =>
  `17:45:40.04,-29:00:28.1,AMBER,${category},"${type}",${times}\n`;

test('a rule that would keep nothing is left out, and the others still apply', async () => {
  const { kept, leftOut } = await throughPipeline(
    HEADER + frame('SCIENCE', 'FRNSRC,BASE12') + frame('CALIB', 'OBJECT'),
  );
  expect(leftOut).toEqual(['object']);
  expect(kept.at(-1)).toBe(1);
});

test('where the usual spelling keeps nothing, another case or a list of types will do', async () => {
  const { kept, leftOut } = await throughPipeline(
    HEADER + ['OBJECT,DUAL', 'SKY,DUAL', 'NOOBJECT'].map((type) => frame('Science', type)).join(''),
  );
  expect(leftOut).toEqual([]);
  expect(kept.slice(0, 3)).toEqual([3, 3, 1]);
});

test('an empty template start gives way to the MJD, and no time at all to no rule', async () => {
  const dated = await throughPipeline(HEADER + frame('SCIENCE', 'OBJECT', ',55197.5'));
  expect(dated.rows[1].at(-1)).toBe('1262347200');
  const undated = await throughPipeline(HEADER + frame('SCIENCE', 'OBJECT', ','));
  expect(undated.leftOut).toEqual(['time']);
  expect(undated.rows.map((row) => row.at(-1))).toEqual(['Instrument', 'AMBER']);
});

test('the sample of a simulated log does not depend on the chunks', async () => {
  const { name, text } = simulationFile('observations', 2000);
  const [whole, cut] = [
    await throughPipeline({ [name]: text }, 0.25),
    await throughPipeline({ [name]: text }, 0.25, 50_000),
  ];
  expect(cut).toEqual(whole);
  const [before, after] = whole.kept.slice(-2);
  expect(after / before).toBeCloseTo(0.25, 1);
});

test('a catalog that merely has a category is no log', async () => {
  const { fields } = (await openTable('ra,dec,category,type\n1,2,star,G\n')).tables[0];
  expect(findObservationLog(fields)).toBeNull();
});
