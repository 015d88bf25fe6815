import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SAMPLES } from './samples';

function sampleText(name: string) {
  const bytes = readFileSync(new URL(`../../public/samples/${name}`, import.meta.url));
  return strFromU8(name.endsWith('.zip') ? Object.values(unzipSync(bytes))[0] : bytes);
}

test.each(SAMPLES.filter(({ file }) => file))('$id has its rows and its notice', (sample) => {
  const headerLines = sample.id === 'text' ? 0 : 1;
  const lines = sampleText(sample.file!).replace(/\n$/, '').split('\n');
  expect(lines.length - headerLines).toBe(sample.rows);
  expect(sampleText('LICENSES.md')).toContain(sample.file);
});

test('constellation lines run through their stars, with longitudes from 0 to 360', () => {
  const all: { name: string; lines: number[][][] }[] = JSON.parse(
    sampleText('constellations.json'),
  );
  const lyra = all.find(({ name }) => name === 'Lyra')!;
  expect(sampleText('stars.zip')).toContain('Vega,279.2347,38.7837');
  expect(lyra.lines.flat()).toContainEqual([279.2347, 38.7837]);
  expect(all.flatMap(({ lines }) => lines.flat()).every(([lon]) => lon >= 0 && lon < 360)).toBe(
    true,
  );
});
