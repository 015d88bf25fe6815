import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const ON_PATH = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Tests prefer it, as it opens a page much sooner than the whole browser. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

/** A Chromium of any brand: the one named by CHROMIUM_PATH, an installed one, or Playwright's. */
export function findChromium(...preferred: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = [...preferred, ...ON_PATH].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return (
    process.env.CHROMIUM_PATH ??
    [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

export const CHROMIUM_ARGS = [
  // WebGL without a GPU.
  '--enable-unsafe-swiftshader',
  // A test has no business with the network.
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
