import type { Platform } from '../../../workers/engine';
import { sourcesOf, testEngine } from '../../../workers/testing/engine';
import { loadWriter } from '../../formats/writers';
import type { Analysis, Target } from '../../job/job';
import { newSheet, preparationOf, type SheetInput } from '../../recipe/sheet';
import type { Batch } from '../../table/batch';
import { writeBatches } from '../../testing/files';
import { analysis as info } from '../info';
import { analysis as table } from '../table';

/** CSV text, or a batch that is read from an Arrow file; either perhaps under a recipe. */
export type Given = string | Batch | [content: string | Batch, SheetInput];

const PRINTED: Target = { format: 'csv', verbatim: true, isPiped: true };

/** Opens tables called a, b, c and so on, and gives short ways to run an analysis of all of them. */
export async function openTables(tables: Given[], platform: Partial<Platform> = {}) {
  const engine = testEngine(platform);
  const subjects = [];
  for (const [at, given] of tables.entries()) {
    const [content, sheet = {}] = Array.isArray(given) ? given : [given];
    const name = 'abcdef'[at];
    const files =
      typeof content === 'string'
        ? { [`${name}.csv`]: content }
        : { [`${name}.arrow`]: await writeBatches(await loadWriter('arrow'), [content]) };
    const [opened] = await engine.open(sourcesOf(files), newSheet(sheet).read);
    subjects.push({ table: opened, preparation: preparationOf(newSheet(sheet)) });
  }
  const [first, other, ...further] = subjects;

  async function save(
    subject: typeof first,
    analysis: Analysis<any, any>,
    params: object,
    target: Target,
  ) {
    const sink = (parts: any) => engine.store.save(`saved.${target.format}`, parts);
    const { result: source, notices } = await engine.save(subject, analysis, params, target, sink, {
      other,
      further,
    });
    const text = new TextDecoder().decode(await engine.store.open(source).read(0, source.size));
    return {
      source,
      lines: text.trimEnd().split('\n'),
      said: notices.map(({ message }) => message).join('\n'),
    };
  }

  return {
    run: <Result>(analysis: Analysis<any, Result>, params: object = {}) =>
      engine.run(first, analysis, params, { other, further }),
    /** The lines that the command would print, and its notices. */
    print: (analysis: Analysis<any, any>, params: object = {}) =>
      save(first, analysis, params, PRINTED),
    /** Saves the result and opens that file. */
    async reopen(analysis: Analysis<any, any>, params: object, format: Target['format'] = 'arrow') {
      const { source } = await save(first, analysis, params, { format });
      const [saved] = await engine.open([source], {});
      const subject = { table: saved, preparation: preparationOf(newSheet()) };
      return {
        ...(await engine.run(subject, info, {})).result,
        print: async (given: object = {}) => (await save(subject, table, given, PRINTED)).lines,
      };
    },
  };
}
