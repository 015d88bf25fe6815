import { InputError } from '../../engine/errors';
import type { Sheet } from '../../engine/recipe/sheet';
import type { Table } from '../../workers/table';
import { describe } from '../workspace/state/doc';
import { engine } from '../workspace/state/engine';
import { refusalOf } from './refusal';

function misfit(
  { problem }: InputError,
  table: Table,
  file?: string,
  part = 'This recipe',
): InputError {
  return new InputError({
    file,
    cause: `${part} does not fit ${table.name}. ${problem.cause}`,
    remedy: `${problem.remedy} Nothing was changed.`,
  });
}

/**
 * Refuses a recipe whose steps or position the table lacks. One from a `file` was saved to be
 * run, so each of its analyses must suit the table too; a link may well hold one that never did.
 */
export async function requireFit(table: Table, sheet: Sheet, file?: string): Promise<void> {
  await describe(table, sheet).catch((error: unknown) => {
    throw error instanceof InputError && !error.problem.file ? misfit(error, table, file) : error;
  });
  for (const spec of file ? sheet.views : []) {
    const refusal = await refusalOf(engine, { table, sheet }, spec);
    if (refusal) throw misfit(refusal, table, file, `The analysis "${spec.id}" of this recipe`);
  }
}
