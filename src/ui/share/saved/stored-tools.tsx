import { Info, Table2 } from 'lucide-react';
import { lazy } from 'react';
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

/** A result has the name and the place of the tool that makes it. One that no tool makes goes by its id. */
function toolOf({ spec: { id, kind } }: OpenView, live: Tool[], isOnlyOne: boolean): Tool {
  const own = live.find((tool) => tool.id === id || (isOnlyOne && tool.id === kind));
  const plain = { name: id, summary: kind };
  const { icon = Table2, order = 90, text = { en: plain, es: plain, fr: plain } } = own ?? {};
  return {
    ...{ id, icon, order, text },
    place: own?.place === 'drawer' ? 'drawer' : 'menu',
    Panel: () => <ResultPanel id={id} />,
    Stage: own?.Stage && (() => <ResultPanel id={id} isStage />),
  };
}

/** The panels of results that came without their rows, in place of the `live` ones. */
export function storedTools({ results, views }: Stored, live: Tool[]): Tool[] {
  const named = (id: string): Tool => live.find((tool) => tool.id === id) as Tool;
  const others = views.filter(({ spec }) => !isChart(spec) && spec.kind !== 'rows');
  const isOnlyOne = (view: OpenView): boolean =>
    others.every((other) => other === view || other.spec.kind !== view.spec.kind);
  return [
    ...(views.some(({ spec }) => isChart(spec)) ? [named('charts')] : []),
    ...(results.firstRows ? [{ ...named('rows'), Panel: FirstRows }] : []),
    ...others.map((view) => toolOf(view, live, isOnlyOne(view))),
    about,
  ].sort((a, b) => a.order - b.order);
}
