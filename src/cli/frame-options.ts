/** A custom frame from flags: two columns for every command, and the frame of a sky's figure. */
import { InvalidArgumentError, Option } from 'commander';
import { splitList } from '../engine/expression/split-list';
import { type Sheet, withLook } from '../engine/recipe/sheet';
import type { Step } from '../engine/recipe/steps';
import {
  type CustomFrame,
  customRotation,
  frameThrough,
  GD1,
  originShiftDeg,
  phiExpressions,
} from '../engine/sky/custom-frame';
import { typedIcrs } from '../engine/sky/typed-position';
import type { LonLat } from '../engine/sky/vector';
import { Reporter } from './reporter';
import { UsageError } from './usage';

export interface FrameFlags {
  framePole?: LonLat;
  frameOrigin?: LonLat;
  stream?: CustomFrame;
  phiNames?: string[];
}

function parsePlace(text: string): LonLat {
  const place = typedIcrs(text);
  if (place) return place;
  throw new InvalidArgumentError('Write it as RA,DEC in degrees, with DEC within ±90.');
}

function parseStream(text: string): CustomFrame {
  if (/^gd-?1$/i.test(text)) return GD1;
  const parts = text.split(',');
  if (parts.length !== 4) throw new InvalidArgumentError('Write it as RA1,DEC1,RA2,DEC2, or gd1.');
  const frame = frameThrough(
    parsePlace(parts.slice(0, 2).join()),
    parsePlace(parts.slice(2).join()),
  );
  if (frame) return frame;
  throw new InvalidArgumentError(
    'The two points are the same, or opposite. Give two that are apart.',
  );
}

function parseNames(text: string): string[] {
  const names = splitList(text);
  if (names.length === 2) return names;
  throw new InvalidArgumentError('Give two names, such as lon,lat.');
}

export function frameOptions(): Option[] {
  return [
    new Option('--frame-pole <ra,dec>', 'where phi2 is 90, in ICRS degrees').argParser(parsePlace),
    new Option('--frame-origin <ra,dec>', 'where phi1 is 0').argParser(parsePlace),
    new Option('--stream <points>', 'instead, RA1,DEC1,RA2,DEC2 on its equator, or gd1')
      .argParser(parseStream)
      .conflicts(['framePole', 'frameOrigin']),
    new Option('--phi-names <a,b>', 'other names for the columns (phi1,phi2)').argParser(
      parseNames,
    ),
  ].map((option) =>
    option.helpGroup("Custom frame (adds phi1 and phi2 and turns a map's figure, not its pixels):"),
  );
}

function frameOf(flags: FrameFlags): CustomFrame | undefined {
  const { framePole: pole, frameOrigin: origin, stream, phiNames } = flags;
  if (stream || !(pole || origin || phiNames)) return stream;
  if (!pole || !origin)
    throw new UsageError('A custom frame needs both --frame-pole and --frame-origin, or --stream.');
  if (customRotation({ pole, origin })) return { pole, origin };
  throw new UsageError(
    '--frame-origin is on the pole, or opposite it. Give one about 90 degrees from --frame-pole.',
  );
}

/** The sheet with the frame's two columns after its own steps, and its skies in that frame. */
export function withFrameFlags(sheet: Sheet, flags: FrameFlags): Sheet {
  const customFrame = frameOf(flags);
  if (!customFrame) return sheet;
  const shiftDeg = Number(originShiftDeg(customFrame).toPrecision(3));
  const message = `The origin is not 90° from the pole. The pole is kept, and the origin is moved ${shiftDeg}° along its meridian to the equator.`;
  if (shiftDeg > 0) new Reporter().notices([{ message }]);
  const { phiNames = ['phi1', 'phi2'] } = flags;
  const columns = phiExpressions(customFrame).map((expression, at): Step => ({
    kind: 'derive',
    name: phiNames[at],
    expression,
    unit: 'deg',
  }));
  // A camera is a place in the frame that was on display.
  const look = { customFrame, hideCustomFrame: undefined, camera: undefined };
  return sheet.views
    .filter(({ kind }) => kind === 'map')
    .reduce((sofar, { id }) => withLook(sofar, id, look), {
      ...sheet,
      steps: [...sheet.steps, ...columns],
    });
}
