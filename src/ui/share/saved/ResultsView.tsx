import { memo, type ReactElement, type ReactNode, useMemo } from 'react';
import { creditOf } from '../../../engine/recipe/origins';
import type { Look } from '../../../engine/recipe/layout';
import { lookOf } from '../../../engine/recipe/sheet';
import { isFilter } from '../../../engine/recipe/steps';
import type { Results, StoredResult } from '../../../engine/share/results';
import { skyPictures } from '../../../engine/share/stored-maps';
import { systemLabel } from '../../../engine/sky/system-names';
import { positionColumns } from '../../../engine/table/position';
import { stepText } from '../../../engine/recipe/step-text';
import { useSettings } from '../../workspace/state/settings';
import { Guard } from '../../kit/Alert';
import { Empty, More, Section } from '../../kit/layout';
import { formatCount, useText } from '../../kit/text';
import { chartOf } from './charts';
import './saved.css';
import { StoredRows } from './StoredRows';
import { StoredSky, type ViewerProps } from './StoredSky';
import { resultName, savedMessages } from './messages';

interface CardProps {
  result: StoredResult;
  times?: string[];
  panels: Record<string, Look>;
  /** It belongs on the sky, but cannot be drawn there. */
  undrawn: boolean;
}

const Card = memo(function Card({ result, times, panels, undrawn }: CardProps): ReactElement {
  const words = useText(savedMessages);
  const name = resultName(result.spec, words);
  const look = Object.hasOwn(panels, result.spec.id) ? panels[result.spec.id] : {};
  const chart = chartOf({ ...result, name, times, look, missing: words.missing });
  const table = <StoredRows label={`${name} · ${words.asTable}`} table={result.table} />;
  return (
    <Section title={name}>
      {undrawn && <p className="hint">{words.undrawn}</p>}
      {result.spec.kind === 'esi' && (
        <p className="hint">
          {words.esiRules[result.spec.params.solutions === 'default' ? 'default' : 'mean']}
        </p>
      )}
      {chart}
      {chart ? <More title={words.asTable}>{table}</More> : table}
    </Section>
  );
});

function About({
  stored: { sheet, table, rows, position, times = [] },
}: {
  stored: Results;
}): ReactElement {
  const words = useText(savedMessages);
  const language = useSettings((settings) => settings.language);
  const isTime = (value: string): boolean => times.includes(value);
  const summary = sheet.steps.some(isFilter) ? words.filtered : words.madeFrom;
  const credit = creditOf(sheet.origin, table);
  return (
    <div className="stored-about">
      <h1>{sheet.title ?? table}</h1>
      <p className="hint">
        {summary(formatCount(rows), table)} {credit !== table && credit}
      </p>
      {position && (
        <p className="hint">
          {words.position(positionColumns(position).join(', '), systemLabel(position))}
        </p>
      )}
      {sheet.steps.length > 0 && (
        <ul className="row" aria-label={words.steps}>
          {sheet.steps.map((step, index) => (
            <li key={index}>{step.label ?? stepText(step, isTime, language)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Results without their rows. A saved page is this and little else, so it must not import the engine's workers. */
export function ResultsView({
  children,
  ...props
}: ViewerProps & { children?: ReactNode }): ReactElement {
  const words = useText(savedMessages);
  const { results, sheet, times, firstRows } = props.stored;
  const { pictures, listed } = useMemo(() => {
    const all = results.map((result) => ({ result, drawn: skyPictures(result) }));
    return {
      pictures: all.flatMap(({ result: { spec }, drawn = [] }) =>
        drawn.map((one) => ({ ...one, spec })),
      ),
      listed: all.filter(({ drawn }) => !drawn?.length),
    };
  }, [results]);
  const looks = useMemo(
    () => Object.fromEntries(sheet.views.map(({ id }) => [id, lookOf(sheet, id) ?? {}])),
    [sheet],
  );
  const beside = listed.length > 0 || firstRows !== undefined;
  return (
    <main className="stored" data-testid="stored-results">
      <div className="stored-head">
        <About stored={props.stored} />
        {children}
      </div>
      <div className="stored-body">
        {pictures.length > 0 && (
          <Guard resetOn={results}>
            <StoredSky {...props} pictures={pictures} />
          </Guard>
        )}
        {beside && (
          <div className="stored-cards" role="region" aria-label={words.results} tabIndex={0}>
            {listed.map(({ result, drawn }, index) => (
              <Guard key={index} resetOn={results}>
                <Card result={result} times={times} panels={looks} undrawn={!drawn} />
              </Guard>
            ))}
            {firstRows && (
              <Section title={words.kinds.table}>
                <StoredRows label={words.kinds.table} table={firstRows} />
              </Section>
            )}
          </div>
        )}
        {pictures.length === 0 && !beside && <Empty>{words.nothing}</Empty>}
      </div>
    </main>
  );
}
