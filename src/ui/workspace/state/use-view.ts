import { useContext, useMemo } from 'react';
import type { z } from 'zod';
import type { Labels } from '../../../engine/figure/labels';
import type { Size } from '../../../engine/figure/scene';
import { distinctNotices, type Notice } from '../../../engine/notice';
import type { View } from '../../../engine/recipe/recipe';
import { lookOf, tableSpecOf } from '../../../engine/recipe/sheet';
import { specOf, type ViewKind, type ViewSpec } from '../../../engine/views/shared/view-kind';
import { DocContext, useDoc } from './doc';
import { sourceOfDoc, tablesOf } from './source';
import { type Doc, useStore } from './store';
import { type AnalysisState, useOwnNotices } from './use-analysis';
import { useWork } from './use-work';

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

/**
 * The data of a view's picture in this much room, gathered again whenever the view or the table
 * changes. Nothing is gathered while the room is not known. With `first`, it does not wait for the
 * first pass over the file, but is that pass.
 */
export function useViewData<Schema extends z.ZodObject, Look extends Labels, Data>(
  kind: ViewKind<Schema, Look, Data>,
  view: ViewSpec<z.input<Schema>, Look>,
  { width, height }: Size,
  { first = false } = {},
): AnalysisState<Data> {
  const shown = useContext(DocContext) as Doc;
  const docOf = (docs: Doc[]): Doc => docs.find(({ id }) => id === shown.id) ?? shown;
  const inputs = useStore(({ docs }) => {
    const doc = docOf(docs);
    const { sheet } = doc;
    const keys = Array.from(tablesOf(doc, docs), ([id, { table }]) => [id, table.key]);
    const tables = [sheet, ...sheet.others].map(tableSpecOf);
    return doc.loaded || first ? JSON.stringify([keys, tables, kind.needs?.(sheet)]) : null;
  });
  const key = inputs !== null && width > 0 ? JSON.stringify([view, width, height]) + inputs : null;
  const state = useWork<{ data: Data; notices?: Notice[] }>(key, async (signal, show) => {
    const notices: Notice[] = [];
    const data = await kind.gather(view, {
      source: sourceOfDoc(docOf(useStore.getState().docs), signal, notices),
      size: { width, height },
      show: (partial) => show({ data: partial }),
    });
    return { data, notices: distinctNotices(notices) };
  });
  return { ...state, result: state.result?.data, notices: useOwnNotices(state.result?.notices) };
}
