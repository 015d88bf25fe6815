import type { ScreenPoint } from '../sky/projection';
import { BASELINE, HALO, haloWidth, type PathMark, type TextMark } from './marks';
import type { Circle } from './scene';

type Attributes = Record<string, string | number | undefined>;

/** Characters that XML cannot hold become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const rounded = (value: number): string => String(Math.round(value * 100) / 100);

/** Attributes are escaped here; `markup` is taken as it is. */
export function element(name: string, attributes: Attributes, markup = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`;
  });
  return `<${name}${written.join('')}${markup ? `>${markup}</${name}>` : '/>'}`;
}

export function pathData(lines: ScreenPoint[][], closed = false): string {
  const pair = ([x, y]: ScreenPoint): string => `${rounded(x)},${rounded(y)}`;
  return lines.map((line) => `M${line.map(pair).join('L')}${closed ? 'Z' : ''}`).join('');
}

export function pathSvg({ lines, closed, fill, stroke }: PathMark): string {
  if (lines.length === 0) return '';
  return element('path', {
    d: pathData(lines, closed),
    fill: fill?.colour ?? 'none',
    'fill-opacity': fill?.opacity,
    stroke: stroke?.colour,
    'stroke-opacity': stroke?.opacity,
    'stroke-width': stroke?.width,
    'stroke-dasharray': stroke?.dash?.join(' '),
  });
}

export function textSvg({ text, x, y, anchor, size, colour, halo, upright }: TextMark): string {
  const transform = upright ? `rotate(-90 ${rounded(x)} ${rounded(y)})` : undefined;
  const place = { x, y: y + BASELINE * size, transform, 'text-anchor': anchor, 'font-size': size };
  const letters = element('text', { ...place, fill: colour }, escapeXml(text));
  if (!halo) return letters;
  // A second copy underneath, as many editors ignore `paint-order`.
  const outline = { fill: 'none', stroke: halo, 'stroke-width': haloWidth(size) };
  const under = { ...place, ...outline, 'stroke-opacity': HALO.opacity, 'aria-hidden': 'true' };
  return element('text', under, escapeXml(text)) + letters;
}

export function dotSvg({ x, y, radius, colour }: Circle): string {
  return element('circle', { cx: x, cy: y, r: radius, fill: colour });
}
