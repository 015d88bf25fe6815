/** A slot is a numbered place for rows: a partition, or a part of one. */
import type { Reads, Rows } from '../../job/pass';
import { type BandRule, intervalOf } from '../../partitioned/bands';
import { DEEPEST_ORDER } from '../../partitioned/pixels';
import { weekNumberOf } from '../../table/weeks';
import { FINE_ORDER, nestedPixels, OFF_SKY } from '../../sky/pixelate';
import type { Clock } from '../../table/clock';
import { readTimes } from '../../table/read-times';
import { lowerBound } from '../shared/ordering';

export interface TimeColumn {
  time: string;
  /** Left out for dates, and for text and timestamps that declare no system. */
  clock?: Clock;
}

/** Gives each row a slot. `starts` has the first pixel, or the week number, of each, ascending. */
export type Rule =
  | ({ by: 'sky' } & BandRule)
  | { by: 'healpix'; starts: number[]; deepest: number }
  | ({ by: 'week'; starts: number[] } & TimeColumn);

export function ruleReads(rule: Rule): Reads {
  return rule.by === 'week' ? { values: [rule.time] } : { sky: true };
}

/** The slot of each band's first rectangle, and then the number of them all. */
export function firstSlots({ rectangles }: BandRule): number[] {
  let slots = 0;
  return [0, ...rectangles.map(({ count }) => (slots += count))];
}

/** ICRS pixels of `order`, NaN off the sky. */
export function pixelsAt(rows: Rows, order: number): Float64Array {
  if (order > FINE_ORDER) return nestedPixels(rows.sky('icrs'), 'icrs', 'icrs', order);
  const fine = rows.pixels('icrs');
  const shift = 2 * (FINE_ORDER - order);
  const pixels = new Float64Array(fine.length);
  for (let i = 0; i < fine.length; i++) pixels[i] = fine[i] === OFF_SKY ? NaN : fine[i] >>> shift;
  return pixels;
}

export function weekNumbers(rows: Rows, { time, clock }: TimeColumn): Float64Array {
  return readTimes(rows.column(time), clock).map(weekNumberOf);
}

function rectangleSlots(rows: Rows, rule: BandRule): Uint32Array {
  const { lonDeg, latDeg } = rows.sky('icrs');
  const first = firstSlots(rule);
  const slots = new Uint32Array(rows.count).fill(first[first.length - 1]);
  for (let row = 0; row < slots.length; row++) {
    if (Number.isNaN(lonDeg[row])) continue;
    const band = intervalOf(rule.bands, latDeg[row]);
    slots[row] = first[band] + intervalOf(rule.rectangles[band], lonDeg[row]);
  }
  return slots;
}

function slotsFrom(starts: number[], keys: Float64Array, factor = 1): Uint32Array {
  const sorted = new Float64Array(starts);
  const slots = new Uint32Array(keys.length).fill(starts.length);
  for (let row = 0; row < slots.length; row++) {
    const key = keys[row] * factor;
    if (Number.isNaN(key)) continue;
    const place = lowerBound(sorted, key);
    slots[row] = sorted[place] === key ? place : place - 1;
  }
  return slots;
}

/** The slot of each row. One after the rule's last is for rows with no position or time. */
export function slotsOf(rows: Rows, rule: Rule): Uint32Array {
  if (rule.by === 'sky') return rectangleSlots(rows, rule);
  if (rule.by === 'week') return slotsFrom(rule.starts, weekNumbers(rows, rule));
  return slotsFrom(rule.starts, pixelsAt(rows, rule.deepest), 4 ** (DEEPEST_ORDER - rule.deepest));
}
