import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { STARS } from './support/explore';
import { saved, shareBy } from './support/share';
import { expect, mapReady, openFiles, skysift, test } from './support/test';

const RECIPE = {
  skysift: 2,
  title: 'Four views',
  tables: {
    main: {
      steps: [
        { kind: 'where', expression: 'vmag < 4' },
        { kind: 'range', column: 'b_v', min: 0.5, max: 1.5, from: 'hist-1' },
      ],
      subsets: [{ name: 'Giants', expression: "type = 'giant'", colour: '#e8702a' }],
    },
  },
  views: [
    { id: 'map', kind: 'map', params: { nside: 8 } },
    { id: 'scatter-1', kind: 'scatter', params: { x: 'b_v', y: 'vmag' } },
    { id: 'hist-1', kind: 'hist', params: { column: 'b_v' } },
    { id: 'group-1', kind: 'group', params: { by: ['type'] } },
  ],
  layout: {
    main: {
      columns: [
        { tiles: [{ view: 'map' }, { view: 'hist-1' }] },
        { tiles: [{ view: 'scatter-1' }, { view: 'group-1' }] },
      ],
    },
  },
};

type Write = (name: string, content?: string) => Promise<string>;

async function openRecipe(page: Page, file: Write) {
  const paths = [await file('recipe.json', JSON.stringify(RECIPE)), await file('stars.csv', STARS)];
  await openFiles(page, ...paths);
  await mapReady(page);
  return paths;
}

async function figureBy(file: Write, name: string, ...args: string[]) {
  const path = await file(name);
  const { status, stderr } = await skysift('run', ...args, '--workers', '1', '-o', path);
  expect(status, stderr).toBe(0);
  return readFile(path);
}

test('the live page, a saved page and the command draw the same scene', async ({ page, file }) => {
  const paths = await openRecipe(page, file);
  await shareBy(page, 'figure');
  const figure = await saved(page, 'SVG');
  const live = await figure.text();
  expect(figure.name).toBe('Four_views.svg');
  for (const text of ['(a) ', '(d) ', '>Giants<', 'of 3,000 rows selected', '0.5 ≤ b_v ≤ 1.5'])
    expect(live).toContain(text);
  expect(String(await figureBy(file, 'layout.svg', ...paths))).toBe(live);

  await shareBy(page, 'page');
  const html = await saved(page, 'Save the page');
  await page.goto(pathToFileURL(html.path).href);
  await page.getByTestId('figure-hist-1').click();
  await page.getByLabel('View', { exact: true }).selectOption('The large views together');
  expect(await (await saved(page, 'SVG')).text()).toBe(live);
});

test('labels typed for a figure can be undone, and reach the PDF of the command', async ({
  page,
  file,
}) => {
  const [, stars] = await openRecipe(page, file);
  await page.getByTestId('save-scatter-1').click();
  await page.getByTestId('figure-scatter-1').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Size').selectOption('One column (88 mm)');
  await dialog.getByText('Labels and legend').click();
  await dialog.getByLabel('Legend: Giants').fill('Géantes');
  await dialog.getByLabel('Horizontal axis').fill('B − V');
  await dialog.getByLabel('Title').fill('Colour of α Per');
  const pdf = await saved(page, 'PDF');
  expect(pdf.name).toBe('Colour_of_α_Per.pdf');
  expect(await (await saved(page, 'SVG')).text()).toMatch(/width="88mm"[^]*>Géantes<[^]*>B − V</);
  await page.keyboard.press('Escape');

  await shareBy(page, 'recipe');
  const recipe = await saved(page, 'Save the recipe');
  const flags = ['--only', 'scatter-1', '--figure-size', 'one-column'];
  const twin = await figureBy(file, 'twin.pdf', recipe.path, stars, ...flags);
  expect(twin.equals(await readFile(pdf.path))).toBe(true);

  await page.keyboard.press('Escape');
  const heading = page.getByRole('heading', { name: 'Colour of α Per' });
  await expect(heading).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(heading).toBeHidden();
});
