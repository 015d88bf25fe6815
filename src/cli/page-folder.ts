import { fileURLToPath } from 'node:url';

// The command is bundled into `dist-cli/`, beside the page's `dist/`.
const RELATIVE = '../dist/';

/** Where the built page is, with its samples. */
export const PAGE_FOLDER = fileURLToPath(new URL(RELATIVE, import.meta.url));
