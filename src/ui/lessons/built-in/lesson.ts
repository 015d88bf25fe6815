import type { Origin } from '../../../engine/recipe/origins';
import type { SheetInput } from '../../../engine/recipe/sheet';
import type { Translated } from '../../kit/text';
import type { Language } from '../../workspace/state/settings';
import type { Place } from '../pages';

type Layout = NonNullable<SheetInput['layout']>;

/** What a page puts on screen. Whatever it leaves out is put back to the usual. */
export interface Scene extends Pick<SheetInput, 'steps' | 'views'>, Layout {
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
): NonNullable<Scene['views']>[number] {
  return { id: kind, kind, params };
}

/** The panels that open "Under the hood" on the newest job of a kind. */
export function profilerOn(
  kind: string,
  show: 'stages' | 'timeline' | 'speedUp',
): Layout['panels'] {
  return { drawer: { tool: 'hood', open: true }, hood: { kind, show } };
}

/** The Charts panel with these charts. The map may be among them. */
export function charts(...views: NonNullable<Scene['views']>): Pick<Scene, 'panel' | 'views'> {
  return { panel: 'charts', views };
}
