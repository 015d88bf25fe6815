import { rgb } from 'd3-color';
import { GState, jsPDF } from 'jspdf';
import type { ScreenPoint } from '../sky/projection';
import { FONT_BASE64 } from './font';
import { BASELINE, HALO, haloWidth, type PathMark, type TextMark } from './marks';
import { encodePng } from './png-encoder';
import type { Raster } from './raster';
import { type Circle, type Mark, type Scene, splitAtClip } from './scene';

/** Some viewers smooth every image, so a coarse one is enlarged to about this many samples a point. */
const SHARP = 4;

function enlarged(raster: Raster, width: number, height: number): Raster {
  const times = (samples: number, length: number): number =>
    Math.max(1, Math.min(Math.floor((SHARP * length) / samples), Math.floor(4096 / samples)));
  const [across, down] = [times(raster.columns, width), times(raster.rows, height)];
  if (across * down === 1) return raster;
  const [columns, rows] = [raster.columns * across, raster.rows * down];
  const from = new Uint32Array(raster.rgba.slice().buffer);
  const pixels = new Uint32Array(columns * rows).map((_, at) => {
    const row = Math.floor(at / columns / down);
    return from[row * raster.columns + Math.floor((at % columns) / across)];
  });
  return { columns, rows, rgba: new Uint8ClampedArray(pixels.buffer) };
}

function channels(colour: string): [number, number, number] {
  const { r, g, b } = rgb(colour);
  return [r || 0, g || 0, b || 0];
}

const areFinite = (...values: number[]): boolean => values.every(Number.isFinite);

/** Paints marks on the page of a document. `origin` is where the group that holds them has its 0,0. */
class Painter {
  private images = 0;

  constructor(private readonly pdf: jsPDF) {}

  paint(marks: Mark[], origin: ScreenPoint): void {
    for (const mark of marks) {
      this.pdf.saveGraphicsState();
      this.one(mark, origin);
      this.pdf.restoreGraphicsState();
    }
  }

  private one(mark: Mark, origin: ScreenPoint): void {
    const { pdf } = this;
    const [left, top] = origin;
    switch (mark.kind) {
      case 'path':
        return this.path(mark, origin);
      case 'text':
        return this.text(mark, origin);
      case 'dots':
        return this.dots(mark.dots, mark.opacity, origin);
      case 'image': {
        const { x, y, width, height, raster } = mark;
        if (!areFinite(x, y, width, height) || !(width > 0 && height > 0)) return;
        const png = encodePng(enlarged(raster, width, height));
        pdf.addImage(png, 'PNG', left + x, top + y, width, height, `${this.images++}`, 'FAST');
        return;
      }
      case 'group': {
        const moved: ScreenPoint = [left + (mark.x ?? 0), top + (mark.y ?? 0)];
        if (!mark.clip) return this.paint(mark.marks, moved);
        const { cut, texts } = splitAtClip(mark.marks);
        pdf.saveGraphicsState();
        if (this.trace(mark.clip, true, moved)) {
          pdf.clip().discardPath();
          this.paint(cut, moved);
        }
        pdf.restoreGraphicsState();
        return this.paint(texts, moved);
      }
    }
  }

  private opacity(fill = 1, stroke = 1): void {
    if (fill < 1 || stroke < 1)
      this.pdf.setGState(new GState({ opacity: fill, 'stroke-opacity': stroke }));
  }

  /** Whether there was anything to trace. */
  private trace(lines: ScreenPoint[][], closed: boolean, [left, top]: ScreenPoint): boolean {
    const drawable = lines
      .map((line) => line.filter((point) => areFinite(...point)))
      .filter((line) => line.length > 1);
    for (const [first, ...rest] of drawable) {
      this.pdf.moveTo(left + first[0], top + first[1]);
      for (const [x, y] of rest) this.pdf.lineTo(left + x, top + y);
      if (closed) this.pdf.close();
    }
    return drawable.length > 0;
  }

  private path({ lines, closed = false, fill, stroke }: PathMark, origin: ScreenPoint): void {
    const { pdf } = this;
    this.opacity(fill?.opacity, stroke?.opacity);
    if (fill) {
      pdf.setFillColor(...channels(fill.colour));
      if (this.trace(lines, closed, origin)) pdf.fill();
    }
    if (!stroke) return;
    pdf.setDrawColor(...channels(stroke.colour)).setLineWidth(stroke.width);
    if (stroke.dash) pdf.setLineDashPattern(stroke.dash, 0);
    if (this.trace(lines, closed, origin)) pdf.stroke();
  }

  /** A dot is a very short line with round ends, which takes a quarter of the bytes of a circle. */
  private dots(dots: Circle[], opacity: number | undefined, [left, top]: ScreenPoint): void {
    const pdf = this.pdf.setLineCap('round');
    this.opacity(1, opacity);
    let last: Circle | undefined;
    for (const dot of dots.filter(({ x, y, radius }) => areFinite(x, y) && radius > 0)) {
      const [x, y] = [left + dot.x, top + dot.y].map((at) => Math.round(100 * at) / 100);
      if (dot.colour !== last?.colour) pdf.setDrawColor(...channels(dot.colour));
      if (dot.radius !== last?.radius) pdf.setLineWidth(2 * dot.radius);
      pdf
        .moveTo(x, y)
        .lineTo(x + 0.01, y)
        .stroke();
      last = dot;
    }
  }

  private text(mark: TextMark, [left, top]: ScreenPoint): void {
    const { text, size, anchor, colour, halo, upright } = mark;
    if (!areFinite(mark.x, mark.y)) return;
    const pdf = this.pdf.setFontSize(size);
    const back = pdf.getTextWidth(text) * { start: 0, middle: 0.5, end: 1 }[anchor];
    const [right, down] = upright ? [BASELINE * size, back] : [-back, BASELINE * size];
    const write = (renderingMode: 'fill' | 'stroke'): jsPDF =>
      pdf.text(text, left + mark.x + right, top + mark.y + down, {
        renderingMode,
        angle: upright ? 90 : 0,
      });
    if (halo) {
      this.opacity(1, HALO.opacity);
      pdf.setDrawColor(...channels(halo)).setLineWidth(haloWidth(size));
      write('stroke');
    }
    pdf.setTextColor(...channels(colour));
    write('fill');
  }
}

/** Text as a PDF's properties take it: UTF-16 with a byte order mark, a character for each byte. */
function propertyText(text: string): string {
  return `\ufeff${text}`.replace(/[^]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255),
  );
}

/**
 * A scene in points as a PDF of one page, with its text set in the Inter that it carries. It has no
 * true date or id, so the same scene gives the same bytes.
 */
export function scenePdf({ width, height, marks }: Scene, title: string): Uint8Array {
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    putOnlyUsedFonts: true,
    floatPrecision: 3,
  });
  // Opacity came with version 1.4, and jsPDF's types do not tell how to ask for that.
  (
    pdf as unknown as { __private__: { setPdfVersion(version: string): void } }
  ).__private__.setPdfVersion('1.4');
  pdf.setCreationDate("D:19700101000000+00'00'").setFileId('0'.repeat(32));
  pdf.setProperties({ title: propertyText(title), creator: 'Skysift' });
  pdf.addFileToVFS('Inter.ttf', FONT_BASE64);
  pdf.addFont('Inter.ttf', 'Inter', 'normal');
  pdf.setFont('Inter').setLineJoin('round');
  new Painter(pdf).paint(marks, [0, 0]);
  return new Uint8Array(pdf.output('arraybuffer'));
}
