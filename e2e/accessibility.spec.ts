import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, mapReady, openFiles, openTool, test } from './support/test';

/** Short, and with no slash, so that it can be a file's name too. */
const MARKUP = '<img src=x>';
const ROWS = 120;

/** A log of planets, so that every tool has something to show. */
const TABLE = [
  `pl_name,ra,dec,pl_rade,pl_insol,z ${MARKUP},instrument ${MARKUP},origin,destination,date`,
  ...Array.from({ length: ROWS }, (_, row) =>
    [
      `${MARKUP} ${row}`,
      (row * 37) % 360,
      ((row * 11) % 160) - 80,
      0.8 + row / 100,
      0.5 + row / 50,
      row / 200,
      `${MARKUP} ${row % 3}`,
      `${MARKUP} ${row % 5}`,
      `${MARKUP} ${row % 7}`,
      new Date(Date.UTC(2020, 0, 1 + row)).toISOString(),
    ].join(),
  ),
].join('\n');

const VIEWS = [
  { name: 'a desktop, light', viewport: { width: 1440, height: 900 }, colorScheme: 'light' },
  { name: 'a phone, dark', viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
] as const;

/** Checks the parts that match `selector`, once nothing is being worked out. */
async function check(page: Page, what: string, selector = 'html') {
  await expect(page.locator('.working, [aria-busy=true]')).toHaveCount(0);
  // Legacy mode spares a second tab for each run; the page has no frames that would need it.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .include(selector)
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  const found = await page.evaluate(() => ({
    tooWide: [
      document.documentElement,
      ...document.querySelectorAll('.landing, .side-body, dialog'),
    ]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.className || box.tagName),
    injected: document.querySelectorAll('img[src=x]').length,
    alerts: [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent),
  }));
  expect
    .soft({ serious, ...found }, what)
    .toEqual({ serious: [], tooWide: [], injected: 0, alerts: [] });
}

async function checkMenu(page: Page, button: Locator) {
  await button.click();
  await expect(page.locator('.popover:popover-open > *').first()).toBeVisible();
  await check(page, String(button), '.popover:popover-open');
  await page.keyboard.press('Escape');
}

async function idsOf(buttons: Locator) {
  await expect(buttons.first()).toBeVisible();
  return buttons.evaluateAll((all) => all.map((one) => one.dataset.testid!.replace(/^\w+-/, '')));
}

for (const { name, ...use } of VIEWS) {
  test.describe(`on ${name}`, () => {
    test.use(use);

    test('every view passes axe, fits the width, and keeps markup as text', async ({
      page,
      file,
    }) => {
      await expect(page.getByTestId('sample-stars')).toBeVisible();
      await check(page, 'the first screen');
      await openFiles(page, await file(`${MARKUP}.csv`, TABLE));
      await mapReady(page, ROWS);
      await expect(page.getByTestId('tables')).toContainText(MARKUP);
      await expect(page.getByTestId('panel-esi')).toContainText(MARKUP);
      await expect(page.getByTestId('rows')).toContainText(MARKUP);
      await check(page, 'the workspace');

      await page.getByTestId('more-tools').click();
      await expect(page.locator('.tool-entry').first()).toBeVisible();
      const beside = await idsOf(page.locator('.side [data-testid^=tool-]'));
      await page.keyboard.press('Escape');
      for (const id of beside) {
        await openTool(page, id);
        await expect(page.getByTestId(`panel-${id}`)).toBeVisible();
        if (['match', 'join', 'combine'].includes(id))
          await page.getByTestId(`panel-${id}`).getByRole('combobox').selectOption({ index: 1 });
        await check(page, id, '.side-body, .stage');
      }
      for (const id of await idsOf(page.locator('.drawer [data-testid^=tool-]'))) {
        await openTool(page, id);
        await check(page, id, '.drawer');
      }

      await openTool(page, 'charts');
      await expect(page.getByTestId('panel-charts')).toContainText(MARKUP);
      for (const id of [
        'tables',
        'lessons',
        'settings',
        'more-tools',
        'add-filter',
        'add-column',
        'add-chart',
        'display',
        'save-map',
      ])
        await checkMenu(page, page.getByTestId(id));
      await checkMenu(page, page.getByRole('button', { name: /^Go to/ }));

      await page.getByTestId('share').click();
      for (const id of await idsOf(page.locator('dialog [data-testid^=share-]'))) {
        await page.getByTestId(`share-${id}`).click();
        await check(page, `sharing by ${id}`, 'dialog');
      }
      await page.keyboard.press('Escape');
      await openTool(page, 'data');
      await page.getByRole('button', { name: 'Change how it is read' }).click();
      await expect(page.getByRole('dialog')).toContainText(MARKUP);
      await check(page, 'the read options', 'dialog');
    });
  });
}
