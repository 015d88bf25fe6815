import { type OtherTable, tableIn, viewIn, withView } from '../../../engine/recipe/sheet';
import type { Subject } from '../../../workers/prepare';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { docFor, isInStep, subjectFor, withOther } from '../../workspace/state/other-tables';
import { attempt, type Doc, useStore } from '../../workspace/state/store';

/** Makes a table the second one of a view, with its position and filters as they are now. */
export function pairWith(
  { id, kind }: { id: string; kind: string },
  doc: Doc,
  change: object = {},
): void {
  void attempt(() =>
    editSheet((before) => {
      const isOwn = doc.id === useStore.getState().currentId;
      const { sheet, id: table } = isOwn
        ? { sheet: before, id: before.id }
        : withOther(before, doc);
      const params = { ...viewIn(sheet, id)?.params, ...change };
      return withView(sheet, { id, kind, params, with: table });
    }),
  );
}

export interface SecondTable {
  /** The open tables, the newest first and the current one last. */
  docs: Doc[];
  other?: OtherTable;
  /** The open table that `other` names. */
  doc?: Doc;
  /** That table as an analysis takes it. */
  subject?: Subject;
  /** Whether that table is not as the recipe has it. */
  changed: boolean;
}

/** The second table of the view with this id. */
export function useSecondTable(id: string): SecondTable {
  const own = useDoc((doc) => doc);
  const open = useStore((state) => state.docs);
  const docs = [...open.filter((one) => one.id !== own.id).reverse(), own];
  const other = tableIn(own.sheet, viewIn(own.sheet, id)?.with);
  const doc = docFor(open, own, other?.id);
  const subject = subjectFor(open, own, other?.id);
  return { docs, other, doc, subject, changed: !!doc && !!other && !isInStep(other, doc) };
}
