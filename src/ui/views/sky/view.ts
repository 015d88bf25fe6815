import type { ViewModule } from '../frame/modules';
import { SkyView } from './SkyView';

// Not lazy, as the first map must not wait for code.
export const viewModule: ViewModule = {
  accepts: ({ kind }) => kind === 'map',
  Component: SkyView,
};
