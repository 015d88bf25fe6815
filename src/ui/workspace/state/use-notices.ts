import { offSkyNotice } from '../../../engine/analyses/shared/off-sky';
import type { Notice } from '../../../engine/notice';
import { useDoc } from './doc';
import { useSky } from './sky';

/** All that the user should know about how the current table was read. */
export function useNotices(): Notice[] {
  const ofPosition = useDoc((doc) => doc.description.notices);
  const ofTable = useDoc((doc) => doc.notices);
  const offSky = useSky((sky) => sky.offSky);
  return [...ofPosition, ...ofTable, ...(offSky > 0 ? [offSkyNotice(offSky)] : [])];
}
