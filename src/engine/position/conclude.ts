/** The resolver's answer, with all that must be said of it. */
import type { Notice } from '../notice';
import { isLinear } from '../sky/angle-text';
import { FRAMES } from '../sky/frame-names';
import { nativeFrame, systemLabel } from '../sky/system-names';
import { latUnitOf, type Position, type PositionChoice } from '../table/position';
import { type FileFields, withFileReadings } from './by-file';
import type { Checked } from './cross-check';
import {
  type Alternative,
  columnsOf,
  listed,
  noteNotice,
  type PositionNote,
  type Reason,
} from './explain';
import { type Pair, systemKey, systemOf, unsupportedIn } from './pairs';

export interface Resolved {
  position: Position | null;
  note?: PositionNote;
  notices: Notice[];
}

type Chosen = Partial<PositionChoice>;

function inFrames(pair: Pair): Alternative[] {
  return FRAMES.map((frame) => ({
    kind: 'frame',
    position: { ...columnsOf(pair), frame },
  }));
}

const asJ2000 = (pair: Pair): Alternative => ({
  kind: 'j2000',
  position: { ...columnsOf(pair), frame: 'icrs' },
});

/** The user's word stands, but not in silence where the file says otherwise. */
function overruled(pair: Pair, position: Position, chosen: Chosen): Notice[] {
  const stated = pair.lon.field.sky?.isAssumed ? undefined : systemOf(pair);
  if (!stated || systemKey(stated) === systemKey(position)) return [];
  if ('frame' in stated && !chosen.frame && !chosen.equinox) return [];
  const own = 'frame' in stated ? systemLabel(stated) : stated.unsupported;
  const message = `The file gives ${listed(columnsOf(pair))} as ${own}; that is read as ${systemLabel(position)}, as chosen.`;
  return [{ message }];
}

export function accept(
  checked: Checked,
  rivals: Pair[],
  chosen: Chosen,
  files: readonly FileFields[],
): Resolved {
  const { pair, doubt } = checked;
  const { position, message: ofFiles } = withFileReadings(checked.position, pair, files, chosen);
  const isOwnSystem = !chosen.frame && !chosen.equinox && !checked.reasons.includes('compared');
  const isConverted = isOwnSystem && !ofFiles && nativeFrame(position) !== position.frame;
  const isWorded = isConverted && (pair.lon.isSystemWorded || pair.lat.isSystemWorded);
  const isAssumed = isOwnSystem && pair.lon.field.sky?.isAssumed;
  const guessed = isAssumed ? 'frame' : doubt && !chosen.unit ? 'unit' : undefined;
  const unsupported = unsupportedIn(pair);
  const otherUnit = { ...chosen, ...columnsOf(pair), unit: doubt?.other };
  const facts: [holds: unknown, Reason, Alternative[]?][] = [
    [position.split, 'split'],
    [!chosen.unit && ![position.unit, latUnitOf(position)].every(isLinear), 'packed'],
    [position.projection && !ofFiles, 'pixels'],
    [isWorded, 'worded', pair.lon.family === 'icrs' ? [asJ2000(pair)] : []],
    [isConverted && !isWorded, 'converted'],
    [isAssumed, 'assumed', inFrames(pair)],
    [unsupported, 'overruled'],
    [doubt, 'unit', [{ kind: 'unit', position: otherUnit }]],
    [ofFiles, 'files'],
  ];
  const held = facts.filter(([holds]) => holds);
  const note: PositionNote = {
    columns: { ...columnsOf(pair), split: position.split },
    reasons: [...new Set([...checked.reasons, ...held.map(([, reason]) => reason)])],
    others: [
      ...rivals.map((rival): Alternative => ({ kind: 'columns', position: columnsOf(rival) })),
      ...held.flatMap(([, , others = []]) => others),
    ],
    unsupported,
  };
  const details = [doubt?.message, ofFiles].filter((sentence) => sentence !== undefined);
  return {
    position: guessed ? { ...position, guessed } : position,
    ...(note.reasons.length > 0 && { note }),
    notices: [...noteNotice(note, position, details), ...overruled(pair, position, chosen)],
  };
}

/** No position, but a question: why `pair` is not used, and each way to use it all the same. */
export function decline(
  pair: Pair,
  reason: 'unsupported' | 'frameless' | 'invalid',
  unsupported?: string,
): Resolved {
  const details = {
    unsupported: `It is given as ${unsupported}, which Skysift cannot convert: read as J2000, it would be off.`,
    frameless: 'No frame is named, and it may not be on the sky at all.',
    invalid: 'The first rows hold no valid position.',
  };
  const others: Alternative[] = {
    unsupported: pair.lon.family === 'icrs' ? [asJ2000(pair)] : [],
    frameless: inFrames(pair),
    invalid: [{ kind: 'columns' as const, position: columnsOf(pair) }],
  }[reason];
  const note = { columns: columnsOf(pair), reasons: [reason], others, unsupported };
  return { position: null, note, notices: noteNotice(note, null, [details[reason]]) };
}
