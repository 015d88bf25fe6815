import { ScanSearch } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PairSample } from '../../../engine/analyses/match/summary';
import { MAP_ID } from '../../../engine/recipe/layout';
import { skyLook } from '../../../engine/views/map/look';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { lookAt } from '../../views/sky/camera';
import { useLook } from '../../workspace/state/use-params';
import { matchMessages } from './messages';

/** The view of one pair is so many times as wide as the pair, and at least so many arcseconds. */
const SPAN = { lengths: 6, leastArcsec: 5 };

/** Shows or hides the pairs on the main sky, and goes from one to the next. */
export function SkyPairs({ sample }: { sample: PairSample }): ReactElement {
  const words = useText(matchMessages);
  const [{ pairs: isShown = true }, setLook] = useLook(MAP_ID, skyLook);
  const [visits, setVisits] = useState(0);
  function visit(): void {
    const at = visits % sample.lonDeg.length;
    const lengthArcsec = Math.hypot(sample.eastArcsec[at], sample.northArcsec[at]);
    const spanDeg = Math.max(SPAN.leastArcsec, SPAN.lengths * lengthArcsec) / 3600;
    lookAt({ frame: 'icrs', lonDeg: sample.lonDeg[at], latDeg: sample.latDeg[at] }, spanDeg);
    setVisits(visits + 1);
  }
  return (
    <div className="row">
      <Checkbox label={words.onSky} value={isShown} onChange={(pairs) => setLook({ pairs })} />
      {isShown && (
        <Button look="quiet" icon={ScanSearch} data-testid="match-visit" onClick={visit}>
          {visits === 0 ? words.zoomToPair : words.nextPair}
        </Button>
      )}
    </div>
  );
}
