import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { mollweide } from './support/sky.ts';
import { downloaded, expect, mapReady, openFiles, skysift, test } from './support/test.ts';

/** Rows that fill the sky at nside 8, with v = 9 around the galactic centre and 1 elsewhere. */
function lattice() {
  const rows = ['glon,glat,v'];
  for (let lat = -89; lat < 90; lat += 2) {
    for (let lon = -179; lon < 180; lon += 2)
      rows.push(`${lon + 360},${lat},${Math.hypot(lon, lat) < 20 ? 9 : 1}`);
  }
  return rows.join('\n');
}

async function hover(page: Page, lonDeg: number, latDeg: number) {
  const box = (await page.getByTestId('sky-map').locator('.sky-map-surface').boundingBox())!;
  const { x, y } = mollweide(lonDeg, latDeg);
  const half = 0.95 * Math.min(box.width / 4, box.height / 2);
  await page.mouse.move(box.x + box.width / 2 + 2 * half * x, box.y + box.height / 2 + half * y);
}

test('a galactic map is whole and in place in equatorial coordinates, on screen, saved and selected', async ({
  page,
  file,
}) => {
  const path = await file('sky.fits');
  const options = ['--nside', '8', '--frame', 'galactic', '--value', 'max(v)'];
  await skysift('map', await file('rows.csv', lattice()), ...options, '-o', path);
  await openFiles(page, path);
  const map = await mapReady(page, 768);
  await page.getByRole('radio', { name: 'Equatorial' }).click();
  await hover(page, 266.4, -28.9);
  await expect(map).toContainText(/max\(v\) 9RA 1[78]:/);
  await hover(page, 0, 0);
  await expect(map).toContainText('max(v) 1RA');

  await page.getByLabel('Resolution').selectOption({ label: 'nside 16 · 3.7°' });
  await mapReady(page, 768);
  await page.getByTestId('save-map').click();
  const saved = await downloaded(page, () => page.getByRole('button', { name: /HEALPix/ }).click());
  expect(await readFile(saved.path, 'latin1')).toMatch(/COORDSYS= 'C/);
  const rowsOf = async (...flags: string[]) =>
    (await skysift('table', saved.path, '--select', 'mean_max_v', ...flags)).stdout
      .trim()
      .split('\n')
      .slice(1);
  expect(await rowsOf('--where', 'mean_max_v >= 1')).toHaveLength(3072);
  expect(new Set(await rowsOf('--cone', '266.4,-28.9,8'))).toEqual(new Set(['9']));

  await page.getByLabel('Resolution').selectOption({ index: 16 });
  await mapReady(page, 768);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.getByRole('radio', { name: /cone|circle/i }).click();
  await hover(page, 266.4, -28.9);
  await page.mouse.down();
  await hover(page, 266.4, -22);
  await page.mouse.up();
  await expect(page.getByTestId('row-count')).toHaveAttribute('data-rows', /^[1-9]$/);
  await page.getByTestId('save-table').click();
  const selected = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  expect(await selected.text()).toMatch(/^\W?max_v,.*\n(9,.*\n)+$/);
});
