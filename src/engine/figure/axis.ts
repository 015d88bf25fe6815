import { range } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { textWidth } from './marks';
import type { Scale } from './scene';
import { countSets, linearSets, logSets, logValues, type TickSet, timeSets } from './tick-sets';

export interface Axis {
  domain: readonly [number, number];
  label?: string;
  /** `time` is Unix seconds; `count` has whole ticks such as 20k. */
  kind?: 'linear' | 'log' | 'time' | 'count';
  flip?: boolean;
}

export interface AxisTick {
  value: number;
  text: string;
}

export function scaleOf({ domain, kind, flip }: Axis, range: [number, number]): Scale {
  return (kind === 'log' ? scaleLog() : scaleLinear())
    .domain(domain)
    .range(flip ? range.toReversed() : range);
}

const SETS = { linear: linearSets, log: logSets, time: timeSets, count: countSets };
const MAX_TICKS = 10;

function endsOf({ domain, kind }: Axis): [number, number] | undefined {
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  const isDrawable = domain.every(Number.isFinite) && (kind !== 'log' || low > 0);
  return isDrawable ? [low, high] : undefined;
}

function setsOf(axis: Axis, count: number): TickSet[] {
  const ends = endsOf(axis);
  return ends ? SETS[axis.kind ?? 'linear'](...ends, Math.min(count, MAX_TICKS)) : [];
}

function labelled({ texts }: TickSet, values: number[]): AxisTick[] {
  return texts(values).map((text, at) => ({ value: values[at], text }));
}

interface Room {
  length: number;
  fontPx: number;
  /** For a level axis: how far labels may reach beyond its left and its right end. */
  overhang?: [number, number];
}

/** As many ticks as read well, whose labels neither touch each other nor leave their room. */
export function fittedTicks(axis: Axis, { length, fontPx, overhang }: Room): AxisTick[] {
  const scale = scaleOf(axis, [0, length]);
  const half = ({ text }: AxisTick): number => (overhang ? textWidth(text, fontPx) : fontPx) / 2;
  const [before, after] = overhang ?? [fontPx, fontPx];
  const sticksOut = (tick: AxisTick): boolean =>
    !(
      scale(tick.value) - half(tick) >= -before && scale(tick.value) + half(tick) <= length + after
    );
  const inside = (set: TickSet, values = set.values): AxisTick[] => {
    const ticks = labelled(set, values);
    const out = ticks.findIndex(sticksOut);
    return out < 0 ? ticks : inside(set, values.toSpliced(out, 1));
  };
  const gap = (overhang ? 0.8 : 0.3) * fontPx;
  const areApart = (ticks: AxisTick[]): boolean =>
    ticks.slice(1).every((tick, at) => {
      const distance = Math.abs(scale(tick.value) - scale(ticks[at].value));
      return distance >= half(tick) + half(ticks[at]) + gap;
    });
  const count = Math.max(2.5, length / ((overhang ? 6 : 3.4) * fontPx));
  const sets = [...setsOf(axis, count), ...setsOf(axis, 2 * count)];
  const choices = sets.map((set) => inside(set));
  return (
    choices.find((ticks) => ticks.length > 1 && areApart(ticks)) ??
    sets
      .map((set, at) => {
        const values = choices[at].map(({ value }) => value);
        return inside(set, [...new Set([...values.slice(0, 1), ...values.slice(-1)])]);
      })
      .find((ticks) => ticks.length > 1 && areApart(ticks)) ??
    choices.find((ticks) => ticks.length > 0)?.slice(0, 1) ??
    []
  );
}

/** The unlabelled ticks that show an axis to be logarithmic. */
export function minorTicks(axis: Axis, { length, fontPx }: Room): number[] {
  const ends = axis.kind === 'log' && endsOf(axis);
  if (!ends) return [];
  const decade = length / (Math.log10(ends[1]) - Math.log10(ends[0]));
  if (decade < fontPx / 3) return [];
  return logValues(...ends, decade > 2 * fontPx ? range(1, 10) : [1]);
}
