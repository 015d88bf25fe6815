/** Says how the position was found, when that was not plain. */
import type { Notice, NoticeChoice } from '../notice';
import { FRAMES } from '../sky/frame-names';
import { systemLabel } from '../sky/system-names';
import {
  FRAME_LABELS,
  type Position,
  type PositionChoice,
  positionColumns,
} from '../table/position';
import type { Settled } from './candidate';
import type { Pair } from './pairs';

/** Why the choice of position deserves a word. `chosen` is the user's own, among several. */
export type Reason =
  | 'chosen'
  | 'several'
  | 'name'
  | 'values'
  | 'subject'
  | 'unlike'
  | 'compared'
  | 'worded'
  | 'converted'
  | 'split'
  | 'packed'
  | 'pixels'
  | 'files';

/** What the map says of its position. The command prints the same as a notice. */
export interface PositionNote {
  reasons: Reason[];
  /** Other columns that may be the position, or with a `frame`, another way to read these. */
  others: (Pick<PositionChoice, 'lon' | 'lat'> & Partial<Pick<PositionChoice, 'frame'>>)[];
}

const UNIT_LABELS: Record<string, string> = { deg: 'Degrees', rad: 'Radians', hour: 'Hours' };

export const columnsOf = ({ lon, lat }: Pair): Pick<Position, 'lon' | 'lat'> => ({
  lon: lon.field.name,
  lat: lat.field.name,
});

export function listed(position: Pick<Position, 'lon' | 'lat' | 'split'>): string {
  const names = positionColumns(position);
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}

function sentenceOf(reason: Reason, position: Position): string {
  const system = systemLabel(position);
  const sentences: Record<Reason, string> = {
    chosen: '',
    several: 'The table has other positions, and this one looks the most like that of its objects.',
    name: 'That goes by name alone, and such names may mean something else.',
    values: 'No name says so, but the values are written like right ascension and declination.',
    subject: 'By its name that is not the position of an object, but the table has no better one.',
    unlike: 'The two names are not alike, but no other columns go together better.',
    compared: `Compared with the table's other coordinates, it is ${system}, with the longitude in ${UNIT_LABELS[position.unit]?.toLowerCase() ?? position.unit}.`,
    worded: `Its name or description says ${system}, so it is converted to ICRS.`,
    converted: `It is in ${system}, and is converted to ICRS.`,
    split: 'The parts are joined, and one sign covers them all.',
    packed: 'The numbers are read as sexagesimal with no separators: HHMMSS and DDMMSS.',
    pixels: `They are pixels, put on the sky by the file's ${position.projection?.code} projection.`,
    files: '',
  };
  return sentences[reason];
}

export function noteNotice(
  position: Position,
  { reasons, others }: PositionNote,
): Notice | undefined {
  const said = reasons.map((reason) => sentenceOf(reason, position)).filter(Boolean);
  if (said.length === 0) return undefined;
  const choices = others.map((other) => ({
    label: other.frame ? 'Read as J2000' : `Use ${listed(other)}`,
    position: other,
  }));
  return {
    message: [`The position is taken from ${listed(position)}.`, ...said].join(' '),
    ...(choices.length > 0 && { choices }),
    isOnMap: true,
  };
}

export function unitQuestion(
  { position, doubt }: Settled,
  chosen: Partial<PositionChoice>,
): Notice | undefined {
  const { lon, lat } = position;
  const choices = [position.unit, doubt?.other ?? 'deg'].map((unit) => ({
    label: UNIT_LABELS[unit],
    position: { ...chosen, lon, lat, unit },
  }));
  return doubt && { message: doubt.message, choices };
}

/** For a pair that is not used unless the user says so: a choice for each way to use it. */
export function offer(pair: Pair, reason: string): Notice {
  const { family } = pair.lon;
  const choices = FRAMES.filter((frame) => frame === (family ?? frame)).map(
    (frame): NoticeChoice => ({
      label: `Use as ${FRAME_LABELS[frame].toLowerCase()}`,
      position: { ...columnsOf(pair), frame },
    }),
  );
  return {
    message: `${reason} Choose the position columns and their frame to get a map.`,
    ...(choices.length > 0 && { choices }),
  };
}
