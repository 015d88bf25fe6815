import type { Axis } from '../../../engine/analyses/shared/bins';

export type AxisChoice = Partial<Pick<Axis, 'min' | 'max' | 'log'>>;

export const FULL_RANGE: AxisChoice = { min: undefined, max: undefined, log: undefined };

export function isLimited({ min, max, log }: AxisChoice): boolean {
  return min !== undefined || max !== undefined || log === true;
}
