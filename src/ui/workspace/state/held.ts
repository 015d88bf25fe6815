/** The files behind the open tables, known by the origin that a recipe gives them. */
import type { Source } from '../../../engine/bytes';
import {
  isFetchable,
  isSameOrigin,
  type Origin,
  originsBehind,
  type OutsideOrigin,
} from '../../../engine/recipe/origins';
import { labelOf, originOfFile } from '../../../engine/recipe/origins/files';
import type { Sheet } from '../../../engine/recipe/sheet';
import { type Doc, type Held, useStore } from './store';

/** The files of a table. For a result they are those of its inputs, even if these have been closed. */
export function heldBy({ sheet: { origin }, sources, inputs = [], stored }: Doc): Held[] {
  if (stored || !origin) return [];
  return origin.kind === 'result' ? inputs : [{ origin, sources }];
}

/** Looks among `given` first, and then behind the open tables, from the newest. */
export function heldFor(origin: Origin, given: readonly Held[] = []): Held | undefined {
  const open = useStore.getState().docs.flatMap(heldBy).reverse();
  return [...given, ...open].find((held) => isSameOrigin(held.origin, origin));
}

/** Those of a table's files, or of its inputs' files, that are at hand. */
export function heldBehind(origin: Origin, given?: readonly Held[]): Held[] {
  return originsBehind(origin).flatMap((one) => heldFor(one, given) ?? []);
}

/** The files that only the user can hand over, and without which a table cannot be opened. */
export function missingFor(origin: Origin | undefined, given?: readonly Held[]): OutsideOrigin[] {
  return originsBehind(origin).filter((one) => !heldFor(one, given) && !isFetchable(one));
}

/** A file that came in a link has no date, and is the same only as itself. */
const versionOf = (one: Source): unknown =>
  one.kind === 'blob' && ((one.blob as Partial<File>).lastModified ?? one.blob);

const isSameFile = (a: Source, b: Source): boolean =>
  a.name === b.name && a.size === b.size && versionOf(a) === versionOf(b);

/** The origin of a table from these files. It gets a label if other files, open or `taken`, have its name. */
export function filesOrigin(
  name: string,
  sources: Source[],
  wanted?: Origin,
  taken: readonly Held[] = [],
): OutsideOrigin {
  function isFree(origin: Origin): boolean {
    const known = heldFor(origin, taken)?.sources ?? sources;
    return (
      known.length === sources.length && known.every((one, at) => isSameFile(one, sources[at]))
    );
  }
  const file = sources[0].name.split('/')[0];
  let origin: OutsideOrigin =
    wanted?.kind === 'files' && wanted.name === name ? wanted : { kind: 'files', name };
  const isNamesake = heldFor(origin, taken)?.sources[0].name.split('/')[0] === file;
  for (let number = isNamesake ? 2 : 1; !isFree(origin); number++)
    origin = { kind: 'files', name, label: labelOf(file, number) };
  return origin;
}

/**
 * A recipe and the files that came for it, with new origins for those of the files that differ from
 * the open ones of their name. One origin thus never stands for two files.
 */
export function apartFromOpen(sheet: Sheet, given: Held[] = []): { sheet: Sheet; held: Held[] } {
  const held = [...given];
  given.forEach(({ origin, sources }, at) => {
    if (origin.kind !== 'files') return;
    const rest = held.filter((one) => !isSameOrigin(one.origin, origin));
    held[at] = { origin: filesOrigin(origin.name, sources, origin, rest), sources };
  });
  function moved<Table extends { origin?: Origin }>(table: Table): Table {
    const { origin } = table;
    if (origin?.kind === 'result')
      return { ...table, origin: { ...origin, of: origin.of.map(moved) } };
    const at = given.findIndex((one) => isSameOrigin(one.origin, origin));
    return at < 0 ? table : { ...table, origin: held[at].origin };
  }
  return { sheet: { ...moved(sheet), others: sheet.others.map(moved) }, held };
}

/**
 * Deals files to the origins whose names they have. If only one of the `wanted` gets none that way,
 * the other files are its.
 */
export function dealFiles(origins: OutsideOrigin[], files: Source[], wanted = origins): Held[] {
  const ownerOf = ({ name }: Source): Origin | undefined => originOfFile(origins, name, wanted);
  const dealt = origins.map((origin) => ({
    origin,
    sources: files.filter((file) => ownerOf(file) === origin),
  }));
  const [unmet, ...more] = dealt.filter(
    ({ origin, sources }) => sources.length === 0 && wanted.includes(origin),
  );
  if (unmet && more.length === 0) unmet.sources = files.filter((one) => !ownerOf(one));
  return dealt.filter(({ sources }) => sources.length > 0);
}
