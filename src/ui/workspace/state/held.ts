/** The files behind the open tables, known by the origin that a recipe gives them. */
import type { Source } from '../../../engine/bytes';
import {
  isFetchable,
  isSameOrigin,
  type Origin,
  originsBehind,
  type OutsideOrigin,
} from '../../../engine/recipe/origins';
import { originOfFile } from '../../../engine/recipe/origins/files';
import { same } from './same';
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

/** The files that only the user can hand over, and without which a table cannot be opened. */
export function missingFor(origin: Origin | undefined, given?: readonly Held[]): OutsideOrigin[] {
  return originsBehind(origin).filter((one) => !heldFor(one, given) && !isFetchable(one));
}

const factsOf = (sources: Source[]): unknown =>
  sources.map((one) => [
    one.name,
    one.size,
    one.kind === 'blob' && (one.blob as File).lastModified,
  ]);

/** The origin of a table from these files. It gets a label if other files that are open have its name. */
export function filesOrigin(name: string, sources: Source[], wanted?: Origin): OutsideOrigin {
  const isFree = (origin: Origin): boolean =>
    same(factsOf(heldFor(origin)?.sources ?? sources), factsOf(sources));
  const file = sources[0].name.split('/')[0];
  let origin: OutsideOrigin =
    wanted?.kind === 'files' && wanted.name === name ? wanted : { kind: 'files', name };
  const isNamesake = heldFor(origin)?.sources[0].name.split('/')[0] === file;
  for (let number = isNamesake ? 2 : 1; !isFree(origin); number++)
    origin = { kind: 'files', name, label: number > 1 ? `${file} (${number})` : file };
  return origin;
}

/** Deals files to the origins whose names they have. With one origin left, the other files are its. */
export function dealFiles(wanted: OutsideOrigin[], files: Source[], isMeant: boolean): Held[] {
  const ownerOf = ({ name }: Source): Origin | undefined => originOfFile(wanted, name);
  const dealt = wanted.map((origin) => ({
    origin,
    sources: files.filter((file) => ownerOf(file) === origin),
  }));
  const [unmet, ...more] = dealt.filter(({ sources }) => sources.length === 0);
  if (isMeant && unmet && more.length === 0) unmet.sources = files.filter((one) => !ownerOf(one));
  return dealt.filter(({ sources }) => sources.length > 0);
}
