import { useEffect, useMemo } from 'react';
import type { z } from 'zod';
import type { Analysis } from '../../../engine/job/job';
import { lookOf, viewIn, withLook, withView } from '../../../engine/recipe/sheet';
import { type EditOptions, editSheet, useDoc } from './doc';

/**
 * The parameters of the view with this id, and a way to change some of them.
 * While the recipe has none, `initial` is put in: that is how an analysis becomes part of it.
 * With a null `initial`, for a table that it does not suit, nothing is.
 */
export function useParams<Schema extends z.ZodObject, Initial extends z.input<Schema> | null>(
  id: string,
  { kind }: Pick<Analysis<Schema>, 'kind' | 'params'>,
  initial: Initial,
): [
  z.input<Schema> | (Initial & null),
  (change: Partial<z.input<Schema>>, options?: EditOptions) => void,
] {
  const stored = useDoc(
    ({ sheet }) => sheet.views.find((view) => view.id === id && view.kind === kind)?.params,
  );
  const text = JSON.stringify(stored ?? initial);
  const params = useMemo(() => JSON.parse(text) as z.input<Schema>, [text]);
  const missing = stored === undefined && initial !== null;
  useEffect(() => {
    if (missing)
      void editSheet((sheet) => withView(sheet, { id, kind, params }), { gesture: 'quiet' });
  }, [missing, id, kind, params]);
  return [
    params,
    (change, options) =>
      void editSheet((sheet) => {
        const now = viewIn(sheet, id)?.params ?? params;
        return withView(sheet, { id, kind, params: { ...now, ...change } });
      }, options),
  ];
}

/**
 * The look of the view or the panel with this id, and a way to change some of it. Recipes come from
 * outside, so it is checked against `schema`, in which every member has a default or is optional.
 */
export function useLook<Look extends object>(
  id: string,
  schema: z.ZodType<Look, unknown>,
): [Look, (change: Partial<Look>, options?: EditOptions) => void] {
  const text = useDoc(({ sheet }) => JSON.stringify(lookOf(sheet, id) ?? {}));
  const look = useMemo(
    () => schema.safeParse(JSON.parse(text)).data ?? schema.parse({}),
    [schema, text],
  );
  return [
    look,
    (change, options) => void editSheet((sheet) => withLook(sheet, id, change), options),
  ];
}
