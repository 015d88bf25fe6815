import type { ViewModule } from '../frame/modules';
import { SkyStage } from './SkyStage';

export const viewModule: ViewModule = {
  accepts: ({ kind }) => kind === 'map',
  Component: SkyStage,
};
