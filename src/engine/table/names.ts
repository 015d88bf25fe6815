import { InputError } from '../errors';
import { countText, type Notice } from '../notice';
import type { Field } from './field';

/** Gives empty and repeated names a name of their own, with a notice of each change. */
export function uniqueNames(names: readonly string[]): { names: string[]; notices: Notice[] } {
  const taken = new Set(names);
  const seen = new Set<string>();
  const changes: string[] = [];
  const unique = names.map((name, index) => {
    if (name !== '' && !seen.has(name)) {
      seen.add(name);
      return name;
    }
    const stem = name || `col${index + 1}`;
    let fresh = stem;
    for (let copy = 2; taken.has(fresh); copy++) fresh = `${stem}_${copy}`;
    taken.add(fresh);
    changes.push(`column ${index + 1} is called "${fresh}"`);
    return fresh;
  });
  const more = changes.length > 5 ? `, and ${countText(changes.length - 5)} more` : '';
  const message = `Some column names are empty or repeated: ${changes.slice(0, 5).join(', ')}${more}.`;
  return { names: unique, notices: changes.length > 0 ? [{ message }] : [] };
}

/** The field of exactly that name or, failing that, the only one that differs just in case. */
export function findField(fields: readonly Field[], name: string): Field | undefined {
  const exact = fields.find((field) => field.name === name);
  if (exact) return exact;
  const alike = fields.filter((field) => field.name.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(above[j] + (a[i] === b[j] ? 0 : 1), above[j + 1] + 1, row[j] + 1));
    }
    above = row;
  }
  return above[b.length];
}

/** The known name that `name` is most likely a misspelling of. */
export function closestName(known: readonly string[], name: string): string | undefined {
  const typed = name.slice(0, 100).toLowerCase();
  const [best] = known
    .map((one) => ({ one, distance: editDistance(one.slice(0, 100).toLowerCase(), typed) }))
    .sort((a, b) => a.distance - b.distance);
  return best && best.distance <= Math.max(1, typed.length / 3) ? best.one : undefined;
}

/** Like `findField`, but an unknown name is an error that suggests a known one. */
export function requireField(fields: readonly Field[], name: string): Field {
  const field = findField(fields, name);
  if (field) return field;
  const names = fields.map((one) => one.name);
  const closest = closestName(names, name);
  const some = names.slice(0, 12).join(', ') + (names.length > 12 ? ', …' : '');
  throw new InputError({
    cause: `There is no column "${name}".`,
    remedy: closest ? `Did you mean "${closest}"?` : `Use one of: ${some}.`,
  });
}
