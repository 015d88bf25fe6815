/** Where the parts of a bar chart go, from top to bottom: legend, headings, bars, and a note. */
import { type Labels, renamed } from '../../figure/labels';
import { type Block, keysBlock } from '../../figure/legend';
import type { Canvas } from '../../figure/scene';
import { type Series, seriesOf } from '../hist/series';
import type { BarsData } from './data';

/** In font sizes. */
export const LINE = 1.6;
/** The least room for a line of text. */
export const TIGHT = 1.15;
const WIDE = 40;
const ROW = { least: 1.25, usual: 2, ofSeveral: 4, most: 12 };

export interface BarsLayout {
  /** The whole, which lies behind the others. */
  behind?: Series;
  /** Each row has a bar for each of these. */
  series: Series[];
  legend: Block;
  hasHeadings: boolean;
  /** Of the first row. */
  top: number;
  rowHeight: number;
  /** How many rows there is room for. */
  drawn: number;
  /** The height at which all rows fit with ease. */
  neededHeight: number;
}

export function barsLayout(data: BarsData, labels: Labels, canvas: Canvas): BarsLayout {
  const { fontPx: size, width, height } = canvas;
  const hasHeadings =
    canvas.isFigure === true || width >= WIDE * size || data.measure !== undefined;
  const all = seriesOf(data, canvas);
  const series = all.filter(({ role }) => role !== 'whole');
  const keys = (data.rest || (data.whole && hasHeadings) ? all : []).map(({ name, colour }) => ({
    label: name,
    colour,
    mark: 'square' as const,
  }));
  const legend = keysBlock(renamed(keys, labels), width, canvas);
  const top = legend.height + (hasHeadings ? LINE * size : 0);
  const bars = data.keys.length;
  const noteRoom = data.others.groups > 0 || bars === 0 ? LINE * size : 0;
  const fitsAll = top + bars * ROW.least * size + noteRoom <= height;
  const room = Math.max(0, height - top - (fitsAll ? noteRoom : LINE * size));
  const drawn = fitsAll ? bars : Math.min(bars, Math.floor(room / (ROW.least * size)));
  const usual = Math.max(ROW.usual, Math.min(ROW.ofSeveral, TIGHT * series.length + 0.6));
  return {
    behind: all.find(({ role }) => role === 'whole'),
    ...{ series, legend, hasHeadings, top, drawn },
    rowHeight: Math.min(ROW.most * size, room / Math.max(1, drawn)),
    neededHeight: top + bars * usual * size + noteRoom,
  };
}
