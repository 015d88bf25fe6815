import { skyViewSchema } from '../../../engine/figure/sky-view';
import { MAP_ID } from '../../../engine/recipe/layout';
import { useLook } from '../../workspace/state/use-params';
import { greatest, groups, range } from 'd3';
import { type CSSProperties, type ReactElement, useMemo, useState } from 'react';
import { colourScale } from '../../../engine/figure/colour-scale';
import type { Week } from '../../../engine/partitioned/partitions';
import { mondayOf, weekNumberOf, yearAndWeek } from '../../../engine/table/weeks';
import { formatCount, formatTime, useText } from '../../kit/text';
import { skyMapMessages } from '../../views/sky/messages';
import { ColourBar } from '../../views/sky/map/Legends';
import { useSettings } from '../../workspace/state/settings';
import { weekMessages } from './messages';

const MAX_YEARS = 150;

function weeksIn(year: number): number {
  return yearAndWeek(weekNumberOf(mondayOf({ year, week: 52 }))).year === year ? 53 : 52;
}

function Months(): ReactElement {
  const language = useSettings((settings) => settings.language);
  const format = new Intl.DateTimeFormat(language, { month: 'short', timeZone: 'UTC' });
  return (
    <div className="calendar-months" aria-hidden>
      {range(12).map((month) => (
        <span key={month}>{format.format(Date.UTC(2001, month))}</span>
      ))}
    </div>
  );
}

/** A heat map with a line for each year that has rows, and a cell for each week. */
export function Calendar({ weeks }: { weeks: Week[] }): ReactElement {
  const words = useText(weekMessages);
  const mapWords = useText(skyMapMessages);
  const [{ palette }] = useLook(MAP_ID, skyViewSchema);
  const scale = useMemo(
    () =>
      colourScale(
        weeks.map(({ count }) => count),
        { palette },
      ),
    [weeks, palette],
  );
  const years = useMemo(() => groups(weeks, ({ year }) => year), [weeks]);
  const busiest = greatest(weeks, ({ count }) => count) as Week;
  const [pointed, setPointed] = useState<Week>();
  const describe = (one: Week): string =>
    words.week(one.year, one.week, formatTime(mondayOf(one)).slice(0, 10), formatCount(one.count));
  const cell = (one: Week): ReactElement => (
    <span
      key={one.week}
      role="img"
      aria-label={describe(one)}
      data-week={`${one.year}-${one.week}`}
      data-count={one.count}
      style={{
        background: scale.colours[scale.level(one.count)],
      }}
      onPointerEnter={() => setPointed(one)}
    />
  );
  return (
    <figure className="stack" data-testid="calendar">
      <div className="calendar" style={{ '--years': years.length } as CSSProperties}>
        <Months />
        {years.slice(-MAX_YEARS).map(([year, some]) => (
          <div key={year} className="calendar-year">
            <b>{year}</b>
            {range(weeksIn(year)).map((week) => {
              const one = some.find((found) => found.week === week);
              return one ? cell(one) : <span key={week} />;
            })}
          </div>
        ))}
      </div>
      <p className="hint">
        {pointed && weeks.includes(pointed)
          ? describe(pointed)
          : `${words.busiest} · ${describe(busiest)}`}
      </p>
      <div className="calendar-key">
        <ColourBar legend={{ label: words.calendar, scale }} text={mapWords} />
      </div>
      {years.length > MAX_YEARS && <p className="hint">{words.lastYears(MAX_YEARS)}</p>}
    </figure>
  );
}
