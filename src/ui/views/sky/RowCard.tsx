import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Point } from '../../../engine/analyses/points';
import { analysis as rowAnalysis } from '../../../engine/analyses/row';
import { Button } from '../../kit/Button';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { skyMessages } from './messages';

/** The row of the object that was clicked. */
export function RowCard({
  point: { chunk, row, label },
  onClose,
}: {
  point: Point;
  onClose(): void;
}): ReactElement {
  const [words, { close }] = [useText(skyMessages), useText(common)];
  const state = useAnalysis(rowAnalysis, { chunk, row }, { whole: true });
  return (
    <section className="row-card" aria-label={words.row} data-testid="row-card">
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
                <dd>{text === null ? '–' : `${text} ${field.unit ?? ''}`}</dd>
              </div>
            ))}
          </dl>
        )}
      </Outcome>
    </section>
  );
}
