import { type ReactElement, useState } from 'react';
import { motionFields, statedEpoch, statedUnit } from '../../../engine/position/find-motion';
import { yearText } from '../../../engine/sky/system-names';
import {
  EARLIEST_MEASURED,
  FIRST_EPOCH,
  LAST_EPOCH,
  LATEST_MEASURED,
  MOTION_UNITS,
  shortYear,
} from '../../../engine/table/motion';
import type { ChosenPosition } from '../../../engine/table/position';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { NumberField, Select } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { editSheet, useDoc } from '../state/doc';
import { attempt, type Doc, tableName } from '../state/store';
import { epochMessages } from './epoch-messages';

function choose(doc: Doc, change: ChosenPosition): Promise<void> {
  return editSheet((sheet) => ({ ...sheet, position: { ...sheet.position, ...change } }), {
    docId: doc.id,
  });
}

function ratesOf({
  description: { fields, position },
  sheet,
}: Doc): ReturnType<typeof motionFields> {
  return position && !position.healpix
    ? motionFields(fields, position, sheet.position ?? {})
    : undefined;
}

/** The year of a table's positions as they are written, or the column that has it. */
function epochOf({ table, description: { position }, sheet }: Doc): number | string | undefined {
  if (!position) return undefined;
  const stated = sheet.position?.epoch ? undefined : statedEpoch(table.fields, position);
  return stated ?? (position.epoch ? Number(position.epoch.slice(1)) : sheet.position?.usualEpoch);
}

/**
 * Moves the current table to an epoch, and with it `other`, the table that it is compared with. It asks
 * when each was measured, and applies the year only once that is known.
 */
function Epochs({ other }: { other?: Doc }): ReactElement {
  const words = useText(epochMessages);
  const own = useDoc((doc) => doc);
  const [awaited, setAwaited] = useState<number>();
  const moving = [own, ...(other && other.id !== own.id ? [other] : [])].filter(ratesOf);
  const undated = moving.filter((doc) => epochOf(doc) === undefined);
  const year = awaited ?? own.sheet.position?.toEpoch;

  /** The other table follows this one, unless it has been given a year of its own. */
  async function apply(toEpoch: number | undefined): Promise<void> {
    await choose(own, { toEpoch });
    if (other?.sheet.position?.toEpoch !== undefined) await choose(other, { toEpoch });
  }

  function moveTo(toEpoch: number | undefined): void {
    const waits = toEpoch !== undefined && undated.length > 0;
    setAwaited(waits ? toEpoch : undefined);
    if (!waits) void attempt(() => apply(toEpoch));
  }

  async function date(doc: Doc, measured: number | undefined): Promise<void> {
    await choose(doc, { epoch: yearText(measured, 'J') });
    if (awaited === undefined || undated.some(({ id }) => id !== doc.id)) return;
    setAwaited(undefined);
    await apply(awaited);
  }

  return (
    <>
      <NumberField
        label={other ? words.moveBoth : words.moveTo}
        value={year}
        placeholder={words.unmoved}
        min={FIRST_EPOCH}
        max={LAST_EPOCH}
        onChange={moveTo}
        onClear={() => moveTo(undefined)}
      />
      {year !== undefined && moving.length > 0 && (
        <div className="fields">
          {moving.map((doc) => {
            const epoch = epochOf(doc);
            return (
              <NumberField
                key={doc.id}
                label={other ? words.epochOf(tableName(doc)) : words.measured}
                value={typeof epoch === 'number' ? shortYear(epoch) : undefined}
                placeholder={typeof epoch === 'string' ? epoch : undefined}
                autoFocus={awaited !== undefined && doc === undated[0]}
                min={EARLIEST_MEASURED}
                max={LATEST_MEASURED}
                onChange={(measured) => void attempt(() => date(doc, measured))}
                onClear={() => void attempt(() => date(doc, undefined))}
              />
            );
          })}
        </div>
      )}
      {year !== undefined && undated.length > 0 && (
        <p className="hint" role="status">
          {words.undated(undated.map(tableName).join(', '))}
        </p>
      )}
    </>
  );
}

/** For a comparison of two tables. It shows only if one of them has proper motions. */
export function CommonEpoch({ other }: { other: Doc }): ReactElement | null {
  const own = useDoc((doc) => doc);
  const isMoved = own.sheet.position?.toEpoch !== undefined;
  return isMoved || [own, other].some(ratesOf) ? <Epochs other={other} /> : null;
}

export function MotionForm(): ReactElement | null {
  const words = useText(epochMessages);
  const doc = useDoc((whole) => whole);
  if (!doc.description.position || doc.description.position.healpix) return null;
  const [rates, chosen] = [ratesOf(doc), doc.sheet.position ?? {}];
  const change = (part: ChosenPosition): void => void attempt(() => choose(doc, part));
  const stated = (rates && statedUnit(rates.east)) ?? 'mas/yr';
  const units = [undefined, ...MOTION_UNITS.filter((unit) => unit !== stated)];
  return (
    <More title={words.title} open={chosen.toEpoch !== undefined}>
      <p className="hint">{rates ? words.intro : words.none}</p>
      {(rates || chosen.toEpoch !== undefined) && <Epochs />}
      <div className="fields">
        <ColumnSelect
          label={words.east}
          value={rates?.east.name ?? chosen.pmLon}
          onChange={(pmLon) => change({ pmLon })}
        />
        <ColumnSelect
          label={words.north}
          value={rates?.north.name ?? chosen.pmLat}
          onChange={(pmLat) => change({ pmLat })}
        />
      </div>
      <Select
        label={words.unit}
        value={chosen.pmUnit}
        choices={units.map((value) => ({ value, label: value ?? stated }))}
        onChange={(pmUnit) => change({ pmUnit })}
      />
    </More>
  );
}
