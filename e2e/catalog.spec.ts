import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { geoDistance, least, randomLcg, range } from 'd3';
import { expectRows } from './support/explore';
import { saved, shareBy } from './support/share';
import { downloaded, expect, mapReady, openFiles, openTool, test } from './support/test';

const random = randomLcg(0.3);
const anywhere = () => ({
  ra: 360 * random(),
  dec: (Math.asin(1.9 * random() - 0.95) * 180) / Math.PI,
});
const CLASSES = ['blazar', 'blazar', 'pulsar', 'remnant'];

/** Simulated gamma-ray sources. Every tenth is extended, and so has no error radius. */
const SOURCES = [
  { name: 'Crab', ra: 83.6333, dec: 22.0144, errorDeg: 0.01, flux: 9e-9, type: 'nebula' },
  ...range(1, 300).map((id) => ({
    ...{ name: `Source ${id}`, ...anywhere(), type: CLASSES[id % 4] },
    errorDeg: id % 10 === 0 ? NaN : 0.02 + 0.1 * random(),
    flux: 10 ** (-11 + 2 * random()),
  })),
];

/** A galaxy near every third source, inside its error radius or not, and many elsewhere. In whole seconds. */
const GALAXIES = [
  ...SOURCES.filter((_, id) => id % 3 === 0).map(({ ra, dec }) => ({
    ra,
    dec: dec + 0.1 * random(),
  })),
  ...range(500).map(anywhere),
].map(({ ra, dec }) => ({ raSeconds: Math.floor(240 * ra), decSeconds: Math.round(3600 * dec) }));

function sexagesimal(seconds: number) {
  const whole = Math.abs(seconds);
  const parts = [whole / 3600, (whole / 60) % 60, whole % 60];
  return (
    (seconds < 0 ? '-' : '') +
    parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':')
  );
}

const SOURCES_ECSV = `# %ECSV 1.0
# ---
# delimiter: ','
# datatype:
# - {name: Source_Name, datatype: string}
# - {name: RAJ2000, unit: deg, datatype: float64}
# - {name: DEJ2000, unit: deg, datatype: float64}
# - {name: Conf_95_SemiMajor, unit: deg, datatype: float64}
# - {name: Flux, datatype: float64}
# - {name: CLASS, datatype: string}
Source_Name,RAJ2000,DEJ2000,Conf_95_SemiMajor,Flux,CLASS
${SOURCES.map((one) => [one.name, one.ra, one.dec, one.errorDeg || '', one.flux, one.type].join()).join('\n')}
`;
const GALAXIES_CSV = `Name;RA;Dec
${GALAXIES.map((one, id) => `G${id};${sexagesimal(one.raSeconds)};${sexagesimal(one.decSeconds)}`).join('\n')}
`;

/** Each source against every galaxy. */
const NEAREST = SOURCES.map(({ name, ra, dec, errorDeg }) => {
  const all = GALAXIES.map(({ raSeconds, decSeconds }, id) => ({
    galaxy: `G${id}`,
    apartDeg: (geoDistance([ra, dec], [raSeconds / 240, decSeconds / 3600]) * 180) / Math.PI,
  }));
  const nearest = least(all, ({ apartDeg }) => apartDeg)!;
  return { name, ...nearest, isMatched: nearest.apartDeg <= errorDeg };
});
const MATCHED = NEAREST.filter(({ isMatched }) => isMatched);
const UNMATCHED = NEAREST.filter(({ isMatched }) => !isMatched);

async function savedRows(page: Page, id: string) {
  await page.getByTestId(`save-${id}`).click();
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  return (await file.text())
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
}

test('a catalog is seen by class and flux, matched within its errors, and its unmatched sources listed', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('sources.ecsv', SOURCES_ECSV));
  const sky = await mapReady(page, SOURCES.length);
  await page.getByRole('radio', { name: 'Galactic' }).check();
  await page.getByTestId('display').click();
  await page.getByLabel('Colour by').selectOption({ label: 'CLASS' });
  await page.getByLabel('Size by').selectOption({ label: 'Flux' });
  await page.keyboard.press('Escape');
  await expect(sky.getByRole('listitem')).toContainText([
    'blazar',
    'pulsar',
    'remnant',
    'nebula',
    'Flux',
  ]);
  await expect(sky).toHaveAttribute('data-dots', String(SOURCES.length));

  await page.getByRole('button', { name: /^Go to/ }).click();
  await page.keyboard.type('05:34:32 +22:00:52');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('go-to-reading')).toContainText('l 184.6°, b -5.8°');
  await mapReady(page);
  await sky.getByRole('application').click();
  await expect(page.getByTestId('row-card')).toContainText(/Crab.*nebula/);
  await page.getByTestId('row-card').getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: 'Show the whole sky' }).click();

  await openTool(page, 'match');
  const panel = page.getByTestId('panel-match');
  await page.getByTestId('open-other').setInputFiles(await file('galaxies.csv', GALAXIES_CSV));
  await panel.getByLabel('Search within').selectOption({ label: 'Conf_95_SemiMajor (deg)' });
  const pairs = String(MATCHED.length);
  expect(MATCHED.length).toBeGreaterThan(30);
  await expect(panel.getByRole('definition')).toHaveText([
    pairs,
    /^≈ \d$/,
    `${pairs} of ${SOURCES.length}`,
    `${new Set(MATCHED.map(({ galaxy }) => galaxy)).size} of ${GALAXIES.length}`,
  ]);
  await expect(panel).toContainText(/a copy of the table, shifted by.*Median offset: .* north/);
  const rows = await savedRows(page, 'match');
  expect(rows.map((row) => [row[0], row[6], Number(row[9])])).toEqual(
    MATCHED.map(({ name, galaxy, apartDeg }) => [name, galaxy, expect.closeTo(3600 * apartDeg, 4)]),
  );

  await expect(sky).toHaveAttribute('data-pairs', pairs);
  await expect(sky).toContainText('Its match in galaxies');
  await panel.getByLabel('Pairs on the sky').uncheck();
  await expect(sky).not.toHaveAttribute('data-pairs');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(sky).toHaveAttribute('data-pairs', pairs);

  await page.getByTestId('match-open').click();
  await expect(page.getByTestId('tables')).toHaveText('sources × galaxies');
  await expect(await mapReady(page, MATCHED.length)).toHaveAttribute('data-pairs', pairs);

  await page.getByTestId('tables').click();
  await page.getByRole('button', { name: /^sources\b(?! ×)/ }).click();
  await page.getByRole('button', { name: `List the unmatched (${UNMATCHED.length})` }).click();
  await expect(page.getByTestId('tables')).toHaveText('sources not in galaxies');
  await expectRows(page.getByTestId('row-count'), UNMATCHED.length);
  expect((await savedRows(page, 'table')).map(([name]) => name)).toEqual(
    UNMATCHED.map(({ name }) => name),
  );
});

test('a table matched with itself shows its duplicates, also in a saved page', async ({
  page,
  file,
}) => {
  await openFiles(
    page,
    await file('stars.csv', 'name,ra,dec\na,10.5,5\nb,10.5,5.0001\nalone,50,50\n'),
  );
  await openTool(page, 'match');
  await page.getByLabel('Match with').selectOption({ label: 'stars (itself)' });
  const figures = page.getByTestId('panel-match').getByRole('definition');
  await expect(figures).toHaveText(['2', '≈ 0', '2 of 3']);
  await page.getByText('More options').click();
  await page.getByLabel('List each pair only once').check();
  await expect(figures.first()).toHaveText('1');
  await expect(page.getByTestId('match-unmatched')).toHaveText('Open without duplicates (2)');
  await expect(await mapReady(page)).toHaveAttribute('data-pairs', '1');

  await shareBy(page, 'page');
  await page.goto(pathToFileURL((await saved(page, 'Save the page')).path).href);
  await expect(await mapReady(page)).toHaveAttribute('data-pairs', '1');
  await expect(page.getByText('Median offset: 0″ east, 0.36″ north.')).toBeVisible();
});
