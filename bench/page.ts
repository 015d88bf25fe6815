import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { SETTLE_MS, withPage } from './browser.ts';
import { type Counts, NSIDE, parseCounts, type Run } from './job.ts';
import { FOLDER } from './setup.ts';

export interface PageRun extends Run {
  firstMapSeconds: number;
  longestTaskMs: number;
}

const RECIPE = {
  skysift: 1,
  analyses: [
    { id: 'map', kind: 'map', params: { frame: 'galactic', nside: NSIDE } },
    { id: 'hist-1', kind: 'hist', params: { column: 'mag', bins: 40 } },
    { id: 'hist-2', kind: 'hist', params: { column: 'z', bins: 40 } },
  ],
};

/** Runs in the page: times from the drop to the first and to the complete map. */
function watchLoad(): Promise<Omit<PageRun, 'counts'>> {
  return new Promise((resolve, reject) => {
    let [startMs, firstMs, longestTaskMs] = [Infinity, Infinity, 0];
    const tasks = new PerformanceObserver((list) => {
      for (const task of list.getEntries()) longestTaskMs = Math.max(longestTaskMs, task.duration);
    });
    addEventListener(
      'change',
      () => ((startMs = performance.now()), tasks.observe({ type: 'longtask' })),
      { capture: true, once: true },
    );
    const changes = new MutationObserver(() => {
      const alert = document.querySelector('[role=alert]');
      if (alert) reject(new Error(alert.textContent));
      const map = document.querySelector<HTMLElement>('[data-testid=sky-map]');
      if (Number(map?.dataset.rows) > 0) firstMs = Math.min(firstMs, performance.now());
      if (map?.dataset.state !== 'ready') return;
      changes.disconnect();
      const seconds = (performance.now() - startMs) / 1000;
      setTimeout(() =>
        resolve({ seconds, firstMapSeconds: (firstMs - startMs) / 1000, longestTaskMs }),
      );
    });
    changes.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['data-rows', 'data-state'],
    });
  });
}

/** Opens the page and drops the file on it, with the recipe of the job. */
export async function loadInPage(
  page: Page,
  origin: string,
  file: string,
  workers?: number,
): Promise<PageRun> {
  const recipe = join(FOLDER, 'recipe.json');
  await writeFile(recipe, JSON.stringify(RECIPE));
  if (workers)
    await page.addInitScript(
      `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${workers} })`,
    );
  await page.goto(origin);
  await page.waitForTimeout(SETTLE_MS);
  const [run] = await Promise.all([
    page.evaluate(watchLoad),
    page.getByTestId('open-files').setInputFiles([recipe, file]),
  ]);
  return run;
}

export async function savedMap(page: Page): Promise<Counts> {
  await page.getByTestId('save-map').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  ]);
  return parseCounts(await readFile(await download.path(), 'utf8'));
}

export function skysiftPage(file: string, workers?: number): Promise<PageRun> {
  return withPage(async (page, origin) => ({
    ...(await loadInPage(page, origin, file, workers)),
    counts: await savedMap(page),
  }));
}
