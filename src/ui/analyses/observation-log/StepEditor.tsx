import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import type { Step } from '../../../engine/recipe/steps';
import { fieldsBefore } from '../../../engine/recipe/subsets';
import { changeSteps } from '../../workspace/filters/change-steps';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Checkbox, NumberField, TextField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { logMessages } from './messages';

interface KindProps<Kind extends Step['kind']> {
  step: Step & { kind: Kind };
  onChange(step: Step): void;
}

function SampleFields({ step, onChange }: KindProps<'sample'>): ReactElement {
  const words = useText(logMessages);
  const seed = useDoc((doc) => doc.sheet.seed);
  return (
    <div className="fields">
      <NumberField
        label={words.fraction}
        value={step.fraction}
        min={0}
        max={1}
        onChange={(fraction) => onChange({ ...step, fraction })}
      />
      <NumberField
        label={words.seed}
        value={seed}
        integer
        min={0}
        max={2 ** 31}
        onChange={(to) => void editSheet((sheet) => ({ ...sheet, seed: to }))}
      />
    </div>
  );
}

function KeptColumns({
  step,
  index,
  onChange,
}: KindProps<'select'> & { index: number }): ReactElement {
  const [table, sheet] = [useDoc((doc) => doc.table), useDoc((doc) => doc.sheet)];
  // Subsets are always kept.
  const fields = fieldsBefore(table.fields, sheet, index).filter((field) =>
    sheet.subsets.every(({ name }) => name !== field.name),
  );
  function keep(name: string, kept: boolean): void {
    const columns = kept
      ? [...step.columns, name]
      : step.columns.filter((column) => column !== name);
    if (columns.length > 0) onChange({ ...step, columns });
  }
  return (
    <div className="funnel-columns">
      {fields.map(({ name }) => (
        <Checkbox
          key={name}
          label={name}
          value={step.columns.includes(name)}
          onChange={(kept) => keep(name, kept)}
        />
      ))}
    </div>
  );
}

/** Changes or removes one step of the recipe. A change that the table refuses is explained here. */
export function StepEditor({
  step,
  index,
  onRemoved,
}: {
  step: Step;
  index: number;
  onRemoved(): void;
}): ReactElement {
  const words = useText(logMessages);
  const [error, setError] = useState<string>();
  function replace(by?: Step): void {
    changeSteps((steps) => steps.toSpliced(index, 1, ...(by ? [by] : []))).then(
      () => (by ? setError(undefined) : onRemoved()),
      (refusal: unknown) => setError(messageOf(refusal)),
    );
  }
  return (
    <div className="stack funnel-editor">
      {'expression' in step && (
        <TextField
          label={words.expression}
          value={step.expression}
          onChange={(expression) => replace({ ...step, expression })}
        />
      )}
      {step.kind === 'sample' && <SampleFields step={step} onChange={replace} />}
      {step.kind === 'select' && <KeptColumns step={step} index={index} onChange={replace} />}
      {error && <Alert message={error} />}
      <div className="row">
        <Button icon={Trash2} onClick={() => replace()}>
          {words.remove}
        </Button>
      </div>
    </div>
  );
}
