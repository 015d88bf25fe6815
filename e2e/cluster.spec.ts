import { readFile } from 'node:fs/promises';
import { median, randomLcg, randomNormal, range, sum } from 'd3';
import { expectRows } from './support/explore';
import { downloaded, expect, mapReady, openFiles, openTool, test } from './support/test';

const [FIELD, MEMBERS] = [6000, 150];
const POLYGON = [
  [16, -50],
  [24, -50],
  [24, -41],
  [20, -43],
  [16, -41],
];

const random = randomLcg(0.7);
const normal = randomNormal.source(random)();

/** A simulated cluster at a proper motion of (20, -46), in a field that stays near (0, 0). */
const STARS = range(FIELD + MEMBERS).map((id) => {
  const isMember = id >= FIELD;
  const colour = 0.2 + 2.6 * random();
  return {
    source_id: id,
    ra: 56.7 + normal(),
    dec: 24.1 + normal(),
    parallax: isMember ? 7.36 + 0.15 * normal() : 0.3 + 1.5 * random(),
    parallax_error: 0.03 + 0.1 * random(),
    pmra: isMember ? 20 + 0.6 * normal() : 6 * normal(),
    pmdec: isMember ? -46 + 0.6 * normal() : 6 * normal(),
    phot_g_mean_mag: isMember ? 6.5 + 3.4 * colour : 13 + 7 * random(),
    bp_rp: colour,
  };
});
const OUTLIER = { ...STARS[0], source_id: 424242, pmra: 12, pmdec: -38 };
const CSV = [Object.keys(OUTLIER), ...[...STARS, OUTLIER].map(Object.values)].join('\n');

test('members are drawn round, seen in every view, measured, and saved with their diagram', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('cluster.csv', CSV));
  await mapReady(page, FIELD + MEMBERS + 1);
  const menu = page.locator('.popover:popover-open');

  await page.getByTestId('add-chart').click();
  await page.getByTestId('add-plot').click();
  const motions = page.getByTestId('tile-scatter-1');
  await expect(motions.getByRole('heading').first()).toHaveText('pmdec against pmra');

  await motions.getByRole('button', { name: /^Options/ }).click();
  await motions.locator('summary', { hasText: 'Axes' }).click();
  for (const [label, axis, limit] of [
    ['From', 0, 10],
    ['To', 0, 30],
    ['From', 1, -55],
    ['To', 1, -35],
  ] as const) {
    const field = motions.getByLabel(label, { exact: true }).nth(axis);
    await field.fill(String(limit));
    await field.press('Enter');
  }
  await motions.getByRole('button', { name: /^Options/ }).click();
  await expectRows(motions.locator('.chart'), MEMBERS + 1);
  async function click([pmra, pmdec]: number[]) {
    const { x, y, width, height } = (await motions.getByTestId('plot-area').boundingBox())!;
    await page.mouse.click(x + ((pmra - 10) / 20) * width, y + ((-35 - pmdec) / 20) * height);
  }

  await click([OUTLIER.pmra, OUTLIER.pmdec]);
  await expect(page.getByTestId('row-card')).toContainText('424242');
  await page.getByTestId('row-card').getByRole('button', { name: 'Close' }).click();

  await motions.getByLabel('Select a polygon').check();
  for (const corner of [...POLYGON, POLYGON[0]]) await click(corner);
  await expectRows(page.getByTestId('row-count'), MEMBERS);
  await page.getByTestId('keep-subset-scatter-1').click();
  await menu.getByLabel('Name').fill('Members');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('subset-rows')).toHaveText(String(MEMBERS));

  await page.getByTestId('add-chart').click();
  await page.getByRole('button', { name: /absolute magnitude/ }).click();
  const diagram = page.getByTestId('tile-scatter-2');
  const parallaxes = page.locator('.chart', {
    has: page.getByRole('heading', { name: 'parallax', exact: true }),
  });
  for (const view of [await mapReady(page), diagram, parallaxes])
    await expect(view).toContainText('Members');

  const members = STARS.slice(FIELD);
  const weights = members.map(({ parallax_error }) => parallax_error ** -2);
  const expected = [
    median(members, ({ parallax }) => parallax)!,
    sum(members, ({ parallax }, at) => parallax * weights[at]) / sum(weights),
    sum(weights) ** -0.5,
  ];
  await openTool(page, 'stats');
  const stats = page.getByRole('region', { name: 'Statistics' });
  await stats.getByRole('button', { name: 'parallax', exact: true }).click();
  await expect(stats.getByRole('row', { name: /^Members/ }).getByRole('cell')).toContainText(
    expected.map((value) => String(Number(value.toPrecision(6)))),
  );

  await page.getByTestId('subset-rows').click();
  await menu.getByRole('button', { name: 'Save its rows' }).click();
  const rows = await downloaded(page, () => menu.getByRole('button', { name: 'CSV' }).click());
  expect(rows.name).toBe('Members.csv');
  const lines = (await rows.text()).trim().split('\n').slice(1);
  expect(lines.map((line) => parseInt(line))).toEqual(range(FIELD, FIELD + MEMBERS));

  await page.getByTestId('save-scatter-2').click();
  await menu.getByRole('button', { name: /^Figure/ }).click();
  const pdf = await downloaded(page, () => page.getByRole('button', { name: 'PDF' }).click());
  expect(await readFile(pdf.path, 'latin1')).toMatch(/^%PDF-[^]*\/FontFile2[^]*%%EOF\s*$/);
});
