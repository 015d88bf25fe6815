import { logColumns } from '../../../engine/recipe/observation-log';
import { type Field, isFloat, isInteger, isNumeric } from '../../../engine/table/field';
import type { Description } from '../../workspace/state/store';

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

/** Aggregates to offer, the most useful first. */
export function likelyAggregates({ fields, position }: Description): string[] {
  const others = fields.filter(({ name }) => name !== position?.lon && name !== position?.lat);
  const { exposure } = logColumns(fields);
  return [
    ...(exposure && isNumeric(exposure.type) ? [`sum(${exposure.name})`] : []),
    ...others.filter(({ type }) => isFloat(type)).map(({ name }) => `mean(${name})`),
    ...fields.filter(isComparable).map(({ name }) => `distinct(${name})`),
  ];
}
