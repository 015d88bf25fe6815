import type { Field } from '../../../../engine/table/field';

const FROM = /^(origin|from|source|src)([_ ]?(airport|city|station|node|code|id))?$/i;
const TO = /^(destination|dest|dst|to|target)([_ ]?(airport|city|station|node|code|id))?$/i;
const TARGET = /^(object|target([_ ]?name)?)$/i;

const named = (fields: Field[], pattern: RegExp): string | undefined =>
  fields.find(({ name, type }) => type !== 'list' && pattern.test(name))?.name;

/** The columns that are plainly the two ends of an edge. */
export function plainEnds(fields: Field[]): { from: string; to: string } | undefined {
  const [from, to] = [named(fields, FROM), named(fields, TO)];
  return from && to ? { from, to } : undefined;
}

/** The edges to start with: two plain ends, or else a log's way from target to target. */
export function likelyEdges(
  fields: Field[],
): { from: string; to?: string; consecutive?: boolean } | null {
  const target = named(fields, TARGET);
  return plainEnds(fields) ?? (target ? { from: target, consecutive: true } : null);
}
