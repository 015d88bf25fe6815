import { BookmarkPlus } from 'lucide-react';
import { type FormEvent, type ReactElement, useMemo, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import { quoteName } from '../../../engine/expression/quote';
import { planSteps } from '../../../engine/recipe/plan';
import { fieldsBefore } from '../../../engine/recipe/subsets';
import { stepText } from '../../../engine/recipe/step-text';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { type Field, isNumeric } from '../../../engine/table/field';
import { findField, uniqueNames } from '../../../engine/table/names';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { NumberField, TextField } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { useSettings } from '../state/settings';
import { isAbort } from '../state/store';
import { KeepForm } from '../subsets/KeepSubset';
import { subsetMessages } from '../subsets/messages';
import { BoundField } from './BoundField';
import { changeSteps } from './change-steps';
import { filterMessages } from './messages';

interface InputsProps {
  step: Step;
  /** The columns that exist before the step. */
  fields: Field[];
  onChange(change: object): void;
}

const LATITUDE = { min: -90, max: 90 };

function StepInputs({ step, fields, onChange }: InputsProps): ReactElement {
  const language = useSettings((settings) => settings.language);
  const words = useText(filterMessages);
  const bind = <Own extends Step, Key extends keyof Own>(
    own: Own,
    key: Key,
    label: string,
  ): { label: string; value: Own[Key]; onChange(value: unknown): void } => ({
    label,
    value: own[key],
    onChange: (value) => onChange({ [key]: value }),
  });
  const example = quoteName(fields.findLast(({ type }) => isNumeric(type))?.name ?? 'x');
  const box = { fields, autoFocus: true, onClear: () => onChange({ expression: '' }) };
  switch (step.kind) {
    case 'where':
      return (
        <>
          <ExpressionField
            {...bind(step, 'expression', words.condition)}
            {...box}
            kind="filter"
            placeholder={`${example} > 0`}
          />
          <p className="hint">{words.conditionHint}</p>
        </>
      );
    case 'derive':
      return (
        <>
          <ExpressionField
            {...bind(step, 'expression', words.expression)}
            {...box}
            kind="value"
            placeholder={`log10(${example})`}
          />
          <div className="fields">
            <TextField {...bind(step, 'name', words.name)} />
            <TextField
              label={words.unit}
              value={step.unit ?? ''}
              onChange={(unit) => onChange({ unit })}
            />
          </div>
        </>
      );
    case 'range':
      return (
        <div className="fields">
          <BoundField {...bind(step, 'min', words.from)} time={isTimeValue(step.column, fields)} />
          <BoundField {...bind(step, 'max', words.to)} time={isTimeValue(step.column, fields)} />
        </div>
      );
    case 'cone':
      return (
        <div className="fields">
          <NumberField {...bind(step, 'lonDeg', words.lon)} />
          <NumberField {...bind(step, 'latDeg', words.lat)} {...LATITUDE} />
          <NumberField {...bind(step, 'radiusDeg', words.radius)} min={0} max={180} />
        </div>
      );
    case 'box':
      return (
        <>
          <div className="fields">
            <NumberField {...bind(step, 'lonMinDeg', `${words.from}: ${words.lon}`)} />
            <NumberField {...bind(step, 'lonMaxDeg', `${words.to}: ${words.lon}`)} />
          </div>
          <div className="fields">
            <NumberField
              {...bind(step, 'latMinDeg', `${words.from}: ${words.lat}`)}
              {...LATITUDE}
            />
            <NumberField {...bind(step, 'latMaxDeg', `${words.to}: ${words.lat}`)} {...LATITUDE} />
          </div>
        </>
      );
    case 'sample':
      return <NumberField {...bind(step, 'fraction', words.fraction)} min={0} max={1} />;
    case 'select':
      return <p>{step.columns.join(', ')}</p>;
    default:
      return <p>{stepText(step, (value) => isTimeValue(value, fields), language)}</p>;
  }
}

const FIXED: Step['kind'][] = ['select', 'values', 'polygon', 'inside'];

/** The step as the recipe needs it, with what the form lets the user leave out filled in. */
function completed(step: Step, fields: Field[]): Step {
  if (step.kind === 'range' && step.min > step.max)
    return { ...step, min: step.max, max: step.min };
  if (step.kind !== 'derive') return step;
  const { unit, ...rest } = step;
  const named = findField(fields, step.expression);
  const spare = uniqueNames([...fields.map(({ name }) => name), step.expression.trim()]).names;
  return {
    ...rest,
    name: step.name.trim() || spare[fields.length],
    expression: named ? quoteName(named.name) : step.expression,
    ...(unit && { unit }),
  };
}

interface StepFormProps {
  step: Step;
  /** Its place in the recipe. Without one it is added at the end. */
  index?: number;
  onDone(): void;
}

/** Writes a new step, or changes one. */
export function StepForm({ step, index, onDone }: StepFormProps): ReactElement {
  const words = useText(filterMessages);
  const [table, sheet] = [useDoc((doc) => doc.table), useDoc((doc) => doc.sheet)];
  const { keepAsSubset, subsetHasName } = useText(subsetMessages);
  const fields = useMemo(() => fieldsBefore(table.fields, sheet, index), [table, sheet, index]);
  const [keeping, setKeeping] = useState(false);
  const planned = index === undefined ? undefined : planSteps(fields, [step]).steps[0];
  const [draft, setDraft] = useState(step);
  const [error, setError] = useState<string>();
  function submit(event: FormEvent): void {
    event.preventDefault();
    if ('expression' in draft && draft.expression === '') return;
    if (draft === step) return onDone();
    // A label may no longer be true of the changed step.
    const { label: _, ...changed } = completed(draft, fields);
    const named = changed.kind === 'derive' ? changed.name.toLowerCase() : undefined;
    const namesake = sheet.subsets.find(({ name }) => name.toLowerCase() === named);
    if (namesake) return setError(subsetHasName(namesake.name));
    changeSteps((all) => all.toSpliced(index ?? all.length, 1, changed)).then(onDone, (fault) => {
      if (!isAbort(fault)) setError(messageOf(fault));
    });
  }
  if (keeping) return <KeepForm picks={(one) => one === step} onDone={onDone} />;
  return (
    <form className="stack step-form" onSubmit={submit}>
      <StepInputs
        step={draft}
        fields={fields}
        onChange={(change) => setDraft((now) => ({ ...now, ...change }))}
      />
      {planned?.kind === 'filter' && step.kind !== 'where' && (
        <More title={words.asExpression}>
          <code data-testid="step-expression">{planned.text}</code>
        </More>
      )}
      {error && <Alert message={error} />}
      <div className="step-actions">
        {index !== undefined && isFilter(step) && draft === step && (
          <Button look="quiet" icon={BookmarkPlus} onClick={() => setKeeping(true)}>
            {keepAsSubset}
          </Button>
        )}
        {!FIXED.includes(step.kind) && (
          <Button type="submit" look="primary">
            {index === undefined ? words.add : words.apply}
          </Button>
        )}
      </div>
    </form>
  );
}
