import type { Job } from '../../job/job';
import { definePass, type Reads, type Rows } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import type { Batch } from '../../table/batch';
import { floatColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { findField, uniqueNames } from '../../table/names';

/** Which columns to give for each row. */
export interface Output {
  values: string[];
  /** Adds the position in this frame as two more columns. */
  frame?: Frame;
  fields: Field[];
}

const SKY_FIELDS = (frame: Frame): Field[] =>
  (['lon', 'lat'] as const).map((axis) => ({
    name: `sky_${axis}`,
    type: 'float64',
    unit: 'deg',
    description: `${axis === 'lon' ? 'Longitude' : 'Latitude'}, ${frame}`,
    sky: { axis, system: { frame } },
  }));

/** The columns that a frame adds, and that no column of the table could be mistaken for. */
export function skyOnlyFields(job: Job, frame?: Frame): Field[] {
  return frame ? SKY_FIELDS(frame).filter(({ name }) => !findField(job.fields, name)) : [];
}

export function outputOf(job: Job, select: readonly string[] | undefined, frame?: Frame): Output {
  const sky = skyOnlyFields(job, frame);
  const values =
    select?.filter((value) => !findField(sky, value)) ?? job.fields.map(({ name }) => name);
  const own = values.map((value) => job.field(value));
  const added = frame ? SKY_FIELDS(frame) : [];
  // The added columns come first here so that they, not older ones, keep their promised names.
  const { names, notices } = uniqueNames([...added, ...own].map((field) => field.name));
  if (notices.length > 0) {
    job.notice({ message: 'Some output columns had the same name; the repeats got a number.' });
  }
  const renamed = own.map((field, index) => ({ ...field, name: names[added.length + index] }));
  return { values, frame, fields: [...renamed, ...added] };
}

export function outputReads({ values, frame }: Output): Reads {
  return { values, sky: frame !== undefined };
}

export function outputBatch(rows: Rows, { values, frame, fields }: Output): Batch {
  const { columns } = rows.batch(values);
  const sky = frame && rows.sky(frame);
  const added = (sky ? [sky.lonDeg, sky.latDeg] : []).map((degrees) =>
    floatColumn(
      degrees.slice(),
      Uint8Array.from(degrees, (one) => Number(!Number.isNaN(one))),
    ),
  );
  return { fields, columns: [...columns, ...added], rows: rows.count };
}

export const outputPass = definePass<Output, Batch>({
  id: 'select columns',
  reads: outputReads,
  partial: outputBatch,
});
