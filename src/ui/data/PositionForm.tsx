import { type ReactElement, useState } from 'react';
import { FRAMES } from '../../engine/sky/frame-names';
import { ANGLE_UNITS, type Position } from '../../engine/table/position';
import { ColumnSelect } from '../kit/ColumnSelect';
import { Select } from '../kit/inputs';
import { useText } from '../kit/text';
import { common } from '../kit/words';
import { editRecipe, useDoc } from '../state/doc';
import { attempt } from '../state/store';
import { dataWords } from './words';

function setPosition(position: Partial<Position> | null): void {
  void attempt(() => editRecipe((recipe) => ({ ...recipe, position })));
}

export function PositionForm(): ReactElement {
  const [words, shared] = [useText(dataWords), useText(common)];
  const position = useDoc((doc) => doc.description.position);
  // Without a position, the first column that is chosen waits here for the second.
  const [half, setHalf] = useState<Partial<Position>>({});
  const { lon, lat } = position ?? half;
  function choose(change: Partial<Position>): void {
    const columns = { lon, lat, ...change };
    setHalf(columns.lon && columns.lat ? {} : columns);
    // The unit and the frame are detected afresh for other columns.
    if (columns.lon && columns.lat) setPosition(columns);
  }
  const clear = (): void => (setHalf({}), setPosition(null));
  const frames = [
    ...FRAMES.map((value) => ({ value, label: shared[value] })),
    { value: 'fk4' as const, label: words.fk4 },
  ];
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
      {position && (
        <div className="fields">
          <Select
            label={words.unit}
            value={position.unit}
            choices={ANGLE_UNITS.map((value) => ({ value, label: words.units[value] }))}
            onChange={(unit) => setPosition({ ...position, unit })}
          />
          <Select
            label={shared.frame}
            value={position.frame}
            choices={frames}
            onChange={(frame) => setPosition({ ...position, frame })}
          />
        </div>
      )}
    </>
  );
}
