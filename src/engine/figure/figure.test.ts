import { unzlibSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { figurePng } from './png';
import { figureSvg } from './sky-figure';
import { countMap, figureOf } from './testing/maps';

function parse(svg: string) {
  const found = { tags: new Set<string>(), texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  return found;
}

it('has a title, graticule labels, a colour bar with units, the frame and the credit', () => {
  const map = {
    ...countMap(3, [
      [90, 30],
      [270, -30],
    ]),
    label: 'density',
    unit: 'deg⁻²',
  };
  const { texts } = parse(figureSvg(figureOf({ map, frame: 'galactic' })));
  expect(texts).toEqual(expect.arrayContaining(['Stars', '+30°', 'density (deg⁻²)', 'Simulated']));
  expect(texts.join()).toContain('Galactic coordinates');
});

it("keeps the user's text as text", () => {
  const markup = '</text><script>"a" & b</script>';
  const map = { ...countMap(3, [[90, 30]]), label: markup };
  const dot = {
    lonDeg: [90],
    latDeg: [30],
    labels: [markup],
    colour: '"/><script/>',
    name: markup,
  };
  const points = [{ id: 'a', frame: 'icrs' as const, ...dot }];
  const figure = figureOf({ map, points, title: markup, credit: `\0\ud800${markup}` });
  const { tags, texts } = parse(figureSvg(figure));
  expect(tags).not.toContain('script');
  expect(texts).toContain(markup);
});

it('wraps a long credit without losing a word', () => {
  const credit = Array.from({ length: 80 }, (_, i) => `word${i}`).join(' ');
  const lines = parse(figureSvg(figureOf({ credit }))).texts.filter((text) => /^word/.test(text));
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.join(' ')).toBe(credit);
});

it('embeds a raster that a PNG reader can inflate', () => {
  const png = Buffer.from(/base64,([^"]+)/.exec(figureSvg(figureOf()))![1], 'base64');
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect(unzlibSync(png.subarray(41, -16))).toHaveLength((4 * width + 1) * height);
  expect(png.subarray(-4).toString('hex')).toBe('ae426082');
});

it('makes a PNG of the width asked for, in which the map and the text both show', async () => {
  const draw = async (parts = {}) => Buffer.from(await figurePng(figureOf(parts)));
  const png = await draw();
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(400);
  expect(png.equals(await draw())).toBe(true);
  expect(png.equals(await draw({ title: 'Other' }))).toBe(false);
  expect(png.equals(await draw({ map: countMap(3, [[300, -40]]) }))).toBe(false);
});
