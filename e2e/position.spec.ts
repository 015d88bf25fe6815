import { brightSpot, mollweide } from './support/sky';
import { downloaded, expect, mapReady, openFiles, openTool, skysift, test } from './support/test';
import type { Page } from '@playwright/test';

/** A crowd of rows at one place, and a few elsewhere so that the map shows the whole sky. */
function catalog(header: string, crowd: string, elsewhere: (lon: number, lat: number) => string) {
  const few = [10, 100, 190, 280].flatMap((lon) => [-50, 5, 60].map((lat) => elsewhere(lon, lat)));
  return [header, ...Array(988).fill(crowd), ...few].join('\n');
}

async function expectCrowdAt(page: Page, lonDeg: number, latDeg: number) {
  const { x, y } = mollweide(lonDeg, latDeg);
  await expect(async () => {
    await mapReady(page, 1000);
    const spot = await brightSpot(page);
    expect(Math.hypot(spot.x - x, spot.y - y)).toBeLessThan(0.1);
  }).toPass({ timeout: 45_000 });
}

test.use({ colorScheme: 'light' });

test('H_alpha beside ra and dec changes nothing, and nothing is said', async ({ page, file }) => {
  const text = catalog('H_alpha,ra,dec', '3.4,140,-40', (lon, lat) => `11.2,${lon},${lat}`);
  await openFiles(page, await file('lines.csv', text));
  await expectCrowdAt(page, 140, -40);
  await expect(page.getByTestId('position-note')).toBeHidden();
});

test('the map names its columns among several, and swaps them by keyboard', async ({
  page,
  file,
}) => {
  const header = 'sun_ra,sun_dec,target_ra,target_dec';
  const text = catalog(header, '280,-23,60,30', (lon, lat) => `${lon},${lat},${lon},${lat}`);
  await openFiles(page, await file('visits.csv', text));
  const note = page.getByTestId('position-note');
  await expect(note).toContainText('The map shows target_ra, target_dec.');
  await expectCrowdAt(page, 60, 30);

  await note.getByRole('button', { name: 'Show sun_ra, sun_dec' }).press('Enter');
  await expect(note).toContainText('The map shows sun_ra, sun_dec.');
  await expectCrowdAt(page, 280, -23);
  await expect(note.getByRole('button', { name: 'Show target_ra, target_dec' })).toBeFocused();
  await note.getByRole('button', { name: 'Close' }).click();
  await expect(note).toBeHidden();
});

test('the command gives the same choice and reason in every subcommand', async ({ file }) => {
  const path = await file('visits.csv', 'sun_ra,sun_dec,target_ra,target_dec\n280,-23,60,30\n');
  for (const args of [['info'], ['map'], ['stats'], ['table'], ['hist', '--column', 'sun_ra']]) {
    const { stderr } = await skysift(args[0], path, ...args.slice(1));
    expect(stderr).toMatch(/taken from target_ra and target_dec.*other positions.*--lon sun_ra/);
  }
});

test('a B1950 table keeps its frame when it is saved and opened again', async ({ page, file }) => {
  await openFiles(page, await file('old.csv', 'name,ra,dec\n3C 273,186.6385,2.3287\n'));
  await mapReady(page, 1);
  await openTool(page, 'data');
  await page.getByTestId('panel-data').getByLabel('Frame').selectOption({ label: 'FK4' });
  await openTool(page, 'rows');
  await page.getByRole('button', { name: 'Save the rows' }).click();
  const { path } = await downloaded(page, () => page.getByRole('button', { name: 'FITS' }).click());
  expect((await skysift('table', path, '--frame', 'icrs')).stdout).toMatch(
    /,187\.27786\d+,2\.05235\d+/,
  );

  await page.getByRole('button', { name: 'Save the rows' }).click();
  await page.getByRole('button', { name: 'Open as a table' }).click();
  await expect(page.getByTestId('position-note')).toContainText('It is converted from FK4 B1950.');
});

test('apparent places are a question, not a map', async ({ page, file }) => {
  const path = await file('night.csv', 'RA_app,DEC_app\n10,20\n');
  const refused = await skysift('map', path);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching('apparent places') });
  await openFiles(page, path);
  await expect(page.getByTestId('position-note')).toContainText('apparent places');
  await page.getByRole('button', { name: 'Read as J2000' }).click();
  await mapReady(page, 1);
});

test('a doubtful unit is asked in the language of the page', async ({ page, file }) => {
  await openFiles(page, await file('hours.csv', 'ra,dec\n0.5,-60\n12,5\n23,70\n'));
  await mapReady(page, 3);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('radio', { name: 'Español' }).click();
  await page.keyboard.press('Escape');
  await page.getByTestId('position-note').getByRole('button', { name: 'Leer en horas' }).click();
  await expect(page.getByTestId('position-note')).toBeHidden();
  await expect(page.getByTestId('panel-rows')).toBeVisible();
  await openTool(page, 'data');
  await expect(page.getByLabel('Unidad', { exact: true }).locator(':checked')).toHaveText('Horas');
});
