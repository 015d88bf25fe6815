import { useContext, useMemo } from 'react';
import type { z } from 'zod';
import type { Labels } from '../../../engine/figure/labels';
import type { Size } from '../../../engine/figure/scene';
import { distinctNotices, type Notice } from '../../../engine/notice';
import { tableSpecOf, type View } from '../../../engine/recipe/recipe';
import { lookOf } from '../../../engine/recipe/sheet';
import { VIEW_KINDS } from '../../../engine/views/shared/kinds';
import { specOf, type ViewKind, type ViewSpec } from '../../../engine/views/shared/view-kind';
import type { Table } from '../../../workers/table';
import { DocContext, useDoc } from './doc';
import { sourceOfDoc, tablesOf } from './source';
import { type Doc, storedView, useStore } from './store';
import { type AnalysisState, useOwnNotices } from './use-analysis';
import { useStoredData } from './use-stored-data';
import { useWork } from './use-work';

/** Whether a view can be drawn: its kind has a picture, and there are rows or stored data for it. */
export function hasPicture(doc: Doc, view: View | undefined): boolean {
  if (!view || !VIEW_KINDS.includes(view.kind)) return false;
  return !doc.stored || storedView(doc, view.id)?.data !== undefined;
}

/** A view with its look checked and filled in. It is the same object until one of them changes. */
export function useViewSpec<Schema extends z.ZodObject, Look extends Labels, Data>(
  kind: ViewKind<Schema, Look, Data>,
  view: View,
): ViewSpec<z.input<Schema>, Look> {
  const look = useDoc(({ sheet }) => view.look ?? lookOf(sheet, view.id));
  const text = JSON.stringify({ ...view, look });
  return useMemo(
    () => specOf(kind, { views: [], layout: { panels: {} } }, JSON.parse(text) as View),
    [kind, text],
  );
}

const sizes = new WeakMap<Table, Map<string, Size>>();

/** The room for which a view's data were last gathered on screen, so that the same can be shared. */
export function shownSize(table: Table, id: string): Size | undefined {
  return sizes.get(table)?.get(id);
}

/**
 * The data of a view's picture in this much room, gathered again whenever the view or the table
 * changes. Nothing is gathered while the room is not known. With `first`, it does not wait for the
 * first pass over the file, but is that pass. Where there are no rows, they are the stored data.
 */
export function useViewData<Schema extends z.ZodObject, Look extends Labels, Data>(
  kind: ViewKind<Schema, Look, Data>,
  view: ViewSpec<z.input<Schema>, Look>,
  { width, height }: Size,
  { first = false, isFigure = false } = {},
): AnalysisState<Data> {
  const shown = useContext(DocContext) as Doc;
  const docOf = (docs: Doc[]): Doc => docs.find(({ id }) => id === shown.id) ?? shown;
  const inputs = useStore(({ docs }) => {
    const doc = docOf(docs);
    const { sheet } = doc;
    if (doc.stored) return null;
    const keys = Array.from(tablesOf(doc, docs), ([id, { table }]) => [id, table.key]);
    const tables = [sheet, ...sheet.others].map(tableSpecOf);
    return doc.loaded || first ? JSON.stringify([keys, tables, kind.needs?.(sheet)]) : null;
  });
  const key = inputs !== null && width > 0 ? JSON.stringify([view, width, height]) + inputs : null;
  const state = useWork<{ data: Data; notices?: Notice[] }>(key, async (signal, show) => {
    const notices: Notice[] = [];
    const doc = docOf(useStore.getState().docs);
    if (!isFigure)
      sizes.set(doc.table, new Map(sizes.get(doc.table)).set(view.id, { width, height }));
    const data = await kind.gather(view, {
      source: sourceOfDoc(doc, signal, notices),
      size: { width, height },
      show: (partial) => show({ data: partial }),
    });
    return { data, notices: distinctNotices(notices) };
  });
  const notices = useOwnNotices(state.result?.notices);
  const stored = useStoredData(view) as Data | undefined;
  if (!shown.stored) return { ...state, result: state.result?.data, notices };
  const result = width > 0 ? stored : undefined;
  return { result, current: result !== undefined, notices };
}
