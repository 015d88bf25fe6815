import { Globe, Minus, Plus, Focus } from 'lucide-react';
import type { ReactElement } from 'react';
import { WHOLE_SKY } from '../../../../engine/figure/camera';
import type { Gestures } from './gestures';
import type { SkyMapText } from './text';

interface ControlsProps {
  gestures: () => Gestures | undefined;
  zoomed: boolean;
  text: SkyMapText;
}

export function Controls({ gestures, zoomed, text }: ControlsProps): ReactElement {
  const buttons = [
    ...(zoomed
      ? [{ name: text.wholeSky, Icon: Globe, act: () => gestures()?.jump(WHOLE_SKY) }]
      : []),
    { name: text.reset, Icon: Focus, act: () => gestures()?.jump() },
    { name: text.zoomIn, Icon: Plus, act: () => gestures()?.zoom(2) },
    { name: text.zoomOut, Icon: Minus, act: () => gestures()?.zoom(0.5) },
  ];
  return (
    <div className="sky-map-controls">
      {buttons.map(({ name, Icon, act }) => (
        <button key={name} type="button" aria-label={name} title={name} onClick={act}>
          <Icon aria-hidden />
        </button>
      ))}
    </div>
  );
}
