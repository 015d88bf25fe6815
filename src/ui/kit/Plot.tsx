import type { ReactElement, ReactNode } from 'react';
import { type Axis, scaleOf, ticksOf } from '../../engine/figure/axis';
import type { Scale } from '../../engine/figure/scene';
import { useSize } from './use-size';

export type PlotAxis = Axis;
export type { Scale };

export interface PlotArea {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
}

interface PlotProps {
  /** What the picture shows, for those who cannot see it. */
  label: string;
  x: PlotAxis;
  y: PlotAxis;
  heightRem?: number;
  /** SVG, with 0,0 at the top left of the frame. */
  children(area: PlotArea): ReactNode;
}

/** The frame, axes and grid of a chart that fills the width it is given. */
export function Plot({
  label,
  x: xAxis,
  y: yAxis,
  heightRem = 10,
  children,
}: PlotProps): ReactElement {
  const [ref, { width: outerWidth, height: outerHeight, remPx }] = useSize();
  const height = Math.max(0, outerHeight - remPx * (xAxis.label ? 3.1 : 1.9));
  const yTicks = ticksOf(yAxis, Math.max(2, height / (2.6 * remPx)));
  const widest = Math.max(2, ...yTicks.map(({ text }) => text.length));
  const left = remPx * (0.6 + 0.45 * widest + (yAxis.label ? 1.2 : 0));
  const width = Math.max(0, outerWidth - left - remPx * 0.9);
  const [x, y] = [scaleOf(xAxis, [0, width]), scaleOf(yAxis, [height, 0])];
  return (
    <div ref={ref} className="plot" style={{ height: `${heightRem}rem` }}>
      {width > 0 && (
        <svg width={outerWidth} height={outerHeight} role="group" aria-label={label}>
          <g transform={`translate(${left},${remPx * 0.5})`}>
            <g aria-hidden>
              {yTicks.map(({ value, text }) => (
                <g key={value} transform={`translate(0,${y(value)})`}>
                  <line className="plot-grid" x2={width} />
                  <text x="-0.5em" dy="0.32em" textAnchor="end">
                    {text}
                  </text>
                </g>
              ))}
              {ticksOf(xAxis, Math.max(2, width / (5 * remPx))).map(({ value, text }) => (
                <g key={value} transform={`translate(${x(value)},${height})`}>
                  <line className="plot-axis" y2={4} />
                  <text dy="1.5em" textAnchor="middle">
                    {text}
                  </text>
                </g>
              ))}
              <line className="plot-axis" y1={height} y2={height} x2={width} />
              <text className="plot-label" x={width / 2} y={height} dy="3em" textAnchor="middle">
                {xAxis.label}
              </text>
              <text
                className="plot-label"
                transform={`translate(${-left},${height / 2}) rotate(-90)`}
                dy="0.9em"
                textAnchor="middle"
              >
                {yAxis.label}
              </text>
            </g>
            {children({ x, y, width, height })}
          </g>
        </svg>
      )}
    </div>
  );
}
