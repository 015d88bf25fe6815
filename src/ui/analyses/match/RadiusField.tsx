import { type ReactElement, useState } from 'react';
import { MAX_RADIUS_ARCSEC, type Radius } from '../../../engine/analyses/match/params';
import type { Field } from '../../../engine/table/field';
import { fieldLabel } from '../../kit/ColumnSelect';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { expressionMessages } from '../../kit/expression/messages';
import { type Choice, NumberField, Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { matchMessages } from './messages';
import { columnOfRadius, RADIUS_UNITS, radiusColumns, radiusText } from './radius-columns';

interface RadiusProps {
  /** Of the list, and of the box for a number or an expression. */
  labels: { from: string; arcsec: string };
  /** The columns of the table that it comes from. */
  fields: readonly Field[];
  value: Radius;
  /** Undefined stands for the usual radius. */
  onChange(radius: Radius | undefined): void;
  /** Offer none in place of one number for all rows. */
  isOptional?: boolean;
}

/** A radius: one for all rows, a column that looks like one, or an expression. */
export function RadiusField({
  labels,
  fields,
  value,
  onChange,
  isOptional,
}: RadiusProps): ReactElement {
  const [words, { anExpression }] = [useText(matchMessages), useText(expressionMessages)];
  const [isAsked, setAsked] = useState(false);
  const columns = radiusColumns(fields);
  const text = typeof value === 'string' ? value : undefined;
  const column = isAsked || text === undefined ? undefined : columnOfRadius(text, columns);
  const isTyped = isAsked || (text !== undefined && !column);
  const isNone = isOptional && value === 0;
  const choices: Choice<Field | 'fixed' | 'typed'>[] = [
    { value: 'fixed', label: isOptional && (isNone || text) ? words.noRadius : words.fixed },
    ...columns.map((field) => ({ value: field, label: fieldLabel(field) })),
    { value: 'typed', label: anExpression },
  ];
  function choose(choice: Field | 'fixed' | 'typed'): void {
    setAsked(choice === 'typed');
    if (typeof choice === 'object') onChange(radiusText(choice));
    else if (choice === 'fixed' && text !== undefined) onChange(undefined);
  }
  return (
    <>
      <div className="fields">
        <Select
          label={labels.from}
          value={isTyped ? 'typed' : (column?.field ?? 'fixed')}
          choices={choices}
          onChange={choose}
        />
        {typeof value === 'number' && !isTyped && !isNone && (
          <NumberField
            label={labels.arcsec}
            value={value}
            min={0}
            max={MAX_RADIUS_ARCSEC}
            onChange={onChange}
          />
        )}
        {column && !column.field.unit && (
          <Select
            label={words.unitOf(column.field.name)}
            value={column.unit}
            choices={RADIUS_UNITS.map((unit) => ({ value: unit, label: words.units[unit] }))}
            onChange={(unit) => onChange(radiusText(column.field, unit))}
          />
        )}
      </div>
      {isTyped && (
        <>
          <ExpressionField
            kind="value"
            label={labels.arcsec}
            fields={fields}
            value={text ?? ''}
            autoFocus={isAsked}
            onChange={(typed) => onChange(typed.trim())}
            onClear={() => choose('fixed')}
          />
          <p className="hint">{words.inArcsec}</p>
        </>
      )}
    </>
  );
}
