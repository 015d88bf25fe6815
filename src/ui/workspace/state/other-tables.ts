/** A sheet holds a copy of the recipe of each other table that it uses, and finds the open table by its origin. */
import { identityOf, isSameOrigin } from '../../../engine/recipe/origins';
import { tableSpecOf } from '../../../engine/recipe/recipe';
import { type OtherTable, preparationOf, type Sheet, tableIn } from '../../../engine/recipe/sheet';
import type { Subject } from '../../../workers/prepare';
import { same } from './same';
import { type Doc, useStore } from './store';

/** Whether the two have the same rows. Their names may differ. */
export function isInStep(copy: OtherTable, { sheet }: Pick<Doc, 'sheet'>): boolean {
  return identityOf(tableSpecOf({ ...copy, name: sheet.name })) === identityOf(tableSpecOf(sheet));
}

/** The open table that stands for one of a sheet's tables. The newest wins. */
export function docFor(docs: readonly Doc[], own: Doc, id: string | undefined): Doc | undefined {
  const copy = tableIn(own.sheet, id);
  if (!copy || copy === own.sheet) return copy && own;
  const { origin } = copy;
  const isIt = ({ sheet }: Doc): boolean => isSameOrigin(sheet.origin, origin);
  const isReadAlike = (doc: Doc): boolean => isIt(doc) && same(doc.sheet.read, copy.read);
  // A table with no address is known by the name that it has from its files.
  const isNamed = ({ table }: Doc): boolean =>
    origin?.kind === 'files' && !origin.label && origin.name === table.name;
  const rest = docs.filter(({ id }) => id !== own.id);
  const found = rest.findLast(isReadAlike) ?? rest.findLast(isIt) ?? rest.findLast(isNamed);
  return found ?? (isIt(own) || isNamed(own) ? own : undefined);
}

/** One of a sheet's tables as an analysis takes it, if that is open. */
export function subjectFor(
  docs: readonly Doc[],
  own: Doc,
  id: string | undefined,
): Subject | undefined {
  const [copy, doc] = [tableIn(own.sheet, id), docFor(docs, own, id)];
  return copy && doc && { table: doc.table, preparation: preparationOf(copy) };
}

/** The sheet with an open table among its tables, as that is now, and the id that it has there. */
export function withOther(sheet: Sheet, { sheet: theirs }: Doc): { sheet: Sheet; id: string } {
  const known = sheet.others.find(({ origin }) => isSameOrigin(origin, theirs.origin));
  let id = known?.id ?? 'other';
  for (let number = 2; !known && tableIn(sheet, id); number++) id = `other-${number}`;
  const copy = { views: [], layout: { panels: {} }, ...known, ...tableSpecOf(theirs), id };
  const others = known
    ? sheet.others.with(sheet.others.indexOf(known), copy)
    : [...sheet.others, copy];
  return { sheet: { ...sheet, others }, id };
}

// A copy that agreed with its table goes on agreeing when the table is changed.
useStore.subscribe(({ docs }, { docs: before }) => {
  if (docs === before || docs.every(({ sheet }) => sheet.others.length === 0)) return;
  const followed = docs.map((doc) => {
    const others = doc.sheet.others.map((copy) => {
      const now = docFor(docs, doc, copy.id);
      const was = before.find(({ id }) => id === now?.id);
      const isBehind = now && (copy.name !== now.sheet.name || !isInStep(copy, now));
      const follows = isBehind && was && now !== doc && isInStep(copy, was);
      return follows ? { ...copy, ...tableSpecOf(now.sheet) } : copy;
    });
    const isSame = others.every((copy, at) => copy === doc.sheet.others[at]);
    return isSame ? doc : { ...doc, sheet: { ...doc.sheet, others } };
  });
  if (followed.some((doc, at) => doc !== docs[at])) useStore.setState({ docs: followed });
});
