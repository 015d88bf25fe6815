import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { printTable, verdict } from '../report.ts';

/** The page's entry and all that it imports at once, which the build lists in index.html. */
export function startUp(): void {
  const scripts = Array.from(
    readFileSync('dist/index.html', 'utf8').matchAll(/(?:src|href)="\.\/([^"]+\.js)"/g),
    ([, path]) => path,
  );
  const kB =
    scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/${path}`)).length, 0) / 1000;
  printTable(
    'Start-up',
    ['Measure', 'kB, gzipped', 'Under 200 kB'],
    [['JavaScript before the drop zone is usable', kB.toFixed(0), verdict(kB < 200)]],
  );
}
