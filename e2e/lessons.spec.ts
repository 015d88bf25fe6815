import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, mapReady, openFiles, test } from './support/test';

/** The figures that a page of a lesson states, and a check of what else it talks about. */
type PageCheck = [figures: string[], check?: (page: Page) => Promise<unknown>];

const map = (page: Page): Locator => page.getByTestId('sky-map');
const mapOf =
  (rows: number, frame = 'Equatorial') =>
  async (page: Page) => {
    await expect(page.locator('.stage').getByRole('radio', { name: frame })).toBeChecked();
    await expect(map(page)).toHaveAttribute('data-rows', String(rows));
    await expect(map(page)).toHaveAttribute('data-state', 'ready');
  };
const shows = (testId: string, text: string | RegExp) => (page: Page) =>
  expect(page.getByTestId(testId).first()).toContainText(text, { useInnerText: true });
const shellMaps = (count: number) => (page: Page) =>
  expect(page.locator('[data-testid=shell-map][data-state=ready]')).toHaveCount(count);

const LESSONS: Record<string, PageCheck[]> = {
  planets: [
    [['3,972', '2,343'], shows('panel-charts', 'Kepler: 2,343')],
    [['44', '1,463'], shows('panel-esi', '44 of 1,463 planets score above 0.6')],
    [
      ['0.898', '0.772', '1.14', '0.890'],
      shows('panel-esi', /1\s+TRAPPIST-1 d\s+0.898[\s\d.]+K2-72 e/),
    ],
    [['0.645'], shows('panel-esi', /5 of 18 planets[^]*#([^]*TRAPPIST-1){4}/)],
  ],
  'milky-way': [
    [['118,216'], mapOf(118_216)],
    [[], mapOf(118_216, 'Galactic')],
    [['7,076'], mapOf(7076, 'Galactic')],
    [['3,285'], mapOf(3285, 'Galactic')],
    [[], mapOf(7076, 'Ecliptic')],
  ],
  telescope: [
    [['200,000'], shows('panel-charts', 'SCIENCE')],
    [['108,295'], shows('panel-observation-log', /With a position and a time\s+108,295/)],
    [['25,075', '27,550'], shows('panel-grid', /FORS2\s+27,550\s+VIRCAM\s+25,075/)],
    [[], mapOf(23_600)],
  ],
  partitions: [
    [['15,807'], mapOf(15_807)],
    [['61', '658'], shows('panel-partition', /Smallest\s+61[^]*Largest\s+658/)],
    [['64', '246', '248'], shows('panel-partition', /Smallest\s+246[^]*Largest\s+248/)],
    [['153', '250'], shows('panel-partition', /Smallest\s+8\s[^]*Largest\s+250/)],
  ],
  shells: [
    [['1,000,000'], mapOf(1_000_000, 'Galactic')],
    [['32,458'], shellMaps(6)],
    [[], shellMaps(4)],
    [['0.03'], (page) => expect(page.getByLabel('Smear like a photometric')).toBeChecked()],
    [[], shows('profiler-job', /Rows\s+1,000,000[^]*Worker 1/)],
  ],
  words: [
    [['21,424'], shows('panel-words', /Words\s+208,157/)],
    [['21,424', '208,157'], shows('profiler-stage', /split and count words[^]*Map\s+21,424 rows/)],
    [['19,907', '14,041'], shows('profiler-stage', /Combine\s+1 partial\s+\d+ kB/)],
    [['891', '28'], shows('profiler-job', /Reduce/)],
  ],
  flights: [
    [['20,000', '224'], shows('panel-graph', /Nodes\s+224/)],
    [['20,000', '2,977', '59'], shows('profiler-stage', /Map\s+20,000 rows[^]*Combine[^]*Reduce/)],
    [['1,160', '1,027'], shows('profiler-job', /degrees and PageRank[^]*Reduce/)],
    [['16,717,790'], shows('profiler-job', /count triangles/)],
    [['8,346,514'], shows('profiler-job', /shuffle edges by time/)],
  ],
};

for (const [id, pages] of Object.entries(LESSONS)) {
  test(`the lesson "${id}" shows what it says, to its end`, async ({ page }) => {
    await page.getByTestId(`lesson-${id}`).click();
    const card = page.getByTestId('lesson');
    for (const [index, [figures, check]] of pages.entries()) {
      await expect(card).toContainText(`Page ${index + 1} of ${pages.length}`);
      for (const figure of figures) {
        const alone = new RegExp(`(?<![\\d.,])${figure.replace('.', '\\.')}(?![.,]?\\d)`);
        await expect(card).toContainText(alone, { useInnerText: true });
        await expect(page.getByRole('main')).toContainText(alone, { useInnerText: true });
      }
      await check?.(page);
      await expect(page.getByRole('alert')).toHaveCount(0);
      await card
        .getByRole('button', { name: index + 1 < pages.length ? 'Next' : 'Finish' })
        .click();
    }
    await expect(card).toBeHidden();
  });
}

test('a lesson turns back, is undone, and follows the language', async ({ page }) => {
  await page.getByTestId('lesson-planets').click();
  const card = page.getByTestId('lesson');
  await card.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByTestId('panel-esi')).toBeVisible();
  await card.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByTestId('panel-charts')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(card).toHaveAttribute('data-page', '2');
  await expect(page.getByTestId('panel-esi')).toBeVisible();

  await page.getByTestId('settings').click();
  await page.getByRole('radio', { name: 'Español' }).check();
  await expect(card.getByRole('heading')).toHaveText('Una nota para cada planeta');
});

test('a teacher edits a lesson, and its link opens in a fresh profile with markup as text', async ({
  page,
  browser,
}) => {
  const markup = '<img src=x onerror=alert(1)> **bold**';
  await page.getByTestId('lesson-planets').click();
  const card = page.getByTestId('lesson');
  const press = (name: string) => card.getByRole('button', { name }).click();
  await press('Edit this lesson');
  await press('Delete this page');
  await expect(card.getByLabel('Page title')).toHaveValue('Give each planet a score');
  await page.locator('.stage').getByRole('radio', { name: 'Galactic' }).check();
  await press('Add a page from this view');
  await card.getByLabel('Page title').fill(`Mine ${markup}`);
  await card.getByLabel('Page text').fill(markup);
  await press('Move this page earlier');
  await expect(card).toContainText('Page 1 of 4');
  expect((await new AxeBuilder({ page }).include('.lesson').analyze()).violations).toEqual([]);
  await page.getByTestId('share').click();
  await page.getByTestId('share-link').click();
  const link = await page.getByTestId('link').inputValue();

  const pupil = await browser.newPage();
  await pupil.goto(link);
  const theirs = pupil.getByTestId('lesson');
  await expect(theirs.getByRole('heading')).toHaveText(`Mine ${markup}`);
  await expect(theirs.getByRole('paragraph')).toHaveText(markup);
  await expect(theirs.locator('img')).toHaveCount(0);
  await mapOf(3972, 'Galactic')(pupil);
  await theirs.getByTestId('lesson-next').click();
  await mapOf(3972)(pupil);
  await pupil.close();
});

test('a lesson starts from any table, and closing it keeps it', async ({ page, file }) => {
  await openFiles(page, await file('mine.csv', 'ra,dec\n10,20\n30,40\n'));
  await mapReady(page, 2);
  const card = page.getByTestId('lesson');
  await page.getByTestId('lessons').click();
  await page.getByRole('button', { name: 'Write a lesson from this view' }).click();
  await card.getByLabel('Page title').fill('Two stars');
  await card.getByRole('button', { name: 'Close the lesson' }).click();
  await expect(card).toBeHidden();
  await page.getByTestId('lessons').click();
  await page.getByRole('button', { name: 'Show this table’s lesson' }).click();
  await expect(card.getByRole('heading')).toHaveText('Two stars');
});
