import { InputError } from '../../errors';

export interface Aggregate<Name extends string> {
  name: Name;
  /** A column's name or an expression. */
  value: string;
}

/** Splits text such as `mean(z)` into its function, one of `names`, and what is inside. */
export function parseAggregate<Name extends string>(
  text: string,
  names: readonly Name[],
  otherwise: readonly string[] = [],
): Aggregate<Name> {
  const [, typed = '', value] = /^\s*(\w+)\s*\((.+)\)\s*$/s.exec(text) ?? [];
  const name = names.find((known) => known === typed.toLowerCase());
  if (name) return { name, value: value.trim() };
  const forms = [...otherwise, ...names.map((known) => `${known}(COLUMN)`)];
  throw new InputError({
    cause: `"${text}" is not a value that can be computed here.`,
    remedy: `Use one of: ${forms.join(', ')}.`,
  });
}
