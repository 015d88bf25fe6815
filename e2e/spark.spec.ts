import { downloaded, expect, mapReady, openFiles, test } from './support/test';

const STARS = 'ra,dec,mag\n10.5,20.5,1.5\n200.25,-30.5,2.5\n';

test('the page gives the job for the recipe, and the line that submits it', async ({
  page,
  file,
}) => {
  await openFiles(page, await file("my star's.csv", STARS));
  await mapReady(page, 2);
  await page.getByTestId('share').click();
  await page.getByTestId('share-spark').click();
  const command = page.getByTestId('spark-command');
  await expect(command).toHaveText(
    "spark-submit my_star_s_spark.py --output results 'my star'\\''s.csv'",
  );
  await page.getByLabel('Full table').fill('hdfs:///survey/*.csv');
  await page.getByLabel('Cluster').fill('yarn');
  await expect(command).toHaveText(
    "spark-submit --master yarn my_star_s_spark.py --output results 'hdfs:///survey/*.csv'",
  );
  const save = page.getByRole('button', { name: 'Download the job' });
  const job = await downloaded(page, () => save.click());
  expect(job.name).toBe('my_star_s_spark.py');
  expect(await job.text()).toContain('return sky_map(rows, sky, Shown("count"), order=to_suit)');

  for (const box of await page.getByRole('dialog').getByRole('checkbox').all()) await box.uncheck();
  await expect(save).toBeDisabled();
});

test('what Spark cannot do is named, and left out of the job', async ({ page, file }) => {
  const rows = JSON.stringify([
    { ra: 10.5, dec: 20.5 },
    { ra: 200.25, dec: -30.5 },
  ]);
  const analyses = [
    { id: 'map', kind: 'map' },
    { id: 'rows', kind: 'table' },
  ];
  const recipe = await file('both.skysift.json', JSON.stringify({ skysift: 1, analyses }));
  await openFiles(page, await file('stars.json', rows), recipe);
  await mapReady(page, 2);
  await page.getByTestId('share').click();
  await page.getByTestId('share-spark').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('cannot read this format (JSON');
  await expect(dialog).toContainText('is left out. Spark cannot run this analysis.');
  const job = await downloaded(page, () =>
    dialog.getByRole('button', { name: 'Download' }).click(),
  );
  expect(await job.text()).toContain('read_parquet(job, COLUMNS)');
  expect(await job.text()).toContain('main({"map": run_map');
  expect(await job.text()).not.toContain('run_rows');
});

test('the job of a joined table reads both of the tables behind it', async ({ page, file }) => {
  const origin = {
    kind: 'result',
    analysis: 'join',
    params: { on: ['mag'] },
    of: ['stars', 'notes'],
  };
  const tables = { joined: { origin }, stars: {}, notes: {} };
  const recipe = { skysift: 2, tables, views: [{ id: 'map', kind: 'map' }] };
  await openFiles(
    page,
    await file('stars.csv', STARS),
    await file('notes.csv', 'mag,note\n1.5,bright\n'),
    await file('joined.skysift.json', JSON.stringify(recipe)),
  );
  await mapReady(page, 1);
  await page.getByTestId('share').click();
  await page.getByTestId('share-spark').click();
  await page.getByLabel('All of notes').fill('hdfs:///notes');
  await expect(page.getByTestId('spark-command')).toContainText(
    '--output results stars.csv --with notes=hdfs:///notes',
  );
  const save = page.getByRole('button', { name: 'Download the job' });
  const job = await (await downloaded(page, () => save.click())).text();
  expect(job).toContain('read_delimited(job.table("notes")');
  expect(job).toContain('read_result(job, make_table)');
});

test('the files that Spark wrote show as results', async ({ page }) => {
  await openFiles(
    page,
    ...['map', 'hist', 'esi'].map((id) => `src/engine/spark/fixtures/${id}.parquet`),
  );
  await mapReady(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('survey');
  await page.getByRole('button', { name: 'Planets', exact: true }).click();
  await expect(page.getByRole('main')).toContainText(/P \d+/);
});
