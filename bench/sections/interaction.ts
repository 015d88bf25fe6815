import type { Page } from '@playwright/test';
import { SETTLE_MS, withPage } from '../browser.ts';
import { loadInPage } from '../page.ts';
import { medianOf, printTable, spread, verdict } from '../report.ts';
import { catalog, type Settings } from '../setup.ts';
import { undisturbed } from '../undisturbed.ts';

const TARGET_MS = 100;
const PAUSE_MS = 600;

/** Runs in the page: times from the next event of this type until the map and charts are redrawn. */
function watchUpdate(type: string): void {
  const update = new Promise<number>((resolve) => {
    let startMs = Infinity;
    let began = false;
    addEventListener(type, (event) => (startMs = event.timeStamp), { capture: true, once: true });
    const changes = new MutationObserver(() => {
      const ready = document.querySelector('[data-testid=sky-map][data-state=ready]');
      began ||= !ready && startMs < Infinity;
      if (!began || !ready || document.querySelector('[data-testid=panel-charts] [aria-busy=true]'))
        return;
      changes.disconnect();
      // A task posted now runs once the frame that is being made has been painted.
      setTimeout(() => resolve(performance.now() - startMs));
    });
    changes.observe(document.body, { subtree: true, attributeFilter: ['data-state', 'aria-busy'] });
  });
  Object.assign(window, { update });
}

async function timeEach<T>(
  page: Page,
  type: string,
  values: T[],
  act: (value: T) => Promise<unknown>,
): Promise<number[]> {
  const times: number[] = [];
  for (const value of values) {
    await page.waitForTimeout(PAUSE_MS);
    await page.evaluate(watchUpdate, type);
    await act(value);
    times.push(await page.evaluate<number>('update'));
  }
  return times;
}

async function measure(page: Page): Promise<[string, number[]][]> {
  await page.locator('[data-testid=chart-hist-2][data-rows]').waitFor();
  await page.waitForTimeout(SETTLE_MS);
  const pick = (nside: number): Promise<unknown> =>
    page.getByLabel('Resolution').selectOption({ index: Math.log2(nside) });
  const resolutions = await timeEach(page, 'change', [32, 128, 16, 256, 8, 64], pick);
  const turn = (name: string): Promise<void> => page.getByRole('radio', { name }).click();
  const unseen = await timeEach(page, 'click', ['Equatorial', 'Ecliptic'], turn);
  const seen = await timeEach(
    page,
    'click',
    ['Galactic', 'Equatorial', 'Ecliptic', 'Galactic'],
    turn,
  );

  const box = await page.getByTestId('chart-hist-1').getByTestId('brush').boundingBox();
  if (!box) throw new Error('The histogram is not on the page.');
  const moveTo = (share: number): Promise<void> =>
    page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
  await moveTo(0.3);
  await page.mouse.down();
  const shares = Array.from({ length: 12 }, (_, step) => 0.42 + 0.03 * step);
  const brushes = await timeEach(page, 'pointermove', shares, moveTo);
  await page.mouse.up();
  return [
    ['Brush to map and histograms', brushes],
    ['Change of resolution, nside 8 to 256', resolutions],
    ['Back to a frame already seen', seen],
    ['To a new frame (no target)', unseen],
  ];
}

export async function interaction({ rows }: Settings): Promise<void> {
  const file = `${await catalog('narrow', rows)}.fits`;
  const measured = await undisturbed(() =>
    withPage(async (page, origin) => (await loadInPage(page, origin, file), measure(page))),
  );
  printTable(
    'With the table loaded',
    ['Action', 'Milliseconds', `Median under ${TARGET_MS} ms`],
    measured.map(([name, times]) => [
      name,
      spread(times, 0),
      name.includes('no target') ? '' : verdict(medianOf(times) < TARGET_MS),
    ]),
  );
}
