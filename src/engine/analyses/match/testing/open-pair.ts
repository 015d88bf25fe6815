import type { Platform } from '../../../../workers/engine';
import { openTable, sourcesOf } from '../../../../workers/testing/engine';
import { newSheet, preparationOf, type SheetInput } from '../../../recipe/sheet';
import { analysis, summarize, writeMatches } from '../../match';

/** Two CSV tables, or one, under the same sheet, and ways to match them. */
export async function openPair(
  a: string,
  b: string | null,
  sheet: SheetInput = {},
  platform: Partial<Platform> = {},
  limits: Parameters<typeof summarize>[2] = {},
) {
  const first = await openTable(a, sheet, platform);
  const [table] = b === null ? [] : await first.engine.open(sourcesOf({ 'b.csv': b }), {});
  const options = { other: table && { table, preparation: preparationOf(newSheet(sheet)) } };
  const match: typeof analysis = {
    ...analysis,
    run: (job, given) => summarize(job, given, limits),
    save: (job, given, target) => writeMatches(job, given, target, limits),
  };
  return {
    events: first.engine.events,
    run: (params: object) => first.run(match, params, options),
    rows: async (params: object) =>
      (await first.csv(match, params, options))
        .trimEnd()
        .split('\n')
        .map((row) => row.split(',')),
  };
}
