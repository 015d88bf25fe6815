/** Columns whose file says what their times count, or in which system. */
import { type Clock, declaredClock, hasOrigin, scaleClock, type TimeScale } from '../table/clock';
import type { Call, Expression, Literal } from './tree';

/** The call that reads a value on a clock. Users cannot write it. */
function onClock(value: Expression, { epoch, unitSeconds, system }: Clock): Call {
  const constants: Literal[] = [
    { kind: 'literal', type: 'float64', value: epoch },
    { kind: 'literal', type: 'float64', value: unitSeconds },
    { kind: 'literal', type: 'text', value: system },
  ];
  return { kind: 'call', type: 'timestamp', name: 'on_clock', args: [value, ...constants] };
}

/** Whether this is a column of numbers that can serve as a time. */
export function countsTime(node: Expression): boolean {
  return node.kind === 'column' && hasOrigin(node);
}

/** A column as a time in UTC, if its file declares how to read it. */
export function declaredTime(node: Expression): Call | undefined {
  const clock = node.kind === 'column' && declaredClock(node);
  if (!clock) return undefined;
  const parsed: Call = { kind: 'call', type: 'timestamp', name: 'timestamp', args: [node] };
  return onClock(node.type === 'text' ? parsed : node, clock);
}

/** `from_mjd` and its like, for a column whose file declares a system other than UTC. */
export function timeInSystem(node: Expression, scale: TimeScale): Call | undefined {
  const clock = node.kind === 'column' && scaleClock(scale, node);
  return clock && clock.system !== 'UTC' ? onClock(node, clock) : undefined;
}
