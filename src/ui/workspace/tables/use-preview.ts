import { useEffect, useState } from 'react';
import type { Source } from '../../../engine/bytes';
import { messageOf } from '../../../engine/errors';
import type { ReadOptions } from '../../../engine/formats/read-options';
import type { TableLayout } from '../../../engine/intake/layout';
import { probeOf } from '../../../engine/job/probe';
import type { Notice } from '../../../engine/notice';
import { newSheet, preparationOf } from '../../../engine/recipe/sheet';
import { readableTextsOf } from '../../../engine/table/cell-text';
import type { Field } from '../../../engine/table/field';
import { rowRange, take } from '../../../engine/table/reshape';
import { engine } from '../state/engine';

const PREVIEW_ROWS = 8;

export interface Preview {
  layout: TableLayout;
  fields: Field[];
  /** The first cells of each column. */
  columns: (string | null)[][];
  notices: Notice[];
}

async function previewOf(
  sources: Source[],
  read: ReadOptions,
  signal: AbortSignal,
): Promise<Preview> {
  const [table] = await engine.open(sources, read);
  try {
    const subject = { table, preparation: preparationOf(newSheet({ position: null })) };
    const { result, notices } = await engine.withJob(
      subject,
      { kind: 'preview' },
      { signal },
      async (job) => {
        const sample = await probeOf(job).sample(job.fields.map(({ name }) => name));
        const columns = sample.map((column) =>
          readableTextsOf(take(column, rowRange(0, Math.min(PREVIEW_ROWS, column.length)))),
        );
        return { fields: job.fields, columns };
      },
    );
    return { ...result, notices, layout: table.layout };
  } finally {
    engine.close(table);
  }
}

/** The first rows of the sources as these options read them. */
export function usePreview(
  sources: Source[],
  read: ReadOptions,
): { preview?: Preview; error?: string; current: boolean } {
  const [state, setState] = useState<{ read?: ReadOptions; preview?: Preview; error?: string }>({});
  useEffect(() => {
    const control = new AbortController();
    previewOf(sources, read, control.signal).then(
      (preview) => control.signal.aborted || setState({ read, preview }),
      (error: unknown) => control.signal.aborted || setState({ read, error: messageOf(error) }),
    );
    return () => control.abort();
  }, [sources, read]);
  return { ...state, current: state.read === read };
}
