import { ChevronsUpDown, Columns3, Funnel, FunnelPlus, Grid2x2Plus, Trash2, X } from 'lucide-react';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { isTimeValue } from '../../kit/expression/field-of';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { attempt } from '../state/store';
import { changeSteps } from './change-steps';
import './filters.css';
import { stepText } from './step-text';
import { StepForm } from './StepForm';
import { filterMessages } from './messages';

const NEW_FILTER: Step = { kind: 'where', expression: '' };
const NEW_COLUMN: Step = { kind: 'derive', name: '', expression: '' };
/** From this many on, the chips may well not fit on their one line. */
const MANY_STEPS = 3;

const Chip = memo(function Chip({ step, index }: { step: Step; index: number }): ReactElement {
  const words = useText(filterMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const title = stepText(step, (value) => isTimeValue(value, fields), words);
  const text = step.label ?? title;
  const icon = isFilter(step) ? Funnel : Columns3;
  return (
    <li className="chip" data-testid="chip" data-filter={isFilter(step)}>
      <Popover button={{ look: 'quiet', icon, title, children: <span>{text}</span> }}>
        {(close) => <StepForm key={title} step={step} index={index} onDone={close} />}
      </Popover>
      <Button
        icon={X}
        label={words.remove(text)}
        onClick={() => void attempt(() => changeSteps((all) => all.filter((one) => one !== step)))}
      />
    </li>
  );
});

function AddStep({ step, text, label }: { step: Step; text: string; label: string }): ReactElement {
  const [icon, testId] = isFilter(step) ? [FunnelPlus, 'add-filter'] : [Grid2x2Plus, 'add-column'];
  return (
    <Popover
      button={{
        look: 'quiet',
        icon,
        label,
        children: <span>{text}</span>,
        'data-testid': testId,
      }}
    >
      {(close) => <StepForm step={step} onDone={close} />}
    </Popover>
  );
}

/** The recipe's steps as chips. They keep to one line unless asked, so that the sky stays put. */
export function FilterBar(): ReactElement {
  const words = useText(filterMessages);
  const steps = useDoc((doc) => doc.recipe.steps);
  const [expanded, setExpanded] = useState(false);
  const list = useRef<HTMLOListElement>(null);
  const many = steps.length >= MANY_STEPS;
  useEffect(() => void list.current?.scrollTo({ left: list.current.scrollWidth }), [steps.length]);
  return (
    <>
      <div className="add-steps">
        <AddStep step={NEW_FILTER} text={words.filter} label={words.addFilter} />
        <AddStep step={NEW_COLUMN} text={words.column} label={words.addColumn} />
      </div>
      {steps.length > 0 && (
        <div className="steps" data-expanded={many && expanded}>
          <ol ref={list} aria-label={words.steps}>
            {steps.map((step, index) => (
              <Chip key={index} step={step} index={index} />
            ))}
          </ol>
          {many && (
            <Button
              look="quiet"
              icon={ChevronsUpDown}
              label={words.showAll(steps.length)}
              aria-pressed={expanded}
              onClick={() => setExpanded(!expanded)}
            >
              <span>{steps.length}</span>
            </Button>
          )}
          {steps.length > 1 && (
            <Button
              icon={Trash2}
              label={words.clearAll}
              onClick={() => void attempt(() => changeSteps(() => []))}
            />
          )}
        </div>
      )}
    </>
  );
}
