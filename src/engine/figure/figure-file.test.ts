import { unzlibSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { type Figure, figureFile, figureSvg } from './figure-file';
import { PAPERS } from './paper';
import { corners, type Mark } from './scene';

const { width, widthPx } = PAPERS['one-column'];
const raster = { columns: 2, rows: 1, rgba: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 0, 0) };
const box = { x: 10, y: 10, width: 40, height: 20 };

function figureWith(text: string, more: Mark[] = []): Figure {
  const label: Mark = {
    kind: 'text',
    text,
    x: 60,
    y: 40,
    anchor: 'start',
    size: 8,
    colour: '#000',
  };
  const marks: Mark[] = [
    { kind: 'image', ...box, raster },
    { kind: 'dots', dots: [{ x: 20, y: 20, radius: 2, colour: '#00f' }], opacity: 0.5 },
    { kind: 'group', x: 5, marks: [label] },
    ...more,
  ];
  const scene = { width, height: 72, marks: [{ kind: 'group', clip: [corners(box)], marks }] };
  return { scene, title: text, widthPx, isInPixels: false } as Figure;
}

/** A PDF's own text, with its streams inflated. */
function pdfText(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/>>\nstream\n(x[^]*?)\nendstream/g, (_, stream: string) =>
      Buffer.from(unzlibSync(Buffer.from(stream, 'latin1'))).toString('latin1'),
    );
}

/** What a reader would copy: the glyphs that are shown, by the font's map back to Unicode. */
function copied(pdf: string): string {
  const pairs = Array.from(pdf.matchAll(/<(\w{4})><(\w{4})>/g), ([, glyph, code]) => [glyph, code]);
  const codes = Object.fromEntries(pairs);
  const glyphs = /<(\w+)> Tj/.exec(pdf)![1].match(/.{4}/g)!;
  return String.fromCharCode(...glyphs.map((glyph) => parseInt(codes[glyph], 16)));
}

test('an SVG has its size on paper, or the width in pixels that was asked for', () => {
  expect(figureSvg(figureWith('a'))).toContain('width="88mm" height="25.4mm"');
  const inPixels = { ...figureWith('a'), widthPx: 800, isInPixels: true };
  expect(figureSvg(inPixels)).toContain('width="800" height="231"');
});

test("the user's text stays text in an SVG, and no clip cuts it", () => {
  const markup = '</text><script>"a" & b</script>';
  const dots: Mark = { kind: 'dots', dots: [{ x: 1, y: 1, radius: 1, colour: '"/><script/>' }] };
  const [open, tags, texts] = [[] as boolean[], new Set<string>(), [] as string[]];
  const parser = new SaxesParser();
  parser.on(
    'opentag',
    ({ name, attributes }) => (tags.add(name), open.push('clip-path' in attributes)),
  );
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => text.trim() && !open.includes(true) && texts.push(text));
  parser.write(figureSvg(figureWith(`\0\ud800${markup}`, [dots]))).close();
  expect(tags).not.toContain('script');
  expect(texts).toEqual([`\uFFFD\uFFFD${markup}`, `\uFFFD\uFFFD${markup}`]);
});

test('a PNG says how large to print it, and shows both text and marks', async () => {
  const draw = async (figure: Figure) => Buffer.from((await figureFile(figure, 'png')).bytes);
  const png = await draw(figureWith('a'));
  expect(png.readUInt32BE(16)).toBe(widthPx);
  expect(Math.round(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254)).toBe(600);
  expect(png.equals(await draw(figureWith('a')))).toBe(true);
  expect(png.equals(await draw(figureWith('b')))).toBe(false);
  expect(png.equals(await draw(figureWith('a', [{ kind: 'image', ...box, x: 30, raster }])))).toBe(
    false,
  );
});

test('a PDF has its size on paper, real text in its own font, and always the same bytes', async () => {
  const text = 'μα* ≤ −3 (deg⁻²) é) \\';
  const { bytes, missing } = await figureFile(figureWith(text), 'pdf');
  const pdf = pdfText(bytes);
  expect(missing).toEqual([]);
  expect(copied(pdf)).toBe(text);
  for (const part of [
    /MediaBox \[0 0 249\.44\d* 72\b/,
    /FontFile2/,
    /\/SMask/,
    /\/CA 0\.5/,
    /\nW\n/,
  ])
    expect(part.test(pdf), String(part)).toBe(true);
  expect(bytes).toEqual((await figureFile(figureWith(text), 'pdf')).bytes);
});

test('a character that the font lacks is reported, and the rest of its line is kept', async () => {
  const nowhere: Mark = { kind: 'dots', dots: [{ x: NaN, y: 1, radius: 1, colour: '#000' }] };
  const { bytes, missing } = await figureFile(figureWith('星 🌟 M☉', [nowhere]), 'pdf');
  expect(missing).toEqual(['星', '🌟']);
  expect(copied(pdfText(bytes))).toBe('□ □ Mʘ');
});
