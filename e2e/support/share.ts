import type { Page } from '@playwright/test';
import { downloaded, expect, mapReady, openFiles } from './test';

/** Stars spread over the sky. Of 600, half are brighter than magnitude 5. */
export function starsCsv(count = 600) {
  const rows = Array.from({ length: count }, (_, i) =>
    [`star ${i}`, (i * 137.5) % 360, ((i * 29) % 161) - 80, (i % 100) / 10].join(),
  );
  return `name,ra,dec,mag\n${rows.join('\n')}\n`;
}

export async function addFilter(page: Page, expression: string) {
  await page.getByTestId('add-filter').click();
  await page.getByLabel('Keep the rows where').fill(expression);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByTestId('chip').last()).toHaveText(expression);
}

/** Some work to share: the bright half of the stars, in galactic coordinates. */
export async function explore(page: Page, path: string) {
  await openFiles(page, path);
  await mapReady(page, 600);
  await addFilter(page, 'mag < 5');
  await page.getByRole('radio', { name: 'Galactic' }).check();
  await mapReady(page, 300);
}

export async function expectExplored(page: Page, rows = 300) {
  await expect(page.getByTestId('chip')).toHaveText('mag < 5');
  await expect(page.getByRole('radio', { name: 'Galactic' })).toBeChecked();
  await mapReady(page, rows);
}

export async function shareBy(page: Page, way: 'figure' | 'link' | 'page' | 'recipe') {
  if (!(await page.getByTestId(`share-${way}`).isVisible()))
    await page.getByTestId('share').click();
  await page.getByTestId(`share-${way}`).click();
  return page.getByRole('dialog');
}

export async function linkOf(page: Page) {
  await shareBy(page, 'link');
  return page.getByTestId('link').inputValue();
}

export function saved(page: Page, button: string) {
  return downloaded(page, () => page.getByRole('button', { name: button, exact: true }).click());
}
