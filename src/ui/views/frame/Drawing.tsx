import { type ReactElement, useMemo } from 'react';
import type { Canvas, Scene } from '../../../engine/figure/scene';
import { SceneView } from './SceneView';
import { useCanvas } from './use-canvas';

interface DrawingProps {
  /** What the picture shows, for those who cannot see it. */
  label: string;
  height: string;
  draw(canvas: Canvas): Scene;
}

/** A small scene that helps with a panel's controls, and is not a view. It fills the width. */
export function Drawing({ label, height, draw }: DrawingProps): ReactElement {
  const [ref, canvas] = useCanvas();
  const scene = useMemo(() => canvas.width > 0 && draw(canvas), [draw, canvas]);
  return (
    <div ref={ref} className="picture" style={{ height }}>
      {scene && <SceneView scene={scene} label={label} />}
    </div>
  );
}
