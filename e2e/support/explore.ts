import type { Locator, Page } from '@playwright/test';
import { expect, mapReady, openFiles, skysift } from './test';

export const STAR_COUNT = 3000;

const spread = (row: number, step: number) => (row * step) % 1;

/** Stars over the whole sky, with ids that a double would round. */
export const STARS = [
  'id,name,ra,dec,vmag,b_v,type',
  ...Array.from({ length: STAR_COUNT }, (_, row) =>
    [
      2n ** 60n + BigInt(row),
      `Star ${row}`,
      (360 * spread(row, 0.618034)).toFixed(4),
      ((Math.asin((2 * row + 1) / STAR_COUNT - 1) * 180) / Math.PI).toFixed(4),
      (2 + 10 * spread(row, 0.414214)).toFixed(3),
      (2 * spread(row, 0.732051)).toFixed(3),
      ['dwarf', 'dwarf', 'dwarf', 'giant', 'giant', 'binary'][row % 6],
    ].join(),
  ),
].join('\n');

export async function openStars(
  page: Page,
  file: (name: string, content: string) => Promise<string>,
) {
  const path = await file('stars.csv', STARS);
  await openFiles(page, path);
  await mapReady(page, STAR_COUNT);
  await expectRows(page.getByTestId('chart-hist-1'), STAR_COUNT);
  return path;
}

export async function addColumn(page: Page, name: string, expression: string) {
  await page.getByTestId('add-column').click();
  await page.getByRole('combobox', { name: 'Expression' }).fill(expression);
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('chip').last()).toHaveText(`${name} = ${expression}`);
}

export function expectRows(view: Locator, rows: number) {
  return expect(view).toHaveAttribute('data-rows', String(rows));
}

/** How many rows the command keeps with these flags. */
export async function commandCount(path: string, ...flags: string[]) {
  const { stdout, stderr, status } = await skysift('info', path, '--workers', '1', ...flags);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).rows as number;
}

/** Presses the mouse and moves it through points given as shares of the element's size. */
export async function dragThrough(target: Locator, ...points: [number, number][]) {
  const { mouse } = target.page();
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await target.boundingBox())!;
  for (const [index, [across, down]] of points.entries()) {
    await mouse.move(x + across * width, y + down * height, { steps: index > 0 ? 3 : 1 });
    if (index === 0) await mouse.down();
  }
}

/** The chips of brushed ranges, as one condition for `--where`. */
export async function brushedCondition(page: Page) {
  const chips = await page.getByTestId('chip').allInnerTexts();
  return chips
    .map((text) => text.trim().replace(/^(\S+) ≤ (\S+) ≤ (\S+)$/, '$2 between $1 and $3'))
    .join(' and ');
}
