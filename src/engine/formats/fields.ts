/** What several readers need in order to describe their columns. */
import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { countText, type Notice } from '../notice';
import type { Declared } from '../table/declared';
import type { Field } from '../table/field';

export type Labels = Pick<Field, 'unit' | 'ucd' | 'description'>;

/** What a file's metadata say of a column. `record` is Skysift's own, not yet checked. */
export type ColumnMetadata = Labels & Declared & { record?: string };

const LABEL_KEYS = ['unit', 'ucd', 'description'] as const;

/** The labels for which `valueOf` has some text. */
export function labelsFrom(valueOf: (key: keyof Labels) => unknown): Labels {
  const labels: Labels = {};
  for (const key of LABEL_KEYS) {
    const value = valueOf(key);
    if (typeof value === 'string' && value.trim()) labels[key] = value.trim();
  }
  return labels;
}

/** The first few names, quoted, for a notice. */
export function someNames(names: Iterable<string>): string {
  const all = [...new Set(names)].map((name) => `"${name}"`);
  return (
    all.slice(0, 5).join(', ') + (all.length > 5 ? ` and ${countText(all.length - 5)} more` : '')
  );
}

export function checkColumnCount(file: string, count: number): void {
  if (count > 0 && count <= LIMITS.columns) return;
  const most = countText(LIMITS.columns);
  throw new InputError({
    file,
    cause: count ? `It has more than the limit of ${most} columns.` : 'It has no columns to read.',
    remedy: count ? 'Save only the columns that you need.' : 'Choose a file with a table in it.',
  });
}

export function splitNotice(names: string[]): Notice {
  return {
    message: `Nested columns are split into their parts, with dotted names: ${someNames(names)}.`,
  };
}
