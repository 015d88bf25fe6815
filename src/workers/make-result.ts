import type { Source, Stream } from '../engine/bytes';
import { InputError } from '../engine/errors';
import { loadAnalysis } from '../engine/job/analyses';
import { type InputTable, originName, type ResultOrigin } from '../engine/recipe/origins';
import { preparationOf } from '../engine/recipe/sheet';
import type { Engine, JobOptions } from './engine';
import type { Subject } from './prepare';
import { Table } from './table';

export interface MadeTable {
  table: Table;
  /** The temporary file that holds its rows. */
  source: Source;
}

export interface MakeOptions extends Pick<JobOptions, 'signal' | 'onProgress' | 'onRefusal'> {
  /** The rows of an input, which may be a result in its turn. */
  tableOf(input: InputTable): Promise<Table>;
}

/** Runs the analysis that a table comes from, and opens what it gives. */
export async function makeResult(
  engine: Engine,
  origin: ResultOrigin,
  { tableOf, ...options }: MakeOptions,
): Promise<MadeTable> {
  const [name, analysis] = [originName(origin), await loadAnalysis(origin.analysis)];
  const subjects: Subject[] = [];
  for (const input of origin.of)
    subjects.push({ table: await tableOf(input), preparation: preparationOf(input) });
  const [first, other, ...further] = subjects;
  const sink = (bytes: Stream): Promise<Source> => engine.store.save('result.arrow', bytes);
  const { result: source, notices } = await engine
    .save(first, analysis, origin.params, { format: 'arrow' }, sink, { ...options, other, further })
    .catch((error: unknown) => {
      if (!(error instanceof InputError) || error.problem.file) throw error;
      throw new InputError({ ...error.problem, file: name });
    });
  const [{ layout }] = await engine.open([source], {}, options);
  // A choice that a notice offers would be about an input, and not about this table.
  const said = notices.map(({ message }) => ({ message }));
  return { source, table: new Table({ ...layout, name, notices: [...said, ...layout.notices] }) };
}
