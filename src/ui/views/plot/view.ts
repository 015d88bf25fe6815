import { lazy } from 'react';
import type { ViewModule } from '../frame/modules';

export const viewModule: ViewModule = {
  accepts: ({ kind }) => kind === 'scatter',
  isChart: true,
  Component: lazy(() => import('./PlotView')),
};
