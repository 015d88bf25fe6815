import type { ReactElement } from 'react';
import { isPlaneMask, maskedPlaneDegOf, planeMask } from '../../../engine/recipe/plane-mask';
import { Checkbox, NumberField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { editSteps, useDoc } from '../state/doc';
import { attempt } from '../state/store';
import { filterMessages } from './messages';

const USUAL_PLANE_DEG = 10;

function maskPlane(latDeg: number): void {
  const mask = latDeg > 0 ? [planeMask(latDeg)] : [];
  void attempt(() => editSteps((steps) => [...steps.filter((one) => !isPlaneMask(one)), ...mask]));
}

/** Masks a band of galactic latitude. It is a filter, so it holds for all that is made of the table. */
export function PlaneMask(): ReactElement | null {
  const words = useText(filterMessages);
  const latDeg = useDoc(({ sheet }) => maskedPlaneDegOf(sheet.steps));
  if (!useDoc(({ description }) => description.position)) return null;
  return (
    <div className="plane-mask">
      <Checkbox
        label={words.maskPlane}
        value={latDeg > 0}
        onChange={(isOn) => maskPlane(isOn ? USUAL_PLANE_DEG : 0)}
      />
      {latDeg > 0 && (
        <span className="row">
          <span aria-hidden>|b| &lt;</span>
          <NumberField
            bare
            label={words.maskedUpTo}
            value={latDeg}
            min={0}
            max={90}
            onChange={maskPlane}
          />
          <span aria-hidden>°</span>
        </span>
      )}
    </div>
  );
}
