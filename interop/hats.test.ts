import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { uniform } from '../src/engine/random.ts';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();

/** The whole sky, a cluster across longitude 0, the poles, a crowded spot and a row with no position. */
const POSITIONS = [
  ...Array.from({ length: 1000 }, (_, i) => `${360 * uniform(1, i)},${180 * uniform(2, i) - 90}`),
  ...Array.from({ length: 1000 }, (_, i) => `${2 * uniform(3, i) - 1},${2 * uniform(4, i) - 1}`),
  ...['360,5', '12,90', '12,-90', ','],
  ...Array<string>(150).fill('200.123,33.456'),
];

function numbers({ stdout }: { stdout: string }): number[][] {
  const [, ...lines] = stdout.trim().split('\n');
  return lines.map((line) => line.split(',').map(Number));
}

test.each([
  { name: 'equatorial', lon: 'α (J2000)', lat: 'dec', frame: 'icrs', cone: [0.1, 0.2, 0.6] },
  { name: 'galactic', lon: 'l', lat: 'b', frame: 'galactic', cone: [30, 85, 15] },
])(
  'hats validates, and LSDB searches, a $name catalog',
  async ({ name, lon, lat, frame, cone }) => {
    const [input, output] = [join(folder, `${name}.csv`), join(folder, name)];
    const lines = POSITIONS.map((position, id) => `${id},${position},star ${id}\n`);
    writeFileSync(input, `id,${lon},${lat},name\n${lines.join('')}`);
    const table = [input, '--lon', lon, '--lat', lat, '--input-frame', frame];
    const pixels = numbers(
      await skysift('partition', ...table, '--by', 'healpix', '--target', '100', '-o', output),
    );
    const inCone = numbers(
      await skysift('table', ...table, '--cone', cone.join(), '--select', 'id'),
    ).flat();
    expect(inCone.length).toBeGreaterThan(5);

    const { stdout } = await runPython('interop/hats_check.py', output, ...cone.map(String));
    expect(JSON.parse(stdout)).toEqual({
      valid: true,
      declaredRows: POSITIONS.length - 1,
      rows: POSITIONS.length - 1,
      pixels: pixels.map(([order, pixel]) => [order, pixel]),
      indexIsRight: true,
      indexIsSorted: true,
      cone: inCone,
    });
  },
);
