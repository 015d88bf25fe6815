import type { Origin, RecipeInput } from '../../../engine/recipe/recipe';
import type { Translated } from '../../kit/text';
import type { Language } from '../../workspace/state/settings';
import type { Place } from '../pages';

type View = NonNullable<RecipeInput['view']>;

/** What a page puts on screen. Whatever it leaves out is put back to the usual. */
export interface Scene extends Pick<RecipeInput, 'steps' | 'analyses'>, View {
  about: NonNullable<Place['about']>;
}

/** Every figure in a page's text is one that its scene shows, and `e2e/lessons.spec.ts` checks it. */
interface BuiltInPage extends Translated<[title: string, text: string]> {
  scene: Scene | ((language: Language) => Scene);
}

export interface BuiltInLesson {
  origin: Origin & { kind: 'sample' };
  pages: BuiltInPage[];
}

/** An analysis under the id that its panel looks for, which is its kind. */
export function spec(
  kind: string,
  params: Record<string, unknown> = {},
): NonNullable<Scene['analyses']>[number] {
  return { id: kind, kind, params };
}

/** The panels that open "Under the hood" on the newest job of a kind. */
export function profilerOn(kind: string, show: 'stages' | 'timeline' | 'speedUp'): View['panels'] {
  return { drawer: { tool: 'hood', open: true }, hood: { kind, show } };
}

/** The Charts panel with these charts. The map may be among them. */
export function charts(
  ...analyses: NonNullable<Scene['analyses']>
): Pick<Scene, 'panel' | 'analyses'> {
  return { panel: 'charts', analyses };
}
