import { analysis } from '../../../engine/analyses/match';
import { type OtherTable, tableIn, viewIn, withView } from '../../../engine/recipe/sheet';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { docFor, isInStep, withOther } from '../../workspace/state/other-tables';
import { attempt, type Doc, useStore } from '../../workspace/state/store';

export const MATCH_ID = 'match';

/** Makes a table the second one, with its position and filters as they are now. */
export function matchWith(doc: Doc): void {
  void attempt(() =>
    editSheet((before) => {
      const { sheet, id } = withOther(before, doc);
      const params = viewIn(sheet, MATCH_ID)?.params ?? {};
      return withView(sheet, { id: MATCH_ID, kind: analysis.kind, params, with: id });
    }),
  );
}

interface SecondTable {
  /** The open tables, the newest first and the current one last. */
  docs: Doc[];
  other?: OtherTable;
  /** The open table that `other` names. */
  doc?: Doc;
  /** Whether that table is not as the recipe has it. */
  changed: boolean;
}

export function useSecondTable(): SecondTable {
  const own = useDoc((doc) => doc);
  const open = useStore((state) => state.docs);
  const docs = [...open.filter(({ id }) => id !== own.id).reverse(), own];
  const other = tableIn(own.sheet, viewIn(own.sheet, MATCH_ID)?.with);
  const doc = docFor(open, own, other?.id);
  return { docs, other, doc, changed: !!doc && !!other && !isInStep(other, doc) };
}
