import { readFileSync } from 'node:fs';

const MOST_STOLEN = 0.03;
const MOST_TRIES = 4;

/** Processor time so far: all of it, and what a virtual machine's host gave to others. Linux only. */
function ticks(): { all: number; stolen: number } {
  if (process.platform !== 'linux') return { all: 0, stolen: 0 };
  const kinds = readFileSync('/proc/stat', 'utf8').split(/\s+/).slice(1, 9).map(Number);
  return { all: kinds.reduce((sum, some) => sum + some), stolen: kinds[7] };
}

/** Runs `work` again if the host took the processors away meanwhile. The result plays no part. */
export async function undisturbed<T>(work: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    const before = ticks();
    const result = await work();
    const after = ticks();
    const stolen = (after.stolen - before.stolen) / (after.all - before.all || 1);
    if (stolen <= MOST_STOLEN) return result;
    const next = tries < MOST_TRIES ? 'Repeating it.' : 'It counts as it is.';
    console.error(`The host took ${Math.round(100 * stolen)}% of the time of a run. ${next}`);
    if (tries === MOST_TRIES) return result;
  }
}
