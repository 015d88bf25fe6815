import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { type Output, ROOT, run, withLock } from './process.ts';
import { pythonEnv } from './python.ts';

const COMMAND = join(ROOT, 'dist-cli', 'skysift.js');

await withLock('build', async () => {
  if (!existsSync(COMMAND)) await run('npm', ['run', 'build']);
});

/** Runs the built command, with the Python environment first on its PATH. */
export function skysift(...args: string[]): Promise<Output> {
  return run(process.execPath, [COMMAND, ...args], pythonEnv);
}

/** A folder that is removed after the tests of the calling file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'skysift-interop-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
