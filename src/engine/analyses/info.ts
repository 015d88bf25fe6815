import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { defineFold } from '../job/pass';
import type { Frame } from '../sky/frame-names';
import type { Field } from '../table/field';
import type { Position } from '../table/position';
import { nativeFrame } from '../sky/system-names';
import { offSkyNotice } from './shared/off-sky';

export interface TableInfo {
  rows: number;
  fields: Field[];
  /** `rows` are those that have a position. */
  position: (Position & { rows: number }) | null;
}

const placedPass = defineFold<Frame | null, { rows: number; placed: number }>({
  id: 'count rows and positions',
  reads: (frame) => ({ sky: frame !== null }),
  partial(rows, frame, sofar = { rows: 0, placed: 0 }) {
    for (const latDeg of frame ? rows.sky(frame).latDeg : [])
      if (!Number.isNaN(latDeg)) sofar.placed++;
    return { ...sofar, rows: sofar.rows + rows.count };
  },
  merge: (a, b) => ({ rows: a.rows + b.rows, placed: a.placed + b.placed }),
  anyOrder: () => true,
});

export const analysis = defineAnalysis({
  kind: 'info',
  summary: 'rows, columns, position and notices, as JSON',
  params: z.strictObject({}),
  async run(job: Job<TableInfo>): Promise<TableInfo> {
    const { fields, position } = job;
    await job.settle({ values: fields.map((field) => field.name) });
    const { rows, placed } = await job.fold(placedPass, position && nativeFrame(position));
    if (position && placed < rows) job.notice(offSkyNotice(rows - placed));
    return { rows, fields, position: position && { ...position, rows: placed } };
  },
});
