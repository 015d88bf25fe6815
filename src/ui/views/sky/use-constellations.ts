import { useEffect, useState } from 'react';
import type { Constellation } from '../../../engine/figure/layers';
import { attempt } from '../../workspace/state/store';

/** The stick figures, fetched when they are first wanted. */
export function useConstellations(wanted: boolean): Constellation[] | undefined {
  const [loaded, setLoaded] = useState<Constellation[]>();
  const missing = wanted && !loaded;
  useEffect(() => {
    if (missing)
      void attempt(async () =>
        setLoaded(await (await fetch('samples/constellations.json')).json()),
      );
  }, [missing]);
  return wanted ? loaded : undefined;
}
