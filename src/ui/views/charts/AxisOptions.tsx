import type { ReactElement, ReactNode } from 'react';
import type { Axis } from '../../../engine/analyses/shared/bins';
import { type Field, isTime } from '../../../engine/table/field';
import { BoundField } from '../../workspace/filters/BoundField';
import { Checkbox } from '../../kit/inputs';
import { useText } from '../../kit/text';
import type { AxisChoice } from './axis-choice';
import { chartMessages } from './messages';

interface AxisProps {
  choice: AxisChoice;
  /** The axis as it is drawn, if it is. */
  drawn?: Pick<Axis, 'min' | 'max'> & { field: Pick<Field, 'type'> };
  /** Called with the whole new choice. */
  onChange(choice: AxisChoice): void;
  /** More switches. */
  children: ReactNode;
}

/** The range and the scale of one axis. */
export function AxisOptions({ choice, drawn, onChange, children }: AxisProps): ReactElement {
  const words = useText(chartMessages);
  const time = drawn !== undefined && isTime(drawn.field.type);
  const end = (name: 'min' | 'max', label: string): ReactElement => (
    <BoundField
      label={label}
      time={time}
      value={choice[name]}
      automatic={drawn?.[name]}
      onChange={(value) => onChange({ ...choice, [name]: value })}
      onClear={() => onChange({ ...choice, [name]: undefined })}
    />
  );
  // A logarithmic axis cannot reach 0, so such an end becomes automatic.
  const positive = (value = 0): number | undefined => (value > 0 ? value : undefined);
  const setLog = (log: boolean): void =>
    onChange(
      log ? { min: positive(choice.min), max: positive(choice.max), log } : { ...choice, log },
    );
  return (
    <>
      <div className="fields">
        {end('min', words.from)}
        {end('max', words.to)}
      </div>
      <div className="row chart-switches">
        {!time && <Checkbox label={words.log} value={choice.log ?? false} onChange={setLog} />}
        {children}
      </div>
    </>
  );
}
