import { commandCount, dragThrough, expectRows, openStars, STAR_COUNT } from './support/explore';
import { expect, mapReady, test } from './support/test';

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
    /^Lasso/,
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
  await page.getByTestId('add-column').click();
  await page.getByRole('combobox', { name: 'Expression' }).fill('vmag + b_v');
  await page.getByLabel('Name', { exact: true }).fill('blue mag');
  await page.keyboard.press('Enter');
  await expect(chips).toHaveText(['blue mag = vmag + b_v']);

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
