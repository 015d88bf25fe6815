import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { BASELINE, HALO } from '../../../engine/figure/marks';
import type { Mark, Scene } from '../../../engine/figure/scene';
import './frame.css';
import { paintMarks } from './paint-scene';

function textsOf(marks: Mark[]): ReactNode[] {
  return marks.map((mark, index) => {
    if (mark.kind === 'group') {
      return (
        <g key={index} transform={`translate(${mark.x ?? 0} ${mark.y ?? 0})`}>
          {textsOf(mark.marks)}
        </g>
      );
    }
    if (mark.kind !== 'text') return null;
    const { text, x, y, anchor, size, colour, halo, upright } = mark;
    return (
      <text
        key={index}
        x={x}
        y={y + BASELINE * size}
        transform={upright ? `rotate(-90 ${x} ${y})` : undefined}
        textAnchor={anchor}
        fontSize={size}
        fill={colour}
        {...(halo && { stroke: halo, strokeWidth: HALO.width, strokeOpacity: HALO.opacity })}
      >
        {text}
      </text>
    );
  });
}

interface SceneViewProps {
  scene: Scene;
  /** What the picture shows, for those who cannot see it. */
  label: string;
  /** SVG on top, with 0,0 at the top left of the scene's area. */
  children?: ReactNode;
}

/** A scene on the page, at the top left of a positioned parent. Memoise `scene`. */
export function SceneView({ scene, label, children }: SceneViewProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, marks, area } = scene;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.canvas.width = Math.round(width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineJoin = 'round';
    paintMarks(context, marks);
  }, [width, height, marks]);
  return (
    <div className="scene" style={{ width, height }}>
      <canvas ref={canvas} aria-hidden />
      <svg width={width} height={height} role="group" aria-label={label}>
        <g aria-hidden>{textsOf(marks)}</g>
        <g transform={area && `translate(${area.left} ${area.top})`}>{children}</g>
      </svg>
    </div>
  );
}
