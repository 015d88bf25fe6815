import { sum } from 'd3-array';
import { tiledViews } from '../recipe/layout';
import { recipeOf } from '../recipe/sheet';
import { positionColumns } from '../table/position';
import { loadViewKind } from '../views/shared/kinds';
import { linkFragment } from './link';
import { valuesIn } from './packed';
import type { Results, StoredResult } from './results';

/** Every browser opens a link this long, and mail and most chat programs carry it. */
export const MAX_LINK_CHARS = 32_000;
/** More than this are not worth the time that it takes to find that they do not fit. */
const MAX_TRIED_VALUES = 200_000;

export interface FittedLink {
  fragment: string;
  /** What it holds, perhaps none. */
  results: StoredResult[];
  /** The ids of the views that have less detail than they were given with. */
  coarser: string[];
}

interface Form {
  result: StoredResult;
  isCoarser: boolean;
}

/** The forms that a result may take in a link, the fullest first. */
async function formsOf(given: StoredResult): Promise<Form[]> {
  const { spec, data, table } = given;
  if (data === undefined) return [{ result: given, isCoarser: false }];
  const all = [...((await loadViewKind(spec.kind))?.forLink?.(data) ?? [data])];
  const forms = all.map((one, at) => ({ result: { spec, data: one }, isCoarser: at > 0 }));
  return table ? [{ result: { spec, table, data: all[0] }, isCoarser: false }, ...forms] : forms;
}

/** Without the rows, and without the columns that the recipe does not name. */
function inBrief({ firstRows: _, fields, ...all }: Results): Results {
  const named = JSON.stringify([
    recipeOf(all.sheet),
    all.position && positionColumns(all.position),
  ]);
  const isNamed = (name: string): boolean => named.includes(JSON.stringify(name).slice(1, -1));
  const kept = fields?.filter(({ name }) => isNamed(name));
  return { ...all, fields: kept?.map(({ description: _, ...field }) => field) };
}

/**
 * A link with as many of these checked results as fit, the tiles first. Each goes in at its
 * smallest, and what room is then left makes them fuller.
 */
export async function fitLink(given: Results, mostChars = MAX_LINK_CHARS): Promise<FittedLink> {
  const all = inBrief(given);
  const { results, sheet } = all;
  const tiles = tiledViews(sheet.layout);
  const rank = ({ spec: { id } }: StoredResult): number =>
    tiles.includes(id) ? 0 : id === sheet.layout.panel ? 1 : 2;
  const ranked = results.toSorted((a, b) => rank(a) - rank(b));
  const forms = await Promise.all(ranked.map(formsOf));
  let held = new Map<StoredResult, Form>();
  let fragment = await linkFragment(sheet);
  const inOrder = (some: typeof held): StoredResult[] =>
    results.flatMap((result) => some.get(result)?.result ?? []);
  async function tryWith(result: StoredResult, form: Form | undefined): Promise<void> {
    const more = form && new Map(held).set(result, form);
    if (!more || sum(more.values(), valuesIn) > MAX_TRIED_VALUES) return;
    const longer = await linkFragment({ ...all, results: inOrder(more) });
    if (longer.length <= mostChars) [held, fragment] = [more, longer];
  }
  for (let step = 1; forms.some(({ length }) => length >= step); step++) {
    for (const [at, result] of ranked.entries())
      if (step === 1 || held.has(result)) await tryWith(result, forms[at].at(-step));
  }
  const coarser = [...held.values()].filter(({ isCoarser }) => isCoarser);
  return { fragment, results: inOrder(held), coarser: coarser.map(({ result }) => result.spec.id) };
}
