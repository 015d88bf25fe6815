import type { Notice } from '../../../engine/notice';
import type { Source } from '../../../engine/views/shared/source';
import { type DescribedTable, sourceOf } from '../../../workers/source';
import { loadConstellations } from './constellations';
import { docFor } from './other-tables';
import { ask } from './requests';
import { type Doc, useStore } from './store';

/** Those of a sheet's tables that are open, by their id. */
export function tablesOf(doc: Doc, docs = useStore.getState().docs): Map<string, DescribedTable> {
  const entries = [doc.sheet, ...doc.sheet.others].flatMap(({ id }): [string, DescribedTable][] => {
    const open = docFor(docs, doc, id);
    return open ? [[id, { table: open.table, ...open.description }]] : [];
  });
  return new Map(entries);
}

/** An open table as views see it. Its jobs stop at the signal, and add what they notice to `notices`. */
export function sourceOfDoc(doc: Doc, signal: AbortSignal, notices: Notice[] = []): Source {
  return sourceOf(doc.sheet, {
    tables: tablesOf(doc),
    constellations: loadConstellations,
    async run(subject, analysis, params, { first, lazy, onPreview, other }) {
      const finished = await ask(
        { subject, analysis, params, first, lazy, onPreview, other },
        signal,
      );
      notices.push(...finished.notices);
      return finished.result;
    },
  });
}
