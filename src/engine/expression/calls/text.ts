import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { countText } from '../../notice';
import type { Cell } from '../../table/field';
import { mapCells } from '../vectors';
import { toTexts } from './conversions';
import type { Implementation } from './implementation';

type Count = number | bigint;

function perRow<Cells extends Cell[]>(compute: (cells: Cells) => Cell): Implementation {
  return (args, type) => mapCells(args, type, compute);
}

/** Counts from 1, or back from the end when negative. There is nothing at 0. */
function nth<Item>(items: Item[], n: Count): Item | undefined {
  const place = Math.trunc(Number(n));
  return items[place < 0 ? items.length + place : place - 1];
}

function substr([text, start, length = Infinity]: [string, Count] | [string, Count, Count]): Cell {
  const characters = Array.from(text);
  const place = Math.trunc(Number(start));
  const from = place < 0 ? characters.length + place : Math.max(0, place - 1);
  const to = from + Math.trunc(Number(length));
  return characters.slice(Math.max(0, from), Math.max(0, to)).join('');
}

function trim([text]: [string]): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end).replace(/^ +/, '');
}

function split(text: string, separator: string): string[] {
  return separator === '' ? [text] : text.split(separator);
}

function replace([text, part, replacement]: [string, string, string]): string {
  const pieces = split(text, part);
  // Each replace inside another multiplies the length, so a short expression could fill memory.
  if ((pieces.length - 1) * replacement.length <= LIMITS.lineBytes) return pieces.join(replacement);
  throw new InputError({
    cause: `replace would make a text of more than ${countText(LIMITS.lineBytes)} characters.`,
    remedy: 'Use a shorter replacement.',
  });
}

export const TEXT: Record<string, Implementation> = {
  lower: perRow(([text]: [string]) => text.toLowerCase()),
  upper: perRow(([text]: [string]) => text.toUpperCase()),
  trim: perRow(trim),
  length: perRow(([value]: [string | Cell[]]) => [...value].length),
  substr: perRow(substr),
  concat: (args, type) => mapCells(args.map(toTexts), type, (texts) => texts.join('')),
  contains: perRow(([text, part]: [string, string]) => text.includes(part)),
  starts_with: perRow(([text, part]: [string, string]) => text.startsWith(part)),
  ends_with: perRow(([text, part]: [string, string]) => text.endsWith(part)),
  replace: perRow(replace),
  split_part: perRow(
    ([text, separator, n]: [string, string, Count]) => nth(split(text, separator), n) ?? '',
  ),
  item: perRow(([list, n]: [Cell[], Count]) => nth(list, n) ?? null),
};
