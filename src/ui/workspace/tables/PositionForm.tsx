import { type ReactElement, useState } from 'react';
import { equinoxOf, INPUT_FRAMES, yearText } from '../../../engine/sky/system-names';
import { ANGLE_UNITS } from '../../../engine/sky/angle-text';
import { latUnitOf, type Position, type PositionChoice } from '../../../engine/table/position';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { Select, TextField } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { choosePosition, useDoc } from '../state/doc';
import { dataMessages } from './messages';

/** The units and the frame. Only what is changed here is stored, so each file keeps the rest. */
function HowToRead({ position }: { position: Position }): ReactElement {
  const [words, shared] = [useText(dataMessages), useText(common)];
  const chosen = useDoc((doc) => doc.sheet.position);
  const [isBadYear, setBadYear] = useState(false);
  const { lon, lat } = position;
  // FK5 counts as ICRS until it is given another equinox.
  const frame = chosen?.frame === 'fk5' ? 'fk5' : position.frame;
  const change = (part: Partial<PositionChoice>): void =>
    choosePosition({ ...chosen, lon, lat, ...part });
  const units = ANGLE_UNITS.map((value) => ({ value, label: words.units[value] }));
  const frameNames = { ...shared, ...words.frames };
  function setEquinox(text: string): void {
    const equinox = yearText(text);
    setBadYear(equinox === undefined && text.trim() !== '');
    if (equinox || text.trim() === '') change({ equinox });
  }
  return (
    <>
      <div className="fields">
        <Select
          label={words.unit}
          value={position.unit}
          choices={units}
          onChange={(unit) => change({ unit })}
        />
        <Select
          label={shared.frame}
          value={frame}
          choices={INPUT_FRAMES.map((value) => ({ value, label: frameNames[value] }))}
          onChange={(next) => change({ frame: next, equinox: undefined })}
        />
      </div>
      <More title={shared.moreOptions} open={frame.startsWith('fk') || 'latUnit' in position}>
        <div className="fields">
          <Select
            label={words.latUnit}
            value={latUnitOf(position)}
            choices={units.filter(({ value }) => value !== 'hour')}
            onChange={(latUnit) => change({ latUnit })}
          />
          {!frame.endsWith('galactic') && (
            <TextField
              label={words.equinox}
              value={equinoxOf(position) ?? 'J2000'}
              onChange={setEquinox}
            />
          )}
        </div>
        {isBadYear && (
          <p className="hint" role="alert">
            {words.badYear}
          </p>
        )}
      </More>
    </>
  );
}

export function PositionForm(): ReactElement {
  const words = useText(dataMessages);
  const position = useDoc((doc) => doc.description.position);
  // Without a position, the first column that is chosen waits here for the second.
  const [half, setHalf] = useState<Partial<PositionChoice>>({});
  const { lon, lat } = position ?? half;
  function choose(change: Partial<PositionChoice>): void {
    const columns = { lon, lat, ...change };
    setHalf(columns.lon && columns.lat ? {} : columns);
    // The unit and the frame are detected afresh for other columns.
    if (columns.lon && columns.lat) choosePosition(columns);
  }
  const clear = (): void => (setHalf({}), choosePosition(null));
  return (
    <>
      <div className="fields">
        <ColumnSelect
          label={words.lon}
          value={lon}
          onChange={(name) => choose({ lon: name })}
          onClear={clear}
        />
        <ColumnSelect
          label={words.lat}
          value={lat}
          onChange={(name) => choose({ lat: name })}
          onClear={clear}
        />
      </div>
      {position && <HowToRead position={position} />}
    </>
  );
}
