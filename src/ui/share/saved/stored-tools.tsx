import { Info, Table2 } from 'lucide-react';
import { lazy } from 'react';
import { type Layout, tiledViews } from '../../../engine/recipe/layout';
import type { OpenView } from '../../../engine/share/open-views';
import { defineText } from '../../kit/text';
import { isChart } from '../../views/frame/modules';
import type { Tool } from '../../workspace/layout/tools';
import type { Stored } from '../../workspace/state/store';

const AboutPanel = lazy(() => import('./AboutPanel'));
const FirstRows = lazy(() => import('./FirstRows'));
const ResultPanel = lazy(() => import('./ResultPanel'));

const about: Tool = {
  id: 'data',
  place: 'tab',
  order: 99,
  icon: Info,
  text: defineText({
    en: { name: 'About', summary: 'What these results were made from.' },
    es: { name: 'Acerca de', summary: 'De dónde salen estos resultados.' },
    fr: { name: 'À propos', summary: 'D’où viennent ces résultats.' },
  }),
  Panel: AboutPanel,
};

/** So many results have a tab each. More go in a menu. */
const MAX_TABS = 2;

/** A result has the name and the place of the tool that makes it. One that no tool makes goes by its id. */
function toolOf({ spec: { id, kind } }: OpenView, all: OpenView[], live: Tool[]): Tool {
  const isOnlyOne = all.filter(({ spec }) => spec.kind === kind).length === 1;
  const own =
    live.find((tool) => tool.id === id) ?? live.find((tool) => isOnlyOne && tool.id === kind);
  const plain = { name: id, summary: kind };
  const {
    icon = Table2,
    order = 90,
    text = { en: plain, es: plain, fr: plain },
    suits,
    place = 'tab',
  } = own ?? {};
  const section = place === 'tab' ? 'summaries' : place;
  return {
    ...{ id, icon, order, text, suits },
    place: place === 'drawer' || all.length > MAX_TABS ? section : 'tab',
    Panel: () => <ResultPanel id={id} hasStage={own?.Stage !== undefined} />,
    Stage: own?.Stage && (() => <ResultPanel id={id} isStage />),
  };
}

/** The same objects each time, so that a panel stays mounted. */
const made = new WeakMap<Stored, { withCharts: Tool[]; withoutCharts: Tool[] }>();

/** The panels of results that came without their rows, in place of the `live` ones. */
export function storedTools(stored: Stored, layout: Layout, live: Tool[]): Tool[] {
  const { results, views } = stored;
  let lists = made.get(stored);
  if (!lists) {
    const named = (id: string): Tool => live.find((tool) => tool.id === id) as Tool;
    const others = views.filter(({ spec }) => !isChart(spec) && spec.kind !== 'rows');
    const withoutCharts = [
      ...(results.firstRows ? [{ ...named('rows'), Panel: FirstRows }] : []),
      ...others.map((view) => toolOf(view, others, live)),
      about,
    ].sort((a, b) => a.order - b.order);
    lists = { withoutCharts, withCharts: [named('charts'), ...withoutCharts] };
    made.set(stored, lists);
  }
  const hasCharts = views.some(
    ({ spec }) => isChart(spec) && !tiledViews(layout).includes(spec.id),
  );
  return hasCharts ? lists.withCharts : lists.withoutCharts;
}
