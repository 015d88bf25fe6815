import { statSync } from 'node:fs';
import { withPage } from '../browser.ts';
import { checkMap, type Counts } from '../job.ts';
import { withMemory } from '../memory.ts';
import { loadInPage, savedMap, skysiftPage } from '../page.ts';
import { skysiftCommand } from '../peers/native.ts';
import { medianOf, printTable, repeat, verdict } from '../report.ts';
import { catalog, type Settings } from '../setup.ts';

/** Eleven times, since ten times 10 million rows of FITS stay just under 4 GiB. */
const TIMES = 11;

export async function large({ rows, runs }: Settings): Promise<void> {
  const narrow = await catalog('narrow', rows);
  const repeated = await catalog('repeated', TIMES, narrow);
  const table: string[][] = [];
  for (const ending of ['fits', 'csv']) {
    const file = `${repeated}.${ending}`;
    const small = await repeat(runs, () => skysiftPage(`${narrow}.${ending}`));
    await skysiftCommand(file);
    const { result, samplesMb } = await withPage(async (page, origin) => {
      const measured = await withMemory(() => loadInPage(page, origin, file));
      checkMap(`Skysift on ${file}`, await savedMap(page), small[0].counts as Counts, TIMES);
      return measured;
    });
    const perRow = result.seconds / TIMES / medianOf(small.map((run) => run.seconds));
    const [halfway, peak] = [samplesMb.slice(0, samplesMb.length / 2), samplesMb].map((some) =>
      Math.max(...some),
    );
    table.push([
      `${ending}, ${(statSync(file).size / 2 ** 30).toFixed(2)} GiB`,
      result.seconds.toFixed(1),
      result.firstMapSeconds.toFixed(2),
      `${perRow.toFixed(2)}×, ${verdict(perRow <= 1.3)}`,
      halfway.toFixed(0),
      `${peak.toFixed(0)}, ${verdict(peak < 2000)}`,
    ]);
  }
  const header = [
    'File',
    'Seconds',
    'First map, s',
    'Time per row (1.3×)',
    'MB by halfway',
    'Peak MB (2,000)',
  ];
  printTable(`${(rows * TIMES) / 1e6} million rows in the tab`, header, table);
}
