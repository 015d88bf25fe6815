import { lazy } from 'react';
import type { ViewModule } from '../frame/modules';

export const viewModule: ViewModule = {
  // The Group panel has a view of this kind too.
  accepts: ({ id, kind }) => kind === 'group' && id.startsWith('bars-'),
  isChart: true,
  Component: lazy(() => import('./BarChart')),
};
