/** The options that add labels, error bars, trends and curves to a plot. */
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { findEsiColumns, isPlanetTable } from '../../../engine/analyses/esi/columns';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { quoteName } from '../../../engine/expression/quote';
import { preparationOf } from '../../../engine/recipe/sheet';
import type { Field } from '../../../engine/table/field';
import type { AxisName } from '../../../engine/views/scatter/axes';
import {
  MAX_FUNCTIONS,
  MAX_LABELS,
  type PlotLook,
  USUAL_BEST,
} from '../../../engine/views/scatter/look';
import { isMagnitudeValue } from '../../../engine/views/shared/magnitudes';
import { Button } from '../../kit/Button';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Checkbox, NumberField, Select } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { errorColumnsOf } from './error-columns';
import { plotMessages } from './messages';
import { errorLook } from './sheet-changes';

interface LookProps {
  look: PlotLook;
  onChange(change: Partial<PlotLook>): void;
}

interface ConditionProps {
  label: string;
  value: string | undefined;
  onChange(condition?: string): void;
}

/** A condition that may be left empty, for all rows. */
export function ConditionField({ value = '', ...field }: ConditionProps): ReactElement {
  const { allRows } = useText(plotMessages);
  return (
    <ExpressionField
      {...field}
      kind="filter"
      value={value}
      placeholder={allRows}
      onClear={field.onChange}
    />
  );
}

/** What "the best" means in a table of planets: the Earth Similarity Index. */
function rankingsOf(fields: readonly Field[]): string[] {
  if (!isPlanetTable(fields)) return [];
  try {
    const { radii, flux } = findEsiColumns(fields, {});
    const [{ column, toEarth }] = radii;
    return [`esi(${quoteName(flux)}, ${quoteName(column)}${toEarth === 1 ? '' : ` * ${toEarth}`})`];
  } catch {
    return [];
  }
}

export function LabelOptions({ look, onChange }: LookProps): ReactElement {
  const [words, { automatic }] = [useText(plotMessages), useText(common)];
  const { sheet, table, description } = useDoc((doc) => doc);
  const { labelBy } = look;
  const rankBy = (value?: string): void => onChange({ labelBy: value, labelLeast: undefined });
  return (
    <>
      <ValueSelect
        label={words.labelBy}
        value={labelBy}
        accept={hasNumbers}
        suggested={rankingsOf(description.fields)}
        onChange={rankBy}
        onClear={rankBy}
      />
      <div className="fields">
        {labelBy && (
          <Select
            label={words.best}
            value={
              look.labelLeast ?? isMagnitudeValue(labelBy, table.fields, preparationOf(sheet).steps)
            }
            choices={[
              { value: false, label: words.highest },
              { value: true, label: words.lowest },
            ]}
            onChange={(labelLeast) => onChange({ labelLeast })}
          />
        )}
        <NumberField
          label={words.labelCount}
          value={look.labelCount}
          placeholder={labelBy ? String(USUAL_BEST) : automatic}
          integer
          min={1}
          max={MAX_LABELS}
          onChange={(labelCount) => onChange({ labelCount })}
          onClear={() => onChange({ labelCount: undefined })}
        />
      </div>
      <ConditionField
        label={words.labelWhere}
        value={look.labelWhere}
        onChange={(labelWhere) => onChange({ labelWhere })}
      />
    </>
  );
}

/** The error bars along one axis, whose column or expression is `value`. */
export function ErrorOptions({
  look,
  onChange,
  name,
  value,
}: LookProps & { name: AxisName; value: string }): ReactElement {
  const words = useText(plotMessages);
  const proposed = errorColumnsOf(
    value,
    useDoc((doc) => doc.description.fields),
  );
  const [above, below] = [look[`${name}Error`], look[`${name}ErrorLow`]];
  const setBelow = (low?: string): void => onChange({ [`${name}ErrorLow`]: low });
  return (
    <>
      <div className="fields value-fields">
        <ValueSelect
          label={below === undefined ? words.error(name) : words.errorAbove(name)}
          value={above}
          accept={hasNumbers}
          onChange={(high) => onChange({ [`${name}Error`]: high })}
          onClear={() => onChange(errorLook(name))}
        />
        {(above ?? below) !== undefined && (
          <ValueSelect
            label={words.errorBelow(name)}
            value={below}
            accept={hasNumbers}
            onChange={setBelow}
            onClear={setBelow}
          />
        )}
      </div>
      {proposed && (above ?? below) === undefined && (
        <Button className="plot-proposal" onClick={() => onChange(errorLook(name, proposed))}>
          {words.use([...new Set([proposed.above, proposed.below])])}
        </Button>
      )}
    </>
  );
}

const FUNCTION_FIELDS: Field[] = [{ name: 'x', type: 'float64' }];

export function TrendOptions({ look, onChange }: LookProps): ReactElement {
  const words = useText(plotMessages);
  const { functions = [] } = look;
  const trends = ['contours', 'median', 'fit'] as const;
  const setFunction = (at: number, ...texts: string[]): void =>
    onChange({ functions: functions.toSpliced(at, 1, ...texts) });
  return (
    <>
      <div>
        {trends.map((name) => (
          <Checkbox
            key={name}
            label={words.trends[name]}
            value={look[name] ?? false}
            onChange={(on) => onChange({ [name]: on || undefined })}
          />
        ))}
      </div>
      {trends.some((name) => look[name]) && (
        <ConditionField
          label={words.trendWhere}
          value={look.trendWhere}
          onChange={(trendWhere) => onChange({ trendWhere })}
        />
      )}
      {[...functions, ''].slice(0, MAX_FUNCTIONS).map((text, at) => (
        <div key={at} className="fields value-fields">
          <ExpressionField
            label={at === 0 ? words.function : words.anotherFunction}
            kind="value"
            fields={FUNCTION_FIELDS}
            value={text}
            placeholder="2 * sqrt(x) + 1"
            onChange={(typed) => setFunction(at, typed.trim())}
            onClear={() => text && setFunction(at)}
          />
          {text && <Button icon={X} label={words.remove(text)} onClick={() => setFunction(at)} />}
        </div>
      ))}
    </>
  );
}
