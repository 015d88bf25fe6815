import type { ReactElement } from 'react';
import type { Area } from '../../../engine/figure/scene';
import { view as kind } from '../../../engine/views/esi';
import { chosenPlanet, esiLook, type Planets } from '../../../engine/views/esi/planets';
import { useLook } from '../../workspace/state/use-params';
import { Picture, type PictureProps } from '../shared/Picture';
import { toggleTarget } from '../shared/target';

const MAX_TARGETS = 1000;
/** Where there is no list beside the plot, the keyboard reaches this many of the best. */
const MAX_FOCUSED = 10;

export default function EsiPicture(props: PictureProps): ReactElement {
  const [look, setLook] = useLook(props.view.id, esiLook);
  function targets({ names, esi, flux, radius }: Planets, { x, y }: Area): ReactElement[] {
    const chosen = chosenPlanet(names, look);
    return names.slice(0, MAX_TARGETS).map((planet, at) => {
      const label = `${planet}: ${esi[at].toFixed(3)}`;
      return (
        <circle
          key={at}
          cx={x(flux[at])}
          cy={y(radius[at])}
          r="0.3rem"
          {...toggleTarget(label, at === chosen, () => setLook({ planet }))}
          {...((props.isBare || at >= MAX_FOCUSED) && { tabIndex: undefined, 'aria-hidden': true })}
        >
          <title>{label}</title>
        </circle>
      );
    });
  }
  return (
    <Picture {...props} kind={kind} heightRem={19}>
      {({ data, scene: { area } }) => 'names' in data && area && targets(data, area)}
    </Picture>
  );
}
