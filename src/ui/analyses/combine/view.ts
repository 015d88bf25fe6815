import { lazy } from 'react';
import type { ViewModule } from '../../views/frame/modules';

export const viewModule: ViewModule = {
  accepts: ({ kind }) => kind === 'combine',
  Component: lazy(() => import('./CombinePicture')),
};
