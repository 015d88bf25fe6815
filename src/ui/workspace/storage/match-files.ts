interface Named {
  name: string;
}

const rootOf = ({ name }: Named): string => name.split('/')[0];
const belowRoot = ({ name }: Named): string => name.slice(name.indexOf('/') + 1);
const baseName = ({ name }: Named): string => name.slice(name.lastIndexOf('/') + 1);

/**
 * Those of the given files that stand for a table's own, each with the name that it has in the
 * workspace. Their folder may have been renamed, or left out. A file in it that `others` lack is
 * new, and belongs to them too.
 */
export function matchFiles<Given extends Named>(
  own: readonly Named[],
  given: readonly Given[],
  others: readonly Named[],
): { name: string; given: Given }[] {
  for (const nameOf of [({ name }: Named) => name, belowRoot, baseName]) {
    const byName = new Map(given.map((one) => [nameOf(one), one]));
    const isClear = byName.size === given.length && new Set(own.map(nameOf)).size === own.length;
    const matched = own.flatMap((one) => {
      const match = byName.get(nameOf(one));
      return match ? [{ name: one.name, given: match }] : [];
    });
    if (matched.length === 0 || !isClear) continue;
    const [root, givenRoot] = [rootOf(matched[0]), rootOf(matched[0].given)];
    if (!matched[0].name.includes('/') || !matched[0].given.name.includes('/')) return matched;
    const known = new Set([...own, ...others].map(({ name }) => name));
    const taken = new Set(matched.map((one) => one.given));
    const added = given
      .filter((one) => !taken.has(one) && one.name.startsWith(`${givenRoot}/`))
      .map((one) => ({ name: `${root}/${belowRoot(one)}`, given: one }));
    return [...matched, ...added.filter(({ name }) => !known.has(name))];
  }
  return [];
}
