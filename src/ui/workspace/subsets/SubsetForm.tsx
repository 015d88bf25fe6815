import { type ReactElement, useMemo, useState } from 'react';
import { quoteName } from '../../../engine/expression/quote';
import { planSteps } from '../../../engine/recipe/plan';
import { stepsWithSubsets, type Subset, withSubset } from '../../../engine/recipe/subsets';
import { isNumeric } from '../../../engine/table/field';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { useText } from '../../kit/text';
import { filterMessages } from '../filters/messages';
import { useDoc } from '../state/doc';
import { drawsAtRandom, withSubsetChanged, withSubsetRenamed } from './edits';
import { subsetMessages } from './messages';
import { NameField } from './NameField';
import { useNaming } from './use-naming';

/** Writes a new subset from a condition, or changes the name and the condition of one. */
export function SubsetForm({ subset, onDone }: { subset?: Subset; onDone(): void }): ReactElement {
  const words = useText(subsetMessages);
  const { add, apply, conditionHint } = useText(filterMessages);
  const [table, sheet] = [useDoc((doc) => doc.table), useDoc((doc) => doc.sheet)];
  // A subset may use columns that a step drops.
  const { fields } = useMemo(() => {
    const added = stepsWithSubsets(sheet).filter(({ kind }) => kind === 'derive');
    return planSteps(table.fields, added);
  }, [table, sheet]);
  const [expression, setExpression] = useState(subset?.expression ?? '');
  const { name, setName, error, submit } = useNaming(
    (now, stored, given) =>
      subset
        ? withSubsetRenamed(
            withSubsetChanged(now, subset.name, { expression }),
            stored,
            subset.name,
            given,
          )
        : withSubset(now, given, expression),
    onDone,
    subset,
  );
  const example = quoteName(fields.findLast(({ type }) => isNumeric(type))?.name ?? 'x');
  const isRedrawn = subset && name !== subset.name && drawsAtRandom(expression);
  const nameField = <NameField value={name} onChange={setName} autoFocus={Boolean(subset)} />;
  return (
    <form
      className="stack step-form"
      onSubmit={(event) => (expression === '' ? event.preventDefault() : submit(event))}
    >
      {subset && nameField}
      <ExpressionField
        label={words.condition}
        kind="filter"
        fields={fields}
        value={expression}
        onChange={setExpression}
        onClear={() => setExpression('')}
        placeholder={`${example} > 0`}
        autoFocus={!subset}
      />
      <p className="hint">{isRedrawn ? words.redrawn : conditionHint}</p>
      {!subset && nameField}
      {error && <Alert message={error} />}
      <Button type="submit" look="primary">
        {subset ? apply : add}
      </Button>
    </form>
  );
}
