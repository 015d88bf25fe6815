import { type ReactElement, useState } from 'react';
import { quoteName } from '../../../engine/expression/quote';
import { type Subset, withSubset } from '../../../engine/recipe/subsets';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { filterMessages } from '../filters/messages';
import { useDoc } from '../state/doc';
import { subsetMessages } from './messages';
import { NameField } from './NameField';
import { useNaming } from './use-naming';

const OPERATORS = ['and', 'or', 'and not', 'not'] as const;

/** Makes a new subset of this one and another, or of the rows outside this one. */
export function CombineForm({ subset, onDone }: { subset: Subset; onDone(): void }): ReactElement {
  const words = useText(subsetMessages);
  const { add } = useText(filterMessages);
  const others = useDoc((doc) => doc.sheet.subsets).filter(({ name }) => name !== subset.name);
  const operators = others.length > 0 ? OPERATORS : (['not'] as const);
  const [operator, setOperator] = useState<(typeof OPERATORS)[number]>(operators[0]);
  const [other, setOther] = useState(others.at(0)?.name ?? '');
  const own = quoteName(subset.name);
  const expression = operator === 'not' ? `not ${own}` : `${own} ${operator} ${quoteName(other)}`;
  const { name, setName, error, submit } = useNaming(
    (sheet, _, given) => withSubset(sheet, given, expression),
    onDone,
  );
  return (
    <form className="stack step-form" onSubmit={submit}>
      <NameField value={name} onChange={setName} autoFocus />
      <Select
        label={words.rowsIn}
        value={operator}
        choices={operators.map((value) => ({ value, label: words.operators[value] }))}
        onChange={setOperator}
      />
      {operator !== 'not' && (
        <Select
          label={words.other}
          value={other}
          choices={others.map((one) => ({ value: one.name, label: one.name }))}
          onChange={setOther}
        />
      )}
      <code>{expression}</code>
      {error && <Alert message={error} />}
      <Button type="submit" look="primary">
        {add}
      </Button>
    </form>
  );
}
