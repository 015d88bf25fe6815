import { MAP_ID } from '../../../engine/recipe/layout';
import { type Sheet, withLook } from '../../../engine/recipe/sheet';
import { type CustomFrame, nameOfCustom, phiExpressions } from '../../../engine/sky/custom-frame';
import type { Frame } from '../../../engine/sky/frame-names';
import { skyLookIn, withFrame } from '../../views/sky/camera';

/** The main sky in this frame. The columns that were added for the frame before it follow. */
export function withCustomFrame(sheet: Sheet, frame: CustomFrame): Sheet {
  const { customFrame } = skyLookIn(sheet, MAP_ID);
  const before: string[] = customFrame ? phiExpressions(customFrame) : [];
  const steps = sheet.steps.map((step) =>
    step.kind === 'derive' && before.includes(step.expression)
      ? { ...step, expression: phiExpressions(frame)[before.indexOf(step.expression)] }
      : step,
  );
  return withFrame({ ...sheet, steps }, MAP_ID, nameOfCustom(frame));
}

/** The main sky back in `frame`. Columns and selections keep the frame that they were made in. */
export function withoutCustomFrame(sheet: Sheet, frame: Frame): Sheet {
  const gone = { customFrame: undefined, hideCustomFrame: undefined };
  return withLook(withFrame(sheet, MAP_ID, frame), MAP_ID, gone);
}
