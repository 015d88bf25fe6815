import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { analysis as rowAnalysis } from '../../../engine/analyses/row';
import { readableText } from '../../../engine/table/cell-text';
import type { Field } from '../../../engine/table/field';
import { Button } from '../../kit/Button';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { rowCardMessages } from './messages';
import './row-card.css';

/** A line may break between the numbers of a list, and before the unit, but not inside a number. */
function Value({ field, text }: { field: Field; text: string }): ReactElement {
  const readable = readableText(field, text);
  const isText = (field.item ?? field.type) === 'text';
  return (
    <>
      {isText
        ? readable
        : readable.split(/(?<=,)/).map((part, index) => (
            <span key={index} className="row-card-number">
              {part}
            </span>
          ))}{' '}
      {field.unit}
    </>
  );
}

interface RowCardProps {
  /** Where the row is: its chunk, and its place in that chunk. */
  chunk: number;
  row: number;
  label?: string | null;
  onClose(): void;
}

/** Every cell of the row that was clicked, over the top left of a positioned parent. */
export function RowCard({ chunk, row, label, onClose }: RowCardProps): ReactElement {
  const [words, { close }] = [useText(rowCardMessages), useText(common)];
  const state = useAnalysis(rowAnalysis, { chunk, row }, { whole: true });
  return (
    <section
      className="row-card"
      aria-label={words.row}
      data-testid="row-card"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="heading">
        <h2>{label || words.row}</h2>
        <Button icon={X} label={close} onClick={onClose} />
      </div>
      <Outcome state={state}>
        {(cells) => (
          <dl tabIndex={0}>
            {cells.map(({ field, text }) => (
              <div key={field.name}>
                <dt title={field.description}>{field.name}</dt>
                <dd>{text === null ? '–' : <Value field={field} text={text} />}</dd>
              </div>
            ))}
          </dl>
        )}
      </Outcome>
    </section>
  );
}
