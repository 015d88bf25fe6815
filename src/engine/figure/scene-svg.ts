import { range } from 'd3-array';
import { encodePng } from './png-encoder';
import { type Mark, type Scene, splitAtClip } from './scene';
import { dotSvg, element, escapeXml, pathData, pathSvg, textSvg } from './svg-marks';

function base64(bytes: Uint8Array): string {
  const piece = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(range(0, bytes.length, 8192).map(piece).join(''));
}

function marksSvg(marks: Mark[], clips: string[]): string {
  return marks
    .map((mark) => markSvg(mark, clips))
    .filter(Boolean)
    .join('\n');
}

function markSvg(mark: Mark, clips: string[]): string {
  switch (mark.kind) {
    case 'path':
      return pathSvg(mark);
    case 'text':
      return textSvg(mark);
    case 'dots':
      return element('g', { 'fill-opacity': mark.opacity }, mark.dots.map(dotSvg).join(''));
    case 'image': {
      const { x, y, width, height, raster } = mark;
      const href = `data:image/png;base64,${base64(encodePng(raster))}`;
      const sharp = { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
      const box = { x, y, width, height, preserveAspectRatio: 'none' };
      return element('image', { ...box, ...sharp, 'xlink:href': href });
    }
    case 'group': {
      const { x = 0, y = 0, clip, marks } = mark;
      const id = `clip${clips.length}`;
      if (clip)
        clips.push(element('clipPath', { id }, element('path', { d: pathData(clip, true) })));
      const { cut, texts } = clip ? splitAtClip(marks) : { cut: marks, texts: [] };
      const inside = marksSvg(cut, clips);
      const drawn = clip ? element('g', { 'clip-path': `url(#${id})` }, inside) : inside;
      const transform = x || y ? `translate(${x.toFixed(2)} ${y.toFixed(2)})` : undefined;
      return element('g', { transform }, drawn + marksSvg(texts, clips));
    }
  }
}

interface SvgOptions {
  title?: string;
  /** Its width and height, with their unit. */
  size?: { width: string; height: string };
  /** Or its width in pixels. */
  widthPx?: number;
}

/** A scene as an SVG file that needs no other. */
export function sceneSvg(
  { width, height, marks }: Scene,
  { title, size, widthPx }: SvgOptions = {},
): string {
  const pixels = widthPx && { width: widthPx, height: Math.round((height * widthPx) / width) };
  const clips: string[] = [];
  const drawn = marksSvg(marks, clips);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    ...(size ?? (pixels || { width, height })),
    viewBox: [0, 0, width, height].map((length) => Number(length.toFixed(2))).join(' '),
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'stroke-linejoin': 'round',
    role: 'img',
  };
  const heading = title === undefined ? [] : [element('title', {}, escapeXml(title))];
  return `${element('svg', root, [...heading, ...clips, drawn].join('\n'))}\n`;
}
