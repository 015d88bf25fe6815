import type { Page } from '@playwright/test';
import { healpixFits } from '../src/engine/formats/fits/healpix-writer';
import { mocFits } from '../src/engine/formats/fits/moc-writer';
import { nestedPixel, pixelCentre, pixelCount } from '../src/engine/sky/healpix';
import type { HealpixMap } from '../src/engine/sky/healpix-map';
import { downloaded, expect, mapReady, openFiles, openTool, test } from './support/test';

type Values = (pixel: number, latDeg: number) => number;

function skyOf(order: number, frame: HealpixMap['frame'], valueOf: Values): HealpixMap {
  const pixels = new Float64Array(pixelCount(order)).map((_, pixel) => pixel);
  const values = pixels.map((pixel) => valueOf(pixel, pixelCentre(order, pixel)[1]));
  return { order, frame, pixels, values, label: 'T', unit: 'mK' };
}
const fits = (parts: Iterable<Uint8Array>) => Buffer.concat([...parts]);

/** 6 mK, with a bright galactic plane and one pixel of 106 mK. */
const MICROWAVES = skyOf(3, 'galactic', (pixel, latDeg) => {
  if (Math.abs(latDeg) < 12) return 1000;
  return pixel === nestedPixel(3, 100, 60) ? 106 : 6;
});

async function savedValues(page: Page) {
  await page.getByTestId('save-map').click();
  const csv = page.getByRole('button', { name: 'CSV', exact: true });
  const lines = (await (await downloaded(page, () => csv.click())).text()).trim().split('\n');
  await expect(page.getByRole('dialog')).toContainText('HEALPix');
  await page.keyboard.press('Escape');
  return lines.slice(1).map((line) => Number(line.split(',')[1]));
}

async function type(page: Page, label: string, text: string) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press('Enter');
}

test('a map is turned, smoothed, masked and divided by another', async ({ page, file }) => {
  await openFiles(page, await file('sky.fits', fits(healpixFits(MICROWAVES, 'ring'))));
  const map = await mapReady(page, 768);
  await page.getByRole('radio', { name: 'Equatorial' }).check();
  expect(await savedValues(page)).toHaveLength(768);

  await page.getByTestId('display').click();
  await type(page, 'Smoothing (FWHM', '20');
  await expect(map).toContainText('Smoothed with a Gaussian of FWHM 20°');
  await type(page, 'Colours from', '0');
  await type(page, 'Colours to', '40');
  await expect(map.locator('.sky-map-legend')).toContainText(/0.*10.*20.*30.*40$/);
  await page.getByLabel('Mask the galactic plane').check();
  await type(page, 'Up to latitude', '15');
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('chip')).toHaveText('Plane masked: |b| < 15°');
  await mapReady(page, 544);

  // The bright pixel is spread out, and nothing of the plane has leaked into the rest.
  const smoothed = await savedValues(page);
  expect(Math.abs(smoothed.length / 768 - (1 - Math.sin(Math.PI / 12)))).toBeLessThan(0.02);
  expect(Math.min(...smoothed)).toBeCloseTo(6, 9);
  expect(Math.max(...smoothed)).toBeGreaterThan(12);
  expect(Math.max(...smoothed)).toBeLessThan(20);

  await openTool(page, 'combine');
  const flat = fits(
    healpixFits(
      skyOf(4, 'ecliptic', () => 2),
      'nested',
    ),
  );
  await page.getByTestId('open-other').setInputFiles(await file('flat.fits', flat));
  await expect(page.getByText(/sky divided by flat.*Equatorial.*nside 8/)).toBeVisible();
  await page.getByTestId('open-combined').click();
  await expect(page.getByTestId('tables')).not.toHaveText('sky');
  await expect(await mapReady(page, smoothed.length)).toContainText('T (FWHM 20°) / T');
  expect(await savedValues(page)).toEqual(smoothed.map((value) => expect.closeTo(value / 2, 9)));
});

test('a MOC is outlined on a catalog, and the rows inside it are kept', async ({ page, file }) => {
  const { pixels, ...rest } = skyOf(2, 'icrs', () => 1);
  const moc = mocFits({ ...rest, pixels: pixels.subarray(20, 45) });
  await openFiles(page, await file('survey.fits', fits(moc)));
  await mapReady(page);
  const stars = Array.from(pixels, (pixel) => pixelCentre(2, pixel).join());
  await openFiles(page, await file('stars.csv', ['ra,dec', ...stars].join('\n')));
  const map = await mapReady(page, 192);
  await page.getByTestId('display').click();
  await page.getByLabel('survey (outline)').check();
  await expect(map).toContainText('survey');
  await page.getByRole('button', { name: 'Keep the rows inside' }).click();
  await expect(await mapReady(page, 25)).toContainText('survey (5,371 deg²)');
});
