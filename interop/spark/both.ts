import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParseRows } from 'd3';
import { expect } from 'vitest';
import { skysift } from '../skysift';

export type Analyses = Record<string, [kind: string, params: object]>;

/** There to catch a hang. One start of Spark serves a whole recipe. */
export const PATIENCE_MS = 900_000;

/** Spark makes -0 into 0 when it groups, so -0 is compared as a float. */
const isWhole = (text: string) => /^-?\d+$/.test(text) && text !== '-0';

/** Whole numbers and text must be the same, and floats must agree to 1e-9. */
export function expectSameTable(found: string, wanted: string) {
  const [ours, theirs] = [found, wanted].map((text) => csvParseRows(text));
  expect(ours[0]).toEqual(theirs[0]);
  const differences = theirs.flatMap((row, at) =>
    row.flatMap((cell, column) => {
      const other = ours[at]?.[column] ?? 'no row';
      const name = theirs[0][column];
      const isFloat = !(isWhole(cell) && isWhole(other)) || /^(mean|stddev)/.test(name);
      const near = Math.abs(+cell - +other) <= 1e-9 * Math.max(1, Math.abs(+cell));
      const same = cell === other || (isFloat && cell !== '' && other !== '' && near);
      return same ? [] : [`${name} of ${row[0]}: ${other} on Spark, ${cell} here`];
    }),
  );
  expect(differences.filter((_, at) => at < 40)).toEqual([]);
  expect(ours.length).toBe(theirs.length);
}

function filesUnder(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

interface Given {
  analyses: Analyses;
  steps?: object[];
  position?: object;
  subsets?: object[];
}

/** Version 1, so that both engines are seen to read it, unless there are subsets. */
function recipeOf({ analyses, ...table }: Given): object {
  const specs = Object.entries(analyses).map(([id, [kind, params]]) => ({ id, kind, params }));
  if (!table.subsets) return { skysift: 1, ...table, analyses: specs };
  const views = [{ id: 'rows', kind: 'rows' }, ...specs];
  return { skysift: 2, tables: { main: table }, views };
}

/** Runs one recipe on both engines. `args` are for Spark alone. */
export async function runRecipe(stem: string, given: object, inputs: string[], args: string[]) {
  const [recipe, local, spark] = ['json', 'local', 'spark'].map((ending) => `${stem}-${ending}`);
  writeFileSync(recipe, JSON.stringify(given));
  const here = await skysift('run', recipe, ...inputs, '-o', local);
  const there = await skysift('run', recipe, ...inputs, '-o', spark, '--engine', 'spark', ...args);
  const text = (folder: string, path: string) => readFileSync(join(folder, path), 'utf8');
  const notices = (stderr: string) => stderr.match(/^notice: .*/gm)?.sort() ?? [];
  return {
    local,
    spark,
    notices: { local: notices(here.stderr), spark: notices(there.stderr) },
    expectSame(id: string) {
      expect(csvParseRows(text(local, `${id}.csv`)).length).toBeGreaterThan(1);
      expectSameTable(text(spark, `${id}.csv`), text(local, `${id}.csv`));
    },
    /** The same files and index, and the same rows when Skysift opens the folder again. */
    async expectSameFolder(id: string) {
      const folders = [spark, local].map((folder) => join(folder, id));
      const indexOf = (folder: string) =>
        JSON.parse(text(folder, '_partitions.json'), (key, value) => {
          if (key !== 'bytes') return /_m(in|ax)$/.test(key) ? value.toFixed(9) : value;
        });
      expect(filesUnder(folders[0])).toEqual(filesUnder(folders[1]));
      expect(indexOf(folders[0])).toEqual(indexOf(folders[1]));
      for (const path of filesUnder(folders[1]).filter((one) => /properties|_info/.test(one))) {
        expect(text(folders[0], path)).toBe(text(folders[1], path));
      }
      const [found, wanted] = await Promise.all(folders.map((one) => skysift('table', one)));
      expectSameTable(found.stdout, wanted.stdout);
    },
  };
}

export function runBoth(stem: string, input: string, given: Given, ...args: string[]) {
  return runRecipe(stem, recipeOf(given), [input], args);
}

export type Both = Awaited<ReturnType<typeof runBoth>>;
