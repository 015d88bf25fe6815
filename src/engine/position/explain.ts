/** Says how the position was found, when that was not plain. */
import type { Notice } from '../notice';
import type { Frame } from '../sky/frame-names';
import { systemLabel } from '../sky/system-names';
import {
  FRAME_LABELS,
  type Position,
  type PositionChoice,
  positionColumns,
} from '../table/position';
import type { Pair } from './pairs';

export type Reason =
  // Why these columns. `chosen` is the user's own choice among several.
  | 'chosen'
  | 'several'
  | 'name'
  | 'values'
  | 'subject'
  | 'unlike'
  // How they are read.
  | 'compared'
  | 'worded'
  | 'converted'
  | 'assumed'
  | 'overruled'
  | 'unit'
  | 'split'
  | 'packed'
  | 'pixels'
  | 'files'
  // Why they are not used.
  | 'unsupported'
  | 'frameless'
  | 'invalid';

/** Other columns, or another way to read the same ones. */
export interface Alternative {
  kind: 'columns' | 'unit' | 'frame' | 'j2000';
  position: Partial<PositionChoice> & Pick<PositionChoice, 'lon' | 'lat'>;
}

/** What the page says above the map. The command prints the same as a notice. */
export interface PositionNote {
  /** Those of the position, or without one, those that came nearest. */
  columns: Pick<Position, 'lon' | 'lat' | 'split'>;
  reasons: Reason[];
  others: Alternative[];
  /** The name of a system that cannot be converted. */
  unsupported?: string;
}

const UNIT_NAMES: Record<string, string> = {
  deg: 'degrees',
  rad: 'radians',
  hour: 'hours',
  dotted: 'hh.mmss',
};

export const columnsOf = ({ lon, lat }: Pair): Pick<Position, 'lon' | 'lat'> => ({
  lon: lon.field.name,
  lat: lat.field.name,
});

export function listed(position: Pick<Position, 'lon' | 'lat' | 'split'>): string {
  const names = positionColumns(position);
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}

const frameName = (frame?: string): string => FRAME_LABELS[frame as Frame].toLowerCase();

function sentenceOf(reason: Reason, position: Position): string | undefined {
  const system = systemLabel(position);
  const sentences: Partial<Record<Reason, string>> = {
    several: 'The table has other positions, and this one looks the most like that of its objects.',
    name: 'That goes by name alone, and such names may mean something else.',
    values: 'No name says so, but the values are written like right ascension and declination.',
    subject: 'By its name that is not the position of an object, but the table has no better one.',
    unlike: 'The two names are not alike, but no other columns go together better.',
    compared: `Compared with the table's other coordinates, it is ${system}, with the longitude in ${UNIT_NAMES[position.unit] ?? position.unit}.`,
    worded: `The table's wording says ${system}, so it is converted to ICRS.`,
    converted: `It is in ${system}, and is converted to ICRS.`,
    split: 'The parts are joined, and one sign covers them all.',
    packed: 'The numbers are read as hours or degrees, minutes and seconds, run together.',
    pixels: `They are pixels, put on the sky by the file's ${position.projection?.code} projection.`,
    assumed: `The file does not name its frame, so it is taken as ${system}.`,
  };
  return sentences[reason];
}

function labelOf({ kind, position }: Alternative): string {
  if (kind === 'columns') return `Use ${listed(position)}`;
  if (kind === 'unit') return `Read in ${UNIT_NAMES[position.unit ?? '']}`;
  return kind === 'frame' ? `The file is ${frameName(position.frame)}` : 'Read as J2000';
}

/** The note in English. `details` are sentences that say more than the page has room for. */
export function noteNotice(
  note: PositionNote,
  position: Position | null,
  details: string[],
): Notice[] {
  const said = [
    ...note.reasons.flatMap((why) => (position && sentenceOf(why, position)) ?? []),
    ...details,
  ];
  if (said.length === 0) return [];
  const opening = position ? 'The position is taken from' : 'No position is taken from';
  const choices = note.others.map((other) => ({ label: labelOf(other), position: other.position }));
  const message = [`${opening} ${listed(note.columns)}.`, ...said].join(' ');
  return [{ message, ...(choices.length > 0 && { choices }), isOnMap: true }];
}
