import { MAX_SUBSETS, type Subset } from '../../../engine/recipe/subsets';
import type { Doc } from '../state/store';
import type { SubsetWords } from './messages';

type Named = Pick<Doc, 'table' | 'sheet'>;

/** Why a new subset, or the subset `own`, cannot have this name. */
export function nameRefusal(
  name: string,
  { table, sheet }: Named,
  words: SubsetWords,
  own?: Subset,
): string | undefined {
  if (name === '') return words.noName;
  if (!own && sheet.subsets.length >= MAX_SUBSETS) return words.tooMany(MAX_SUBSETS);
  const clashes = (other: { name: string }): boolean =>
    other.name.toLowerCase() === name.toLowerCase();
  const subset = sheet.subsets.find((other) => other.name !== own?.name && clashes(other));
  if (subset) return words.subsetHasName(subset.name);
  const added = sheet.steps.filter((step) => step.kind === 'derive');
  const column = [...table.fields, ...added].find(clashes);
  return column && words.columnHasName(column.name);
}

/** The first free name of the form "Subset 1". */
export function freshName({ table, sheet }: Named, words: SubsetWords): string {
  const added = sheet.steps.filter((step) => step.kind === 'derive');
  const all = [...table.fields, ...added, ...sheet.subsets];
  const taken = new Set(all.map(({ name }) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    if (!taken.has(words.numbered(number).toLowerCase())) return words.numbered(number);
  }
}
