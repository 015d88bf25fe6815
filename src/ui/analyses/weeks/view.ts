import { lazy } from 'react';
import type { ViewModule } from '../../views/frame/modules';

export const viewModule: ViewModule = {
  accepts: ({ kind, params }) => kind === 'partition' && params.by === 'week',
  Component: lazy(() => import('./CalendarPicture')),
};
