import { expect, mapReady, openFiles, openTool, skysift, test } from './support/test';

const STARS = `ra,dec,plx,plx_error,kind
10,10,1.0,1,near
10,10,2,1,near
10,10,6,0.5,near
200,-40,7,1,far
`;

test('medians, quantiles and weighted means are offered for columns, groups and the sky', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('stars.csv', STARS));
  await mapReady(page, 4);

  await openTool(page, 'stats');
  const row = page
    .getByRole('region', { name: 'Statistics' })
    .getByRole('row', { name: /^plx float|^plx int/ });
  await expect(row.getByRole('cell')).toHaveCount(8);
  await page.getByLabel('Median and more').press('Space');
  await page.getByLabel('Quantiles, 0 to 1').fill('0.1');
  await page.keyboard.press('Enter');
  await page.getByLabel('Weight', { exact: true }).selectOption({ label: '1/plx_error^2' });
  await expect(row.getByRole('cell')).toContainText([
    '4',
    '4.85714',
    '0.377964',
    '1.47196',
    '2.5',
    '1.3',
  ]);
  await expect(page.getByRole('region', { name: 'Statistics' }).getByText('0.377964')).toHaveCount(
    1,
  );
  await page.getByLabel('Median and more').press('Space');

  await openTool(page, 'group');
  const group = page.getByTestId('panel-group');
  await group.getByRole('button', { name: 'Add a sum' }).click();
  await expect(group.getByLabel('Quantile, 0 to 1')).toBeHidden();
  await group.getByLabel('Compute').selectOption({ label: 'Quantile' });
  await group.getByLabel('Quantile, 0 to 1').fill('0.25');
  await page.keyboard.press('Enter');
  await expect(group.getByRole('listitem')).toHaveText(['far7', 'near1.5']);

  const value = page.locator('.sky-toolbar').getByRole('combobox').first();
  await value.selectOption({ label: 'Weighted mean' });
  await expect(await mapReady(page, 4)).toContainText('wmean(plx,1/plx_error^2)');
  await value.selectOption({ label: 'Standard deviation' });
  await mapReady(page, 3);
});

test('a subset is a true-or-false column for the flags after it', async ({ file }) => {
  const path = await file('stars.csv', `${STARS}1,1,,1,far\n`);
  const { stdout } = await skysift(
    ...[
      'group',
      path,
      '--add',
      'd=12/plx',
      '--subset',
      'close=d < 3',
      '--add',
      'n=if(close, 1, 0)',
    ],
    ...['--subset', 'rest=not close', '--by', 'rest', '--agg', 'sum(n),quantile(d,0.5)'],
  );
  expect(stdout).toMatch(/^rest,count,sum\(n\),"quantile\(d,0.5\)"\ntrue,3,0,9\nfalse,2,2,1.857/);
  const refused = await skysift('info', path, '--subset', 'close=plx + 1');
  expect(refused.status).toBe(1);
  expect(refused.stderr).toMatch(/of "plx \+ 1": This is a number, where a condition is needed/);
});
