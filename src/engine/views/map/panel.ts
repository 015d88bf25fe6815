/** What the open analysis panel draws on the main sky. */
import type { Labels } from '../../figure/labels';
import { memoize } from '../../figure/memoize';
import type { Canvas } from '../../figure/scene';
import type { View } from '../../recipe/recipe';
import { lookOf, type Sheet, viewIn } from '../../recipe/sheet';
import { loadViewKind } from '../shared/kinds';
import {
  type Gathering,
  type SkyLayers,
  specOf,
  type ViewKind,
  type ViewSpec,
} from '../shared/view-kind';
import type { PanelLayers } from './data';

type Setting = Pick<Canvas, 'theme' | 'language'>;

/** The view of the open panel, with its look. */
export function panelView(sheet: Sheet): View | undefined {
  const view = sheet.layout.panel === undefined ? undefined : viewIn(sheet, sheet.layout.panel);
  return view && view.kind !== 'map' ? { ...view, look: lookOf(sheet, view.id) } : undefined;
}

/** The layers with each of their words and colours changed. The names of objects are data, and stay. */
function reworded(layers: SkyLayers, change: (text: string) => string): SkyLayers {
  const { points, shapes, shapeLegend } = layers;
  return {
    ...layers,
    points: points?.map(({ name, colour, ...layer }) => ({
      ...layer,
      name: name && change(name),
      colour:
        typeof colour === 'object'
          ? { ...colour, label: change(colour.label) }
          : colour && change(colour),
    })),
    shapes: shapes?.map((shape) =>
      shape.label ? { ...shape, label: change(shape.label) } : shape,
    ),
    shapeLegend: shapeLegend && { ...shapeLegend, label: change(shapeLegend.label) },
  };
}

function textsOf(layers: SkyLayers): string[] {
  const texts: string[] = [];
  reworded(layers, (text) => (texts.push(text), text));
  return texts;
}

/** Data serve every language and theme, so they keep the layers once, and what differs in each. */
export function panelOf(
  { onSky }: ViewKind,
  data: unknown,
  spec: ViewSpec<Record<string, unknown>, Labels>,
): PanelLayers | undefined {
  if (!onSky) return undefined;
  const layersFor = (setting: Partial<Setting>): SkyLayers =>
    onSky(data, spec, { theme: 'light', language: 'en', ...setting });
  const layers = layersFor({});
  const usual = textsOf(layers);
  const variant = (setting: Partial<Setting>): [string, string][] =>
    textsOf(layersFor(setting)).flatMap((text, at): [string, string][] =>
      text === (usual[at] ?? text) ? [] : [[usual[at], text]],
    );
  const variants = {
    es: variant({ language: 'es' }),
    fr: variant({ language: 'fr' }),
    dark: variant({ theme: 'dark' }),
  };
  return { id: spec.id, layers: layers as PanelLayers['layers'], variants };
}

export async function gatherPanel({
  source,
  size,
}: Omit<Gathering<unknown>, 'show'>): Promise<PanelLayers | undefined> {
  const view = panelView(source.sheet);
  const kind = view && (await loadViewKind(view.kind));
  if (!view || !kind?.onSky) return undefined;
  const spec = specOf(kind, source.sheet, view);
  return panelOf(kind, await kind.gather(spec, { source, size, show() {} }), spec);
}

export const panelLayers = memoize(
  (
    { layers, variants }: PanelLayers,
    theme: Setting['theme'],
    language: Setting['language'],
  ): SkyLayers => {
    const changes = new Map([
      ...(language === 'en' ? [] : variants[language]),
      ...(theme === 'dark' ? variants.dark : []),
    ]);
    return changes.size === 0 ? layers : reworded(layers, (text) => changes.get(text) ?? text);
  },
);
