import { lazy } from 'react';
import type { ViewModule } from '../frame/modules';

export const viewModule: ViewModule = {
  accepts: ({ kind }) => kind === 'rows',
  Component: lazy(() => import('./RowsTile')),
};
