import { Droplet } from 'lucide-react';
import type { ReactElement } from 'react';
import { isPlaneMask, maskedPlaneDegOf, planeMask } from '../../../engine/recipe/plane-mask';
import { Checkbox, NumberField } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { editSteps, useDoc } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { type FieldProps, SmoothingField } from './MapFields';
import { skyMessages } from './messages';

const USUAL_PLANE_DEG = 10;

function maskPlane(latDeg: number): void {
  const mask = latDeg > 0 ? [planeMask(latDeg)] : [];
  void attempt(() => editSteps((steps) => [...steps.filter((one) => !isPlaneMask(one)), ...mask]));
}

/** The smoothing is the sky's own. The mask is a filter, so it holds for all that is made of the table. */
function Fields(props: FieldProps): ReactElement {
  const words = useText(skyMessages);
  const latDeg = useDoc(({ sheet }) => maskedPlaneDegOf(sheet.steps));
  return (
    <div className="stack smooth-and-mask">
      <SmoothingField {...props} />
      <Checkbox
        label={words.maskPlane}
        value={latDeg > 0}
        onChange={(isOn) => maskPlane(isOn ? USUAL_PLANE_DEG : 0)}
      />
      {latDeg > 0 && (
        <NumberField
          label={words.maskedUpTo}
          value={latDeg}
          min={0}
          max={90}
          onChange={maskPlane}
        />
      )}
    </div>
  );
}

export function SmoothAndMask({ id, ...props }: FieldProps & { id: string }): ReactElement {
  const words = useText(skyMessages);
  const button = {
    icon: Droplet,
    className: 'display-button',
    title: words.smoothAndMask,
    children: <span>{words.smoothAndMask}</span>,
    'data-testid': `smooth-${id}`,
  };
  return <Popover button={button}>{() => <Fields {...props} />}</Popover>;
}
