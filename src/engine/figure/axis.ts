import { format } from 'd3-format';
import { scaleLinear, scaleLog, scaleUtc } from 'd3-scale';
import { formatValue } from './number-text';
import type { Scale } from './scene';

export interface Axis {
  domain: readonly [number, number];
  label?: string;
  /** `time` is Unix seconds; `count` has whole ticks such as 20k. */
  kind?: 'linear' | 'log' | 'time' | 'count';
  flip?: boolean;
}

export function scaleOf({ domain, kind, flip }: Axis, range: [number, number]): Scale {
  return (kind === 'log' ? scaleLog() : scaleLinear())
    .domain(domain)
    .range(flip ? range.reverse() : range);
}

const compact = format('~s');

export function ticksOf({ domain, kind }: Axis, count: number): { value: number; text: string }[] {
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
