/** From a position as it is written to the table's own frame, at the epoch that was chosen. */
import type { Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import { nativeFrame, type SkySystem } from '../sky/system-names';
import { conversionToIcrs } from '../sky/systems';
import type { Motion, Rate } from '../table/motion';
import type { Position } from '../table/position';
import { call, type Code, float, literal, matrixCode, unless } from './code';

/** `number` gives a column as doubles. */
export function motionCode(
  { east, north, from, to }: Motion,
  number: (name: string) => Code,
): Code {
  const rate = ({ column, degPerYear }: Rate): Code => `${number(column)} * ${float(degPerYear)}`;
  const start = typeof from === 'string' ? number(from) : `F.lit(${float(from)})`;
  return call('Motion', [rate(east), rate(north), start, float(to)], {
    is_bare: unless(east.isBare, false),
  });
}

function converted(sky: Code, system: SkySystem): Code {
  const conversion = conversionToIcrs(system);
  if (!conversion) return sky;
  const { matrix, eTerms = [0, 0, 0] } = conversion;
  return call('converted_to_icrs', ['rows', sky, matrixCode(matrix), literal(eTerms)]);
}

function turning(from: Frame, to: Frame): Code[] {
  const matrix = matrixCode(rotationMatrix(from, to));
  return from === to
    ? []
    : [`sky = turned(rows, unit_vector(rows, sky), ${matrix}, ${literal(to)})`];
}

/** The last statements of the function that gives the `Sky`. `motion` gives the table's `Motion`. */
export function placing(written: Code, position: Position, motion: Code): Code[] {
  if (!position.motion) return [`return ${converted(written, position)}`];
  const [{ frame, to }, own] = [position.motion, nativeFrame(position)];
  if (frame) {
    return [
      `sky = ${converted(written, position)}`,
      ...turning(own, frame),
      `sky = moved(rows, sky, ${motion})`,
      ...turning(frame, own),
      'return sky',
    ];
  }
  const moving = converted(`moved(rows, sky, ${motion})`, { ...position, epoch: `J${to}` });
  if (!position.frame.startsWith('fk4')) return [`sky = ${written}`, `return ${moving}`];
  // FK4 turns slowly against the sky, so a row that stays is converted for its own epoch.
  const either = ['rows', `is_moving(${motion})`, moving, converted('sky', position)];
  return [`sky = ${written}`, `return ${call('either_sky', either)}`];
}
