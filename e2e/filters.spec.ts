import {
  addColumn,
  commandCount,
  dragThrough,
  expectRows,
  openStars,
  STAR_COUNT,
} from './support/explore';
import { expect, mapReady, openTool, test } from './support/test';

const SKY_TOOLS: [tool: string, chip: RegExp, path: [number, number][]][] = [
  [
    'Select a circle',
    /^Within/,
    [
      [0.5, 0.45],
      [0.6, 0.5],
    ],
  ],
  [
    'Select a box',
    /^Box/,
    [
      [0.4, 0.3],
      [0.65, 0.55],
    ],
  ],
  [
    'Select with a lasso',
    /^Polygon/,
    [
      [0.3, 0.3],
      [0.55, 0.3],
      [0.45, 0.45],
      [0.5, 0.65],
      [0.3, 0.6],
    ],
  ],
];

test('a cone, a box and a lasso on the sky keep the rows that the command keeps', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  const chip = page.getByTestId('chip');
  for (const [tool, text, points] of SKY_TOOLS) {
    await page.getByRole('radio', { name: tool }).check();
    await dragThrough(page.getByTestId('sky-map'), ...points);
    await page.mouse.up();
    await expect(chip).toHaveText(text);
    await chip.getByRole('button').first().click();
    const kept = await commandCount(
      path,
      '--where',
      (await page.getByTestId('step-expression').textContent())!,
    );
    await page.keyboard.press('Escape');
    expect(kept).toBeGreaterThan(50);
    expect(kept).toBeLessThan(STAR_COUNT / 2);
    for (const id of ['row-count', 'chart-hist-1', 'chart-bars-1', 'rows'])
      await expectRows(page.getByTestId(id), kept);
    await mapReady(page, STAR_COUNT);
  }
});

test('filters and columns are completed, added, edited, cleared and brought back', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  const [chips, count] = [page.getByTestId('chip'), page.getByTestId('row-count')];
  await addColumn(page, 'blue mag', 'vmag + b_v');

  await page.getByTestId('add-filter').click();
  const box = page.getByRole('combobox', { name: 'Keep the rows where' });
  await expect(box).toBeFocused();
  await page.keyboard.type('blu');
  await expect(page.getByRole('option', { selected: true, name: /^blue mag/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type(' < 6 and tipe = 1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Did you mean "type"?');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('tipe');
  expect(await box.evaluate((input: HTMLInputElement) => input.selectionStart)).toBe(19);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(chips).toHaveCount(1);

  await box.fill('`blue mag` < 6');
  await box.press('Enter');
  await expectRows(count, await commandCount(path, '--where', 'vmag + b_v < 6'));
  await chips.first().getByRole('button').first().click();
  await page.getByRole('combobox', { name: 'Expression' }).fill('vmag - b_v');
  await page.getByRole('button', { name: 'Apply' }).click();
  const kept = await commandCount(path, '--where', 'vmag - b_v < 6');
  await expectRows(count, kept);

  await page.getByRole('button', { name: 'Clear all' }).click();
  await expectRows(count, STAR_COUNT);
  await page.keyboard.press('Control+z');
  await expect(chips).toHaveText(['blue mag = vmag - b_v', '`blue mag` < 6']);
  await mapReady(page, kept);
});

test('a position in an added column follows its name, and goes when the column does', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  const [chips, lon] = [
    page.getByTestId('chip'),
    page.getByLabel('Longitude or RA').locator(':checked'),
  ];
  await addColumn(page, 'half', 'ra / 2');
  await openTool(page, 'data');
  await page.getByLabel('Longitude or RA').selectOption({ label: 'half' });
  await expect(lon).toHaveText('half');
  await chips.getByRole('button').first().click();
  await page.getByLabel('Name', { exact: true }).fill('lon');
  await page.keyboard.press('Enter');
  await expect(lon).toHaveText('lon');
  await page.getByRole('radio', { name: 'Select a circle' }).check();
  await dragThrough(await mapReady(page, STAR_COUNT), [0.4, 0.45], [0.45, 0.5]);
  await page.mouse.up();
  for (const name of [/^Remove lon/, 'Clear all']) {
    await expect(chips).toHaveCount(2);
    await page.getByRole('button', { name }).click();
    await expect(chips).toHaveCount(0);
    await expect(lon).toHaveText('ra');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(lon).toHaveText('lon');
  }
});

test('a chip is in view whole or not at all, and a button counts and shows the rest', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  for (const name of ['Galactic longitude', 'Galactic latitude', 'Ecliptic longitude', 'Last'])
    await addColumn(page, name, 'ra + 0.125');
  const more = page.getByRole('button', { name: 'Show all 4 steps' });
  const [inView, folded] = [page.locator('.chip:not([inert])'), page.locator('.chip[inert]')];
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 844 });
    await expect(async () => {
      await expect(more).toHaveText(`+${await folded.count()}`, { timeout: 1000 });
      for (const chip of await inView.all())
        await expect(chip).toBeInViewport({ ratio: 0.99, timeout: 1000 });
      for (const chip of await folded.all())
        await expect(chip).not.toBeInViewport({ timeout: 1000 });
    }).toPass();
    await expect(inView.last()).toHaveText(/^Last/);
    await more.press('Enter');
    await expect(inView).toHaveCount(4);
    for (const chip of await inView.all()) await expect(chip).toBeInViewport({ ratio: 0.99 });
    await more.press('Enter');
  }
});
