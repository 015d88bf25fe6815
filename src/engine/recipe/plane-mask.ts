/** The filter that masks the galactic plane. Maps know it, and take its band for unknown, not for empty. */
import type { Step } from './steps';

const FROM_PLANE = "abs(sky_lat('galactic'))";

/** Leaves out the rows that are less than `latDeg` from the plane. */
export function planeMask(latDeg: number): Step {
  return { kind: 'range', column: FROM_PLANE, min: latDeg, max: 90 };
}

export function isPlaneMask(step: Step): boolean {
  return step.kind === 'range' && step.column === FROM_PLANE && step.max >= 90;
}

/** The galactic latitude up to which these steps mask the plane; 0 if they do not. */
export function maskedPlaneDegOf(steps: readonly Step[]): number {
  return Math.max(
    0,
    ...steps.map((step) => (step.kind === 'range' && isPlaneMask(step) ? step.min : 0)),
  );
}
