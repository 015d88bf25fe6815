import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import sirv from 'sirv';

export { expect };

const SUB_PATH = '/some/sub-path';

export async function listen(handler: RequestListener) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** Uncaught errors and requests to other hosts, which are added to the list as they happen. */
export function faultsOf(page: Page) {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url()))
      faults.push(`asked for ${request.url()}`);
  });
  return faults;
}

/** Every test gets the production build from a plain static host, under a sub-path. */
export const test = base.extend<
  { file: (name: string, content?: string | Uint8Array) => Promise<string> },
  { site: string }
>({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const files = sirv('dist', { dev: true });
      const { origin, close } = await listen((request, response) => {
        if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
        request.url = request.url.slice(SUB_PATH.length);
        files(request, response);
      });
      await use(`${origin}${SUB_PATH}/`);
      close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  async page({ page }, use) {
    const faults = faultsOf(page);
    await page.goto('./');
    await use(page);
    expect(faults).toEqual([]);
  },
  /** The path of a scratch file, written if `content` is given. */
  // eslint-disable-next-line no-empty-pattern
  file: ({}, use, info) =>
    use(async (name, content) => {
      const path = info.outputPath(name);
      await mkdir(dirname(path), { recursive: true });
      if (content !== undefined) await writeFile(path, content);
      return path;
    }),
});

/** Runs the built command. */
export function skysift(...args: string[]) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    execFile(
      process.execPath,
      [resolve('dist-cli/skysift.js'), ...args],
      { maxBuffer: 1 << 28 },
      (error, stdout, stderr) => done({ status: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

export async function mapReady(page: Page, rows?: number) {
  const map = page.getByTestId('sky-map');
  if (rows !== undefined) await expect(map).toHaveAttribute('data-rows', String(rows));
  await expect(map).toHaveAttribute('data-state', 'ready');
  return map;
}

export async function openFiles(page: Page, ...paths: string[]) {
  await page.getByTestId('open-files').setInputFiles(paths);
}

export async function openSample(page: Page, id: string) {
  await page.getByTestId(`sample-${id}`).click();
}

/** Shows a tool's panel, whether it has a tab or is in the Analyse menu. */
export async function openTool(page: Page, id: string) {
  await expect(page.getByTestId('more-tools')).toBeVisible();
  if (!(await page.getByTestId(`tool-${id}`).isVisible()))
    await page.getByTestId('more-tools').click();
  await page.getByTestId(`tool-${id}`).click();
}

/** The file that the page saves when `act` is done. */
export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  const path = test.info().outputPath('downloads', download.suggestedFilename());
  await download.saveAs(path);
  return { path, name: download.suggestedFilename(), text: () => readFile(path, 'utf8') };
}
