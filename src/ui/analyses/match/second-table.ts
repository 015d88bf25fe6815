import type { Recipe } from '../../../engine/recipe/recipe';
import { editRecipe, useDoc } from '../../workspace/state/doc';
import { attempt, type Doc, useStore } from '../../workspace/state/store';

export type Other = NonNullable<Recipe['other']>;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function otherOf({ recipe: { name, read, position, steps, seed, origin } }: Doc): Other {
  return { name, read, position, steps, seed, origin };
}

/** Puts a table into the recipe as the second one, with its position and filters as they are now. */
export function matchWith(doc: Doc): void {
  void attempt(() => editRecipe((recipe) => ({ ...recipe, other: otherOf(doc) })));
}

interface SecondTable {
  /** The open tables, the newest first and the current one last. */
  docs: Doc[];
  other?: Other;
  /** The open table that `other` names. */
  doc?: Doc;
  /** Whether that table has been changed since it was chosen. */
  changed: boolean;
}

export function useSecondTable(): SecondTable {
  const currentId = useDoc((doc) => doc.id);
  const other = useDoc((doc) => doc.recipe.other);
  const open = useStore((state) => state.docs);
  const docs = [
    ...open.filter(({ id }) => id !== currentId).reverse(),
    ...open.filter(({ id }) => id === currentId),
  ];
  const doc = other && docs.find(({ recipe }) => same(recipe.origin, other.origin));
  const parts = ['name', 'read', 'position', 'steps', 'seed'] as const;
  return {
    docs,
    other,
    doc,
    changed: !!doc && parts.some((part) => !same(doc.recipe[part], other[part])),
  };
}
