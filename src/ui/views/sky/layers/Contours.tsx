import type { ReactElement } from 'react';
import { ownContours } from '../../../../engine/views/map/gather-outlines';
import type { SkyLook } from '../../../../engine/views/map/look';
import { USUAL_CONTOURS } from '../../../../engine/views/map/outline-data';
import { Checkbox } from '../../../kit/inputs';
import { useText } from '../../../kit/text';
import { useDoc } from '../../../workspace/state/doc';
import { LevelsField } from './LevelsField';
import { layerMessages } from './messages';

interface Props {
  look: SkyLook;
  onChange(change: Pick<SkyLook, 'contours'>): void;
}

/** The credible contours of the sky's own map. */
export function Contours({ look, onChange }: Props): ReactElement {
  const words = useText(layerMessages);
  const description = useDoc((doc) => doc.description);
  const levels = ownContours(description, look);
  return (
    <>
      <Checkbox
        label={words.contours}
        value={levels.length > 0}
        onChange={(isOn) => onChange({ contours: isOn ? USUAL_CONTOURS : [] })}
      />
      {levels.length > 0 && (
        <div className="sky-layer-options">
          <LevelsField value={levels} onChange={(contours) => onChange({ contours })} />
        </div>
      )}
    </>
  );
}
