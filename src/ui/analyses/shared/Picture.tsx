import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from 'react';
import type { z } from 'zod';
import type { Labels } from '../../../engine/figure/labels';
import type { Canvas, Scene } from '../../../engine/figure/scene';
import type { View } from '../../../engine/recipe/recipe';
import type { ViewKind } from '../../../engine/views/shared/view-kind';
import { Outcome } from '../../kit/Outcome';
import { SceneView } from '../../views/frame/SceneView';
import { useCanvas } from '../../views/frame/use-canvas';
import { ViewFrame } from '../../views/frame/ViewFrame';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import './picture.css';

export interface PictureProps {
  view: View;
  /** It is inside its analysis's panel, which has the title and the buttons. */
  isBare?: boolean;
}

interface Drawn<Look, Data> {
  data: Data;
  look: Look;
  canvas: Canvas;
  scene: Scene;
  /** Whether the data are for the present settings and filters. */
  current: boolean;
}

interface KindProps<Schema extends z.ZodObject, Look extends Labels, Data> extends PictureProps {
  kind: ViewKind<Schema, Look, Data>;
  /** Its height in the side panel. */
  heightRem: number;
  /** What to show in place of a picture of these data, if they have nothing to draw. */
  instead?(data: Data): ReactNode;
  /** A sentence under the picture, after its remarks. */
  hint?(data: Data): string | false;
  /** SVG on top of the scene, to point at. */
  children?(drawn: Drawn<Look, Data>): ReactNode;
}

/** The results of analyses do not depend on the room that they have, so resizing gathers nothing. */
const ANY_SIZE = { width: 1, height: 1 };

/** The scene of an analysis's view, with its remarks. */
export function Picture<Schema extends z.ZodObject, Look extends Labels, Data>(
  props: KindProps<Schema, Look, Data>,
): ReactElement {
  const { kind, view, isBare, heightRem, instead, hint, children } = props;
  const [ref, canvas] = useCanvas();
  const spec = useViewSpec(kind, view);
  const state = useViewData(kind, spec, ANY_SIZE);
  const { result, current } = state;
  const title = spec.look.title ?? kind.title(spec, canvas.language, result);
  const scene = useMemo(
    () => (result === undefined || canvas.width === 0 ? null : kind.scene(result, spec, canvas)),
    [kind, result, spec, canvas],
  );
  const isDrawn = result !== undefined && !state.error && !instead?.(result);
  const notes = isDrawn
    ? [...(kind.remarks?.(result, spec, canvas.language) ?? []), hint?.(result)].filter(Boolean)
    : [];
  const content = (
    <>
      <div
        ref={ref}
        className="picture analysis-picture"
        style={{ '--side-height': `${heightRem}rem` } as CSSProperties}
      >
        <Outcome state={state} quiet>
          {(data) =>
            instead?.(data) ||
            (scene && (
              <SceneView scene={scene} label={title}>
                {children?.({ data, look: spec.look, canvas, scene, current })}
              </SceneView>
            ))
          }
        </Outcome>
      </div>
      {notes.length > 0 && <p className="hint">{notes.join(' ')}</p>}
    </>
  );
  return isBare ? (
    content
  ) : (
    <ViewFrame id={view.id} title={title} current={current}>
      {content}
    </ViewFrame>
  );
}
