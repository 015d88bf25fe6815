import { format, scaleLinear, scaleLog, scaleUtc } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { formatValue } from './text';
import { useSize } from './use-size';

export interface PlotAxis {
  domain: readonly [number, number];
  label?: string;
  /** `time` is Unix seconds; `count` has whole ticks such as 20k. */
  kind?: 'linear' | 'log' | 'time' | 'count';
  flip?: boolean;
}

/** Data to pixels inside the plot's frame, and back. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
}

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

function scaleOf({ domain, kind, flip }: PlotAxis, range: [number, number]): Scale {
  return (kind === 'log' ? scaleLog() : scaleLinear())
    .domain(domain)
    .range(flip ? range.reverse() : range);
}

const compact = format('~s');

function ticksOf({ domain, kind }: PlotAxis, count: number): { value: number; text: string }[] {
  if (kind === 'time') {
    const scale = scaleUtc().domain(domain.map((seconds) => seconds * 1000));
    return scale
      .ticks(count)
      .map((date) => ({ value: date.getTime() / 1000, text: scale.tickFormat()(date) }));
  }
  if (kind === 'log') {
    const scale = scaleLog().domain(domain);
    const shown = scale.tickFormat(count);
    const text = (value: number): string =>
      value >= 1000 && value < 1e15 ? compact(value) : formatValue(value, 3);
    return scale
      .ticks(count)
      .filter((value) => shown(value) !== '')
      .map((value) => ({ value, text: text(value) }));
  }
  const values = scaleLinear().domain(domain).ticks(count);
  if (kind === 'count')
    return values.filter(Number.isInteger).map((value) => ({ value, text: compact(value) }));
  const large =
    values.some((value) => Math.abs(value) >= 1e5) &&
    values.every((value) => compact(value).length <= 5);
  const sharp = (digits: number): string[] =>
    values.map((value) => formatValue(Number(value.toPrecision(12)), digits));
  const texts = large
    ? values.map(compact)
    : sharp(new Set(sharp(5)).size < values.length ? 10 : 5);
  if (values.length > 0 && new Set(texts).size === values.length)
    return values.map((value, index) => ({ value, text: texts[index] }));
  // The range is so narrow that a tick needs all its digits, which leaves room for two.
  const quarters = [0.25, 0.75].map((share) => domain[0] + share * (domain[1] - domain[0]));
  return [...new Set(quarters.filter(Number.isFinite))].map((value) => ({
    value,
    text: String(value),
  }));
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
