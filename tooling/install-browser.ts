import { spawnSync } from 'node:child_process';
import { findChromium, HEADLESS_SHELL } from './browser.ts';

// The system's package comes first where it can be had: it brings the libraries that it needs.
const WAYS = [
  ...(process.getuid?.() === 0 ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
  'npx playwright install chromium',
];

for (const command of WAYS) {
  if (findChromium(HEADLESS_SHELL)) break;
  console.log(`No Chromium was found. Trying: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findChromium(HEADLESS_SHELL)) {
  console.error(
    'The browser tests need Chromium, Chrome or Edge. Install one, or set CHROMIUM_PATH.',
  );
  process.exit(1);
}
