import { polygonContains } from 'd3-polygon';
import { valueText } from '../../../../engine/figure/colour-scale';
import type { Dot } from '../../../../engine/figure/dots';
import type { Classes } from '../../../../engine/figure/layers';
import { entryAt } from '../../../../engine/figure/raster';
import { measureName } from '../../../../engine/figure/sky-content';
import { formatDegrees, formatHours } from '../../../../engine/sky/angles';
import { isCustom, signedLongitude } from '../../../../engine/sky/custom-frame';
import { convertPoint } from '../../../../engine/sky/frames';
import { nestedPixel } from '../../../../engine/sky/healpix';
import { type HealpixMap, MAX_MAP_ORDER } from '../../../../engine/sky/healpix-map';
import { unproject, type ScreenPoint } from '../../../../engine/sky/projection';
import type { LonLat } from '../../../../engine/sky/vector';
import { formatCount } from '../../../kit/text';
import type { Shown } from './renderer';
import type { SkyMapText } from './text';

/** How far from its edge a dot can still be picked. */
const PICK_PX = 7;
const AXIS_SYMBOLS = { galactic: ['ℓ', 'b'], ecliptic: ['λ', 'β'], custom: ['φ1', 'φ2'] };

/** What is under a point of the screen. */
export interface Finding {
  position: string;
  title?: string;
  values: { label: string; text: string }[];
  dot?: Dot;
  /** The outline of the shape there. */
  area?: ScreenPoint[][];
}

export function dotAt({ overlay }: Shown, [x, y]: ScreenPoint): Dot | undefined {
  let nearest: Dot | undefined;
  let least = Infinity;
  for (const dot of overlay.dots) {
    const squared = (dot.x - x) ** 2 + (dot.y - y) ** 2;
    if (squared <= least && squared < (dot.radius + PICK_PX) ** 2)
      [nearest, least] = [dot, squared];
  }
  return nearest;
}

function positionText({ content, view }: Shown, [lon, lat]: LonLat, text: SkyMapText): string {
  const digits = Math.max(1, Math.ceil(-Math.log10(view.degPerPixel)));
  const { frame } = content;
  if (frame === 'icrs') {
    const fine = Math.max(0, digits - 3);
    const [hours, degrees] = [formatHours(lon, fine && fine + 1), formatDegrees(lat, fine)];
    return `${text.rightAscension} ${hours}  ${text.declination} ${degrees}`;
  }
  const [lonName, latName] = AXIS_SYMBOLS[isCustom(frame) ? 'custom' : frame];
  const signed = (deg: number): string => (deg < 0 ? '−' : '+') + Math.abs(deg).toFixed(digits);
  const lonText = isCustom(frame) ? signed(signedLongitude(lon)) : lon.toFixed(digits);
  return `${lonName} ${lonText}°  ${latName} ${signed(lat)}°`;
}

export function probe(shown: Shown, at: ScreenPoint, text: SkyMapText): Finding | null {
  const { content, view, overlay } = shown;
  const dot = dotAt(shown, at);
  const lonLat = dot ? unproject(view, dot.x, dot.y) : unproject(view, ...at);
  if (!lonLat) return null;
  const values: Finding['values'] = [];
  const add = ({ label, unit }: { label: string; unit?: string }, value = NaN): void => {
    const isCount = label === 'count' && Number.isInteger(value);
    const known = [isCount ? formatCount(value) : valueText(value), unit].filter(Boolean).join(' ');
    values.push({
      label: measureName(label, text),
      text: Number.isNaN(value) ? text.noData : known,
    });
  };
  const addClass = (classes: Classes | undefined, index: number, rows?: number): void => {
    const label = classes?.list[classes.of[index]]?.label;
    if (label !== undefined) values.push({ label, text: rows ? formatCount(rows) : '' });
  };
  const position = positionText(shown, lonLat, text);
  if (dot) {
    const { colour, labels, name, classes, rings } = dot.layer;
    if (typeof colour === 'object') add(colour, colour.values[dot.index]);
    for (const of of [classes, rings]) addClass(of, dot.index);
    return { position, title: labels?.[dot.index] ?? name, values, dot };
  }
  const area = overlay.areas.findLast(
    ({ shape, lines }) =>
      (shape.label ?? shape.value) !== undefined &&
      lines.filter((ring) => polygonContains(ring, at)).length % 2 === 1,
  );
  if (area?.shape.value !== undefined) add(content.shapeLegend ?? { label: '' }, area.shape.value);
  const map = content.detail ?? content.map;
  const entryOf = (of: HealpixMap): number =>
    entryAt(
      of,
      nestedPixel(MAX_MAP_ORDER, ...convertPoint(...lonLat, content.frame, of.frame)),
      view,
    );
  if (map) {
    const quantity = { label: map.title ?? map.label, unit: map.unit };
    add(quantity, map.values[entryOf(map)] ?? (map.isCoverage && 0));
  }
  if (content.tints) {
    const entry = entryOf(content.tints.map);
    addClass(content.tints.classes, entry, content.tints.map.values[entry]);
  }
  return { position, title: area?.shape.label, values, area: area?.lines };
}
