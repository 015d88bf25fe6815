import { ASTRONOMY } from './astronomy';
import { CHOICES } from './choices';
import { CONVERSIONS } from './conversions';
import type { Implementation } from './implementation';
import { MATHS } from './maths';
import { PLANE } from './plane';
import { SKY } from './sky';
import { TEXT } from './text';
import { TIMES } from './times';

/** By name, for each of `FUNCTIONS` that is no alias, and for `on_clock`. */
export const IMPLEMENTATIONS: Record<string, Implementation> = {
  ...MATHS,
  ...PLANE,
  ...CHOICES,
  ...CONVERSIONS,
  ...TEXT,
  ...TIMES,
  ...SKY,
  ...ASTRONOMY,
};
