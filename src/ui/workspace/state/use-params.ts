import { useEffect, useMemo } from 'react';
import type { z } from 'zod';
import type { Analysis } from '../../../engine/job/job';
import type { AnalysisSpec, Recipe } from '../../../engine/recipe/recipe';
import { isFilter } from '../../../engine/recipe/steps';
import { type EditOptions, editRecipe, useDoc } from './doc';

export function withSpec(recipe: Recipe, spec: AnalysisSpec): Recipe {
  const { analyses } = recipe;
  // Through JSON, so that a parameter set to undefined is gone.
  const plain = JSON.parse(JSON.stringify(spec)) as AnalysisSpec;
  const known = analyses.some(({ id }) => id === spec.id);
  return {
    ...recipe,
    analyses: known
      ? analyses.map((one) => (one.id === spec.id ? plain : one))
      : [...analyses, plain],
  };
}

/** Takes an analysis out of the recipe, and with it whatever was selected in its view. */
export function withoutSpec(recipe: Recipe, id: string): Recipe {
  return {
    ...recipe,
    analyses: recipe.analyses.filter((spec) => spec.id !== id),
    steps: recipe.steps.filter((step) => !isFilter(step) || step.from !== id),
  };
}

/**
 * The parameters of the analysis with this id in the recipe, and a way to change some of them.
 * While the recipe has none, `initial` is put in: that is how an analysis becomes part of it.
 * With a null `initial`, for a table that it does not suit, nothing is.
 */
export function useParams<
  Schema extends z.ZodObject,
  Result,
  Initial extends z.input<Schema> | null,
>(
  id: string,
  { kind }: Analysis<Schema, Result>,
  initial: Initial,
): [
  z.input<Schema> | (Initial & null),
  (change: Partial<z.input<Schema>>, options?: EditOptions) => void,
] {
  const stored = useDoc(
    ({ recipe }) => recipe.analyses.find((spec) => spec.id === id && spec.kind === kind)?.params,
  );
  const text = JSON.stringify(stored ?? initial);
  const params = useMemo(() => JSON.parse(text) as z.input<Schema>, [text]);
  const missing = stored === undefined && initial !== null;
  useEffect(() => {
    if (missing)
      void editRecipe((recipe) => withSpec(recipe, { id, kind, params }), { gesture: 'quiet' });
  }, [missing, id, kind, params]);
  return [
    params,
    (change, options) =>
      void editRecipe((recipe) => {
        const now = recipe.analyses.find((spec) => spec.id === id)?.params ?? params;
        return withSpec(recipe, { id, kind, params: { ...now, ...change } });
      }, options),
  ];
}

/**
 * How a panel shows its results, kept in the recipe's view. Recipes come from outside, so what is
 * stored is checked against `schema`, in which every member has a default or is optional.
 */
export function usePanelView<Schema extends z.ZodObject>(
  panel: string,
  schema: Schema,
): [z.output<Schema>, (change: Partial<z.output<Schema>>, options?: EditOptions) => void] {
  const stored = useDoc(({ recipe }) => recipe.view.panels[panel] as unknown);
  const view = useMemo(
    () => schema.safeParse(stored ?? {}).data ?? schema.parse({}),
    [schema, stored],
  );
  return [
    view,
    (change, options) =>
      void editRecipe((recipe) => {
        const { panels } = recipe.view;
        const next = JSON.parse(
          JSON.stringify({ ...panels[panel], ...change }),
        ) as (typeof panels)[string];
        return { ...recipe, view: { ...recipe.view, panels: { ...panels, [panel]: next } } };
      }, options),
  ];
}
