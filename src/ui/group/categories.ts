import { type Field, isInteger } from '../../engine/table/field';
import type { Description } from '../state/store';

const CATEGORY_NAMES = [
  /instrum/i,
  /method|class|categ|type|kind/i,
  /filter|band|survey|origin|constel/i,
];

export const isComparable = ({ type }: Field): boolean => type !== 'list';

/** The column most likely to have a few values that are worth telling apart. */
export function likelyCategory({ fields, position }: Description): Field | undefined {
  const discrete = fields.filter(
    ({ name, type }) =>
      (type === 'text' || type === 'bool' || isInteger(type)) &&
      name !== position?.lon &&
      name !== position?.lat,
  );
  const named = CATEGORY_NAMES.flatMap((pattern) =>
    discrete.filter(({ name }) => pattern.test(name)),
  );
  const plain = discrete.filter(({ name }) => !/(^|_)id$|name/i.test(name));
  return (
    named.find(({ type }) => type === 'text') ??
    plain.find(({ type }) => type === 'text') ??
    plain[0]
  );
}
