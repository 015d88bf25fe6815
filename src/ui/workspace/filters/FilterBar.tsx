import {
  BookmarkPlus,
  ChevronsDownUp,
  ChevronsUpDown,
  Columns3,
  Funnel,
  FunnelPlus,
  Grid2x2Plus,
  Trash2,
  X,
} from 'lucide-react';
import { type CSSProperties, memo, type ReactElement, useRef, useState } from 'react';
import { stepText } from '../../../engine/recipe/step-text';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { useDoc, useHasRows } from '../state/doc';
import { useSettings } from '../state/settings';
import { attempt } from '../state/store';
import { KeepSubset } from '../subsets/KeepSubset';
import { subsetMessages } from '../subsets/messages';
import { SubsetChips } from '../subsets/SubsetChips';
import { SubsetForm } from '../subsets/SubsetForm';
import { EpochChip } from '../tables/EpochChip';
import { changeSteps } from './change-steps';
import './filters.css';
import { PlaneMask } from './PlaneMask';
import { StepForm } from './StepForm';
import { useOverflow } from './use-overflow';
import { filterMessages } from './messages';

const NEW_FILTER: Step = { kind: 'where', expression: '' };
const NEW_COLUMN: Step = { kind: 'derive', name: '', expression: '' };

interface ChipProps {
  step: Step;
  index: number;
  /** It is out of view, for lack of room. */
  folded: boolean;
}

const Chip = memo(function Chip({ step, index, folded }: ChipProps): ReactElement {
  const language = useSettings((settings) => settings.language);
  const words = useText(filterMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const title = stepText(step, (value) => isTimeValue(value, fields), language);
  const text = step.label ?? title;
  const Icon = isFilter(step) ? Funnel : Columns3;
  return (
    <li
      className="chip"
      data-testid="chip"
      data-filter={isFilter(step)}
      inert={folded}
      style={{ '--index': index } as CSSProperties}
    >
      {useHasRows() ? (
        <>
          <Popover button={{ look: 'quiet', icon: Icon, title, children: <span>{text}</span> }}>
            {(close) => <StepForm key={title} step={step} index={index} onDone={close} />}
          </Popover>
          <Button
            icon={X}
            label={words.remove(text)}
            onClick={() =>
              void attempt(() => changeSteps((all) => all.filter((one) => one !== step)))
            }
          />
        </>
      ) : (
        <span className="chip-fixed" title={title}>
          <Icon aria-hidden />
          <span>{text}</span>
        </span>
      )}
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
      {(close) => (
        <div className="stack">
          <StepForm step={step} onDone={close} />
          {isFilter(step) && <PlaneMask />}
        </div>
      )}
    </Popover>
  );
}

/**
 * The steps as chips. They keep to one line unless asked, so that the sky stays put. That line has
 * the newest that fit whole, and a button counts the others.
 */
function Chips({ steps }: { steps: Step[] }): ReactElement {
  const words = useText(filterMessages);
  const hasRows = useHasRows();
  const [expanded, setExpanded] = useState(false);
  const list = useRef<HTMLOListElement>(null);
  const overflow = useOverflow(list, steps.length);
  return (
    <div className="steps" data-expanded={expanded}>
      {(expanded || overflow > 0) && (
        <Button
          look="quiet"
          icon={expanded ? ChevronsDownUp : ChevronsUpDown}
          label={words.showAll(steps.length)}
          aria-pressed={expanded}
          onClick={() => setExpanded(!expanded)}
        >
          {!expanded && <span>+{overflow}</span>}
        </Button>
      )}
      <ol ref={list} aria-label={words.steps}>
        {steps.map((step, index) => (
          <Chip key={index} step={step} index={index} folded={!expanded && index < overflow} />
        ))}
      </ol>
      {hasRows && steps.length > 1 && (
        <Button
          icon={Trash2}
          label={words.clearAll}
          onClick={() => void attempt(() => changeSteps(() => []))}
        />
      )}
      <KeepSubset />
    </div>
  );
}

function AddSubset(): ReactElement {
  const words = useText(subsetMessages);
  return (
    <Popover
      button={{
        look: 'quiet',
        icon: BookmarkPlus,
        label: words.addSubset,
        children: <span>{words.subset}</span>,
        'data-testid': 'add-subset',
      }}
    >
      {(close) => <SubsetForm onDone={close} />}
    </Popover>
  );
}

export function FilterBar(): ReactElement {
  const words = useText(filterMessages);
  const steps = useDoc((doc) => doc.sheet.steps);
  return (
    <>
      {useHasRows() && (
        <div className="add-steps">
          <AddStep step={NEW_FILTER} text={words.filter} label={words.addFilter} />
          <AddStep step={NEW_COLUMN} text={words.column} label={words.addColumn} />
          <AddSubset />
        </div>
      )}
      <EpochChip />
      {steps.length > 0 && <Chips steps={steps} />}
      <SubsetChips />
    </>
  );
}
