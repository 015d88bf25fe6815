/** A histogram of values that are too close for doubles is drawn as their distance from an origin. */
import { type Field, isTime } from '../../table/field';
import { isoText } from '../../figure/number-text';

/** An expression for that distance, in seconds for a time. A brush on it selects exactly. */
export function offsetExpression(operand: string, { type }: Field, origin: string): string {
  if (isTime(type)) return `round(unix(${operand}) - ${origin}, 6)`;
  // An unsigned difference cannot be negative.
  return type === 'uint64'
    ? `if(${operand} >= ${origin}, number(${operand} - ${origin}), -number(${origin} - ${operand}))`
    : `${operand} - ${origin}`;
}

export function offsetLabel(origin: string, ofTimes: boolean): string {
  return ofTimes ? `${isoText(Number(origin))} + … s` : `${origin} + …`;
}
