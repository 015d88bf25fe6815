/** Parsed YAML, in which every scalar is text and anything may be missing. */

export type Mapping = Record<string, unknown>;

/** A mapping, or an ordered one: a list of mappings with one key each. Empty for anything else. */
export function mappingOf(node: unknown): Mapping {
  const isMapping = (one: unknown): one is Mapping => typeof one === 'object' && one !== null;
  if (Array.isArray(node))
    return Object.fromEntries(node.filter(isMapping).flatMap(Object.entries));
  return isMapping(node) ? node : {};
}

export function textIn(node: unknown): string | undefined {
  return typeof node === 'string' ? node : undefined;
}
