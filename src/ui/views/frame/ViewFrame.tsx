import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { z } from 'zod';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import type { Saving } from '../../workspace/state/save';
import './frame.css';
import { frameMessages } from './messages';
import { OptionsPanel } from './OptionsPanel';
import { ViewButtons } from './ViewButtons';

interface FrameProps<Schema extends z.ZodObject, Result> {
  id: string;
  title: string;
  description?: string;
  /** The view's numbers, for the Save menu. */
  saving?: Saving<Schema, Result>;
  /** Whether what is drawn is for the present filters. */
  current: boolean;
  /** The rows that are drawn. */
  rows?: number;
  /** Small buttons beside the title. */
  tools?: ReactNode;
  /** Controls that are always in view, and those shown when asked for. */
  controls?: ReactNode;
  options?: ReactNode;
  /** The picture, in an element of class `picture`, and any notes under it. */
  children: ReactNode;
}

/** What every view has around it, at the side or in a tile: its title, options and buttons. */
export function ViewFrame<Schema extends z.ZodObject, Result>(
  props: FrameProps<Schema, Result>,
): ReactElement {
  const { id, title, description, saving, current, rows, tools, controls, options } = props;
  const words = useText(frameMessages);
  const [open, setOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  function close(): void {
    if (document.activeElement?.closest('.chart-options')) toggle.current?.focus();
    setOpen(false);
  }
  return (
    <section className="chart" data-testid={`chart-${id}`} data-rows={current ? rows : undefined}>
      <div className="heading">
        <h2 title={description}>{title}</h2>
        {tools}
        {options && (
          <Button
            ref={toggle}
            icon={SlidersHorizontal}
            label={words.options(title)}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          />
        )}
        <ViewButtons id={id} title={title} saving={saving} />
      </div>
      {controls}
      <div className="chart-body">
        {open && (
          <OptionsPanel title={title} onClose={close}>
            {options}
          </OptionsPanel>
        )}
        <div className="chart-content">{props.children}</div>
      </div>
    </section>
  );
}
