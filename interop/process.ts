import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const ROOT = join(import.meta.dirname, '..');

export interface Output {
  stdout: string;
  stderr: string;
}

/** Runs a program in the project's root. A failure rejects, with standard error in the message. */
export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Output> {
  const options = { cwd: ROOT, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return promisify(execFile)(program, args, options);
}

function holderIsGone(lock: string): boolean {
  try {
    process.kill(Number(readFileSync(lock, 'utf8')), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Test files run side by side; this lets one at a time do some shared set-up. */
export async function withLock(name: string, work: () => Promise<void>): Promise<void> {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const lock = join(ROOT, '.cache', `${name}.lock`);
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      if (holderIsGone(lock)) rmSync(lock, { force: true });
      await sleep(200);
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}
