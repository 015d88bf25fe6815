import { expect, mapReady, openFiles, openTool, test } from './support/test';

test('a join proposes its key and reports first; its result can be stacked', async ({
  page,
  file,
}) => {
  const stars = [
    'source_id,band,ra,dec',
    '5853498713190525696,g,10,20',
    '5853498713190525697,g,11,21',
    '5853498713190525698,r,12,22',
  ];
  const notes = ['id,band,note', '5853498713190525697,g,a', '5853498713190525697,r,b', '7,g,c'];
  await openFiles(page, await file('stars.csv', stars.join('\n')));
  await openTool(page, 'join');
  await page.getByTestId('open-other').setInputFiles(await file('notes.csv', notes.join('\n')));
  const chosen = (label: string) => page.getByLabel(label, { exact: true }).locator(':checked');
  await expect(chosen('Key in stars')).toHaveText('source_id');
  await expect(chosen('Key in notes')).toHaveText('id');
  await expect(page.getByTestId('join-matched').getByRole('cell')).toHaveText(['1', '2']);
  await expect(page.getByTestId('join-report')).toContainText(
    'Repeated in notes: 5853498713190525697 ×2',
  );

  await page.getByRole('button', { name: 'Add a key' }).click();
  await page.getByLabel('Key in stars (2)').selectOption({ label: 'band' });
  await expect(page.getByTestId('join-matched').getByRole('cell')).toHaveText(['1', '1']);
  await page.getByRole('radio', { name: 'Unmatched' }).check();
  await expect(page.getByTestId('join-result').getByRole('definition')).toHaveText('2');
  await page.getByTestId('join-open').click();
  await mapReady(page, 2);

  await openTool(page, 'stack');
  await page.getByRole('checkbox', { name: 'stars', exact: true }).check();
  await page.getByTestId('open-other').setInputFiles(await file('more.csv', 'GLON,GLAT\n30,40\n'));
  const figures = page.getByTestId('panel-stack').getByRole('definition');
  await expect(figures.first()).toHaveText('6');
  await page.getByTestId('stack-open').click();
  await mapReady(page, 6);
});
