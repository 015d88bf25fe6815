import { couldBeDegrees, type PositionRange, type Probe } from '../position/sample';
import { concatBatches, type PackedBatch, packBatch, takeRows, unpackBatch } from '../table/batch';
import { rowRange } from '../table/reshape';
import type { Job } from './job';
import { definePass } from './pass';

const SAMPLE_ROWS = 2000;

const headPass = definePass<readonly string[], PackedBatch>({
  id: 'sample the first rows',
  reads: (values) => ({ values }),
  partial(rows, values) {
    const first = rowRange(0, Math.min(SAMPLE_ROWS, rows.count));
    return packBatch(rows.only(rows.selection?.slice(0, first.length) ?? first).batch(values));
  },
});

const rangePass = definePass<[string, string], PositionRange>({
  id: 'check the range of the position',
  reads: (values) => ({ values }),
  partial(rows, [lon, lat]) {
    const [lons, lats] = [rows.numbers(lon), rows.numbers(lat)];
    const seen = nothingSeen();
    for (let row = 0; row < rows.count; row++) {
      if (!couldBeDegrees(lons[row], lats[row])) continue;
      seen.count++;
      if (lons[row] < seen.lonMin) seen.lonMin = lons[row];
      if (lons[row] > seen.lonMax) seen.lonMax = lons[row];
      if (lats[row] < seen.latMin) seen.latMin = lats[row];
      if (lats[row] > seen.latMax) seen.latMax = lats[row];
    }
    return seen;
  },
});

function nothingSeen(): PositionRange {
  return { count: 0, lonMin: Infinity, lonMax: -Infinity, latMin: Infinity, latMax: -Infinity };
}

/** Lets detection look at a table's values while reading as little of it as will do. */
export function probeOf(job: Job): Probe {
  return {
    async sample(names) {
      const batches = [];
      let rows = 0;
      for await (const batch of job.scan(headPass, names, { ahead: 1 })) {
        batches.push(unpackBatch(batch));
        if ((rows += batch.rows) >= SAMPLE_ROWS) break;
      }
      return takeRows(concatBatches(batches), rowRange(0, Math.min(rows, SAMPLE_ROWS))).columns;
    },
    async range(lon, lat, enough) {
      const seen = nothingSeen();
      // The first chunk nearly always decides, so it is tried alone before all workers start.
      for (const options of [{ chunks: [0] }, {}]) {
        Object.assign(seen, nothingSeen());
        for await (const part of job.scan(rangePass, [lon, lat], options)) {
          seen.count += part.count;
          seen.lonMin = Math.min(seen.lonMin, part.lonMin);
          seen.lonMax = Math.max(seen.lonMax, part.lonMax);
          seen.latMin = Math.min(seen.latMin, part.latMin);
          seen.latMax = Math.max(seen.latMax, part.latMax);
          if (enough(seen)) return seen;
        }
      }
      return seen;
    },
  };
}
