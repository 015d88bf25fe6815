import { Plus, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { keyText, keyValues } from '../../../engine/analyses/join/keys';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import type { Field } from '../../../engine/table/field';
import { findField } from '../../../engine/table/names';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { joinMessages } from './messages';

export interface Side {
  name: string;
  fields: Field[];
}

/** The column of each table, where one has been chosen. */
type Pair = (string | undefined)[];

interface RowProps {
  sides: Side[];
  pair: Pair;
  /** Only the first row shows the labels. */
  index: number;
  onChange(pair: Pair): void;
  onRemove?(): void;
}

function KeyRow({ sides, pair, index, onChange, onRemove }: RowProps): ReactElement {
  const words = useText(joinMessages);
  const { choose } = useText(common);
  return (
    <div className="fields join-key" data-testid="join-key">
      {sides.map(({ name, fields }, side) => (
        <Select
          key={side}
          label={words.keyIn(name) + (index > 0 ? ` (${index + 1})` : '')}
          bare={index > 0}
          value={pair[side]}
          choices={[
            ...(pair[side] === undefined ? [{ value: undefined, label: choose }] : []),
            ...fields
              .filter(({ type }) => type !== 'list')
              .map((field) => ({ value: field.name, label: field.name })),
          ]}
          onChange={(column) => onChange(pair.with(side, column))}
        />
      ))}
      {onRemove && <Button icon={X} label={words.removeKey} onClick={onRemove} />}
    </div>
  );
}

interface KeysProps {
  sides: Side[];
  on: string[];
  onChange(on: string[]): void;
  /** Shown beside the button that adds a key. */
  children?: ReactNode;
}

const UNCHOSEN: Pair = [undefined, undefined];

/** The keys of a join. A new one enters the recipe once both of its columns are chosen. */
export function Keys({ sides, on, onChange, children }: KeysProps): ReactElement {
  const words = useText(joinMessages);
  const [added, setAdded] = useState<Pair>();
  const draft = added ?? (on.length === 0 ? UNCHOSEN : undefined);
  const pairs: Pair[] = on.map((text) =>
    keyValues(text).map((value, side) => fieldOfValue(value, sides[side].fields)?.name ?? value),
  );

  function change(index: number, pair: Pair): void {
    const [first, second] = sides.map(
      ({ fields }, side) => pair[side] ?? findField(fields, pair[1 - side] as string)?.name,
    );
    if (first === undefined || second === undefined) return setAdded(pair);
    if (index === on.length) setAdded(undefined);
    onChange(on.toSpliced(index, 1, keyText(first, second)));
  }

  const remove = (index: number): void =>
    index === on.length ? setAdded(undefined) : onChange(on.toSpliced(index, 1));
  const shown = draft ? [...pairs, draft] : pairs;
  return (
    <>
      {shown.map((pair, index) => (
        <KeyRow
          key={index}
          {...{ sides, pair, index }}
          onChange={(to) => change(index, to)}
          onRemove={shown.length > 1 ? () => remove(index) : undefined}
        />
      ))}
      <div className="row spread">
        {children}
        {!draft && (
          <Button icon={Plus} look="quiet" onClick={() => setAdded(UNCHOSEN)}>
            {words.addKey}
          </Button>
        )}
      </div>
    </>
  );
}
