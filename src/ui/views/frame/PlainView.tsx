import { type ReactElement, useMemo } from 'react';
import type { View } from '../../../engine/recipe/recipe';
import type { ViewKind } from '../../../engine/views/shared/view-kind';
import { Outcome } from '../../kit/Outcome';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import { SceneView } from './SceneView';
import { useCanvas } from './use-canvas';
import { useViewKind } from './use-view-kind';
import { ViewFrame } from './ViewFrame';

function Framed({ kind, view }: { kind: ViewKind; view: View }): ReactElement {
  const [ref, canvas] = useCanvas();
  const spec = useViewSpec(kind, view);
  const state = useViewData(kind, spec, canvas);
  const data = state.result;
  const title = spec.look.title ?? kind.title(spec, canvas.language, data);
  const scene = useMemo(
    () => (data === undefined ? undefined : kind.scene(data, spec, canvas)),
    [kind, data, spec, canvas],
  );
  return (
    <ViewFrame id={view.id} title={title} current={state.current}>
      <div ref={ref} className="picture">
        <Outcome state={state} quiet>
          {() => scene && <SceneView scene={scene} label={title} />}
        </Outcome>
      </div>
    </ViewFrame>
  );
}

/** A view as its scene alone, for a kind that has no component of its own. */
export default function PlainView({ view }: { view: View }): ReactElement | null {
  const kind = useViewKind(view.kind);
  return kind ? <Framed kind={kind} view={view} /> : null;
}
