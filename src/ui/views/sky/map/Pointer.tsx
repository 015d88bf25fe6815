import type { ReactElement } from 'react';
import type { DrawnRegion } from '../../../../engine/figure/layers';
import { traceShape } from '../../../../engine/figure/shapes';
import { pathData } from '../../../../engine/figure/svg-marks';
import type { ScreenPoint } from '../../../../engine/sky/projection';
import { createClipper } from '../../../../engine/sky/projection-paths';
import { probe } from './probe';
import type { Shown } from './renderer';
import type { SkyMapText } from './text';

interface PointerProps {
  shown: Shown;
  hover: ScreenPoint | null;
  draft: DrawnRegion | null;
  text: SkyMapText;
}

/** What follows the pointer: the read-out, a ring round what it is on, and a selection being drawn. */
export function Pointer({ shown, hover, draft, text }: PointerProps): ReactElement | null {
  const { view } = shown;
  const { frame } = shown.content;
  const finding = hover && probe(shown, hover, text);
  if (!finding && !draft) return null;
  const lines = draft
    ? traceShape(view, frame, createClipper(view), { ...draft, frame })
    : finding?.area;
  const dot = finding?.dot;
  const [x, y] = hover ?? [0, 0];
  // Sliding by its own width in step with the pointer keeps it inside on the narrowest screen.
  const slide = `${(-100 * x) / view.width}% ${y > 110 ? 'calc(-100% - 1rem)' : '1.5rem'}`;
  return (
    <>
      {(lines || dot) && (
        <svg className="sky-map-pointer" aria-hidden>
          {lines && <path d={pathData(lines, true)} />}
          {dot && <circle cx={dot.x} cy={dot.y} r={dot.radius + 4} />}
        </svg>
      )}
      {finding && (
        <div
          className="sky-map-readout"
          role="status"
          style={{ left: x, top: y, translate: slide }}
        >
          {finding.title && <strong>{finding.title}</strong>}
          {finding.values.map(({ label, text: value }, i) => (
            <div key={i}>
              {label} <b>{value}</b>
            </div>
          ))}
          <div className="sky-map-position">{finding.position}</div>
        </div>
      )}
    </>
  );
}
