import type { CSSProperties, ReactElement } from 'react';
import { formatCount } from './text';

export interface Bar {
  label: string;
  value: number;
  /** The value of the whole, shown faintly behind. */
  whole?: number;
  /** What to print for the value, if not its count. */
  text?: string;
  selected?: boolean;
}

interface BarListProps {
  label: string;
  bars: readonly Bar[];
  /** Makes each bar a button. */
  onToggle?(index: number): void;
  /** The value of a full bar, if not the largest. */
  top?: number;
}

/** Labelled horizontal bars. */
export function BarList({ label, bars, onToggle, top }: BarListProps): ReactElement {
  const full =
    top ??
    Math.max(
      Number.MIN_VALUE,
      ...bars.map(({ value, whole = 0 }) => Math.max(Math.abs(value) || 0, whole)),
    );
  const anySelected = bars.some(({ selected }) => selected);
  const Row = onToggle ? 'button' : 'div';
  return (
    <ol className="bars" aria-label={label}>
      {bars.map(({ value, whole = 0, selected, ...bar }, index) => (
        <li key={index}>
          <Row
            className="bar"
            data-dim={anySelected && !selected}
            style={
              { '--share': (Math.abs(value) || 0) / full, '--whole': whole / full } as CSSProperties
            }
            {...(onToggle && {
              type: 'button',
              'aria-pressed': selected ?? false,
              onClick: () => onToggle(index),
            })}
          >
            <span className="bar-label" title={bar.label}>
              {bar.label}
            </span>
            <span className="bar-track" />
            <span className="bar-value">{bar.text ?? formatCount(value)}</span>
          </Row>
        </li>
      ))}
    </ol>
  );
}
