import { greatest } from 'd3-array';
import { CalendarDays } from 'lucide-react';
import { memo, type ReactElement, useState } from 'react';
import type { Labels } from '../../../engine/figure/labels';
import type { Canvas } from '../../../engine/figure/scene';
import type { Week } from '../../../engine/partitioned/partitions';
import { mondayOf } from '../../../engine/table/weeks';
import { view as kind } from '../../../engine/views/partition';
import { type Calendar, weekBoxes } from '../../../engine/views/partition/calendar';
import { Empty } from '../../kit/layout';
import { formatCount, formatTime, useText } from '../../kit/text';
import { Picture, type PictureProps } from '../shared/Picture';
import { weekMessages } from './messages';

function describe(words: typeof weekMessages.en, one: Week): string {
  const monday = formatTime(mondayOf(one)).slice(0, 10);
  return words.week(one.year, one.week, monday, formatCount(one.count));
}

interface CellsProps {
  calendar: Calendar;
  look: Labels;
  canvas: Canvas;
  onPoint(week: Week): void;
}

const Cells = memo(function Cells({ calendar, look, canvas, onPoint }: CellsProps): ReactElement {
  const words = useText(weekMessages);
  const boxOf = weekBoxes(calendar, look, canvas);
  return (
    <g data-testid="calendar">
      {calendar.weeks.map((one, at) => (
        <rect
          key={at}
          {...boxOf(one)}
          className="target"
          role="img"
          aria-label={describe(words, one)}
          data-week={`${one.year}-${one.week}`}
          data-count={one.count}
          onPointerEnter={() => onPoint(one)}
        />
      ))}
    </g>
  );
});

export default function CalendarPicture(props: PictureProps): ReactElement {
  const words = useText(weekMessages);
  const [pointed, setPointed] = useState<Week>();
  function reading({ weeks }: Calendar): string {
    if (pointed && weeks.includes(pointed)) return describe(words, pointed);
    return `${words.busiest} · ${describe(words, greatest(weeks, ({ count }) => count) as Week)}`;
  }
  return (
    <Picture
      {...props}
      kind={kind}
      heightRem={14}
      instead={(data) =>
        'weeks' in data &&
        data.weeks.length === 0 && <Empty icon={CalendarDays}>{words.none}</Empty>
      }
      hint={(data) => 'weeks' in data && reading(data)}
    >
      {({ data, look, canvas }) =>
        'weeks' in data && (
          <Cells calendar={data} look={look} canvas={canvas} onPoint={setPointed} />
        )
      }
    </Picture>
  );
}
