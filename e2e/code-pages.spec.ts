import { expect, mapReady, openFiles, openTool, test } from './support/test';

test('a Cyrillic spreadsheet is read as such, and another code page is one click away', async ({
  page,
  file,
}) => {
  const sirius = '\xd1\xe8\xf0\xe8\xf3\xf1';
  const content = Buffer.from(`name;ra;dec\n${sirius};101.3;-16.7\n`, 'latin1');
  await openFiles(page, await file('stars.csv', content));
  await mapReady(page, 1);
  await expect(page.getByText('was read as Windows-1251')).toBeVisible();
  await openTool(page, 'rows');
  await expect(page.getByText('Сириус')).toBeVisible();
  await page.getByRole('button', { name: 'Windows-1252' }).click();
  await expect(page.getByText('Ñèðèóñ')).toBeVisible();
});
