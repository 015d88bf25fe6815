import { Pencil } from 'lucide-react';
import { type CSSProperties, type ReactElement, useState } from 'react';
import type { Funnel } from '../../../engine/analyses/funnel';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { changeSteps } from '../../workspace/filters/change-steps';
import { Button } from '../../kit/Button';
import { formatCount, formatValue, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { StepEditor } from './StepEditor';
import { logMessages } from './messages';
import './funnel.css';

function nameOf(step: Step): string {
  if (step.label !== undefined) return step.label;
  if (step.kind === 'derive') return step.name;
  return step.kind === 'where' ? step.expression : 'column' in step ? step.column : step.kind;
}

/** What a step that drops no rows makes. */
function productOf(step: Step): string | undefined {
  return step.kind === 'derive'
    ? step.name
    : step.kind === 'select'
      ? String(step.columns.length)
      : undefined;
}

function Bar({ rows, of }: { rows?: number; of?: number }): ReactElement {
  const share = rows && of ? rows / of : 0;
  return (
    <>
      <span className="funnel-rows" data-testid="funnel-rows">
        {rows === undefined ? formatValue(null) : formatCount(rows)}
      </span>
      <span className="funnel-bar" style={{ '--share': share } as CSSProperties} />
    </>
  );
}

/** The recipe's steps, each with the rows that it leaves, and each opening to be edited. */
export function FunnelView({ kept = [] }: { kept?: Funnel }): ReactElement {
  const words = useText(logMessages);
  const steps = useDoc((doc) => doc.sheet.steps);
  const [open, setOpen] = useState<number>();
  return (
    <ol className="funnel" aria-label={words.funnel}>
      <li className="funnel-step">
        <span>{words.allRows}</span>
        <Bar rows={kept[0]} of={kept[0]} />
      </li>
      {steps.map((step, index) => (
        <li key={index}>
          <button
            type="button"
            className="funnel-step"
            aria-expanded={open === index}
            title={words.edit(nameOf(step))}
            onClick={() => setOpen(open === index ? undefined : index)}
          >
            <span>{nameOf(step)}</span>
            {isFilter(step) ? (
              <Bar rows={kept[index + 1]} of={kept[0]} />
            ) : (
              <code className="funnel-rows">{productOf(step)}</code>
            )}
            <Pencil aria-hidden />
          </button>
          {kept[index + 1] === 0 && kept[index] > 0 && open !== index && (
            <div className="message" data-kind="question">
              <p>{words.keepsNone}</p>
              <Button
                onClick={() => void attempt(() => changeSteps((all) => all.toSpliced(index, 1)))}
              >
                {words.remove}
              </Button>
            </div>
          )}
          {open === index && (
            <StepEditor step={step} index={index} onRemoved={() => setOpen(undefined)} />
          )}
        </li>
      ))}
    </ol>
  );
}
