import { CalendarDays } from 'lucide-react';
import type { ReactElement } from 'react';
import { Empty } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { Calendar } from './Calendar';
import './calendar.css';
import { useWeeks } from './use-weeks';
import { weekMessages } from './messages';

export default function CalendarStage(): ReactElement {
  const words = useText(weekMessages);
  const { params, state } = useWeeks();
  if (!params) return <Empty icon={CalendarDays}>{words.choose}</Empty>;
  return (
    <div className="calendar-stage" role="region" aria-label={words.calendar} tabIndex={0}>
      <Outcome state={state} quiet>
        {({ partitions }) =>
          partitions.length > 0 ? (
            <Calendar weeks={partitions} />
          ) : (
            <Empty icon={CalendarDays}>{words.none}</Empty>
          )
        }
      </Outcome>
    </div>
  );
}
