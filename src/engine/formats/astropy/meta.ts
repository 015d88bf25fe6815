/** A table's `meta`, where astropy keeps the keywords of the file that the table came from. */
import type { Keywords } from '../fits/header';
import { yearOf } from './mixins';
import { type Mapping, mappingOf, textIn } from './nodes';

/** A value may be bare, a pair with its comment, a `Time` or, from an IPAC table, under `value`. */
export function keywordsOfMeta(meta: Mapping): Keywords {
  const keywords: Keywords = { values: new Map(), remarks: new Map() };
  for (const [key, node] of Object.entries({ ...mappingOf(meta.keywords), ...meta })) {
    const [first, remark] = [node].flat();
    const value = textIn(first) ?? textIn(mappingOf(first).value) ?? yearOf(first);
    if (value !== undefined) keywords.values.set(key.toUpperCase(), value);
    if (typeof remark === 'string') keywords.remarks.set(key.toUpperCase(), remark);
  }
  return keywords;
}
