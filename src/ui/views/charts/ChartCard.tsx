import { SlidersHorizontal, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { z } from 'zod';
import { Button } from '../../kit/Button';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import type { Saving } from '../../workspace/state/save';
import { removeChart } from './specs';
import { chartMessages } from './messages';

interface CardProps<Schema extends z.ZodObject, Result> {
  title: string;
  description?: string;
  saving: Saving<Schema, Result> & { id: string };
  /** Whether what is drawn is for the present filters. */
  current: boolean;
  /** The rows that are drawn. */
  rows: number | undefined;
  /** Controls that are always in view, and those shown when asked for. */
  controls?: ReactNode;
  options: ReactNode;
  children: ReactNode;
}

/** The frame of a chart: its title, its options, and the buttons to save and remove it. */
export function ChartCard<Schema extends z.ZodObject, Result>(
  props: CardProps<Schema, Result>,
): ReactElement {
  const { title, description, saving, current, rows, controls, options, children } = props;
  const words = useText(chartMessages);
  const [open, setOpen] = useState(false);
  return (
    <section
      className="chart"
      data-testid={`chart-${saving.id}`}
      data-rows={current ? rows : undefined}
    >
      <div className="heading">
        <h2 title={description}>{title}</h2>
        <Button
          icon={SlidersHorizontal}
          label={words.options(title)}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
        <SaveMenu {...saving} label={words.save(title)} />
        <Button icon={X} label={words.remove(title)} onClick={() => removeChart(saving.id)} />
      </div>
      {controls}
      {open && <div className="stack chart-options">{options}</div>}
      {children}
    </section>
  );
}
