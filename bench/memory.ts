import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_EVERY_MS = 200;

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The memory that a process and all below it hold of their own: not shared libraries or cached files. */
function treeBytes(root: number): number {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => {
      const status = readOrEmpty(`/proc/${pid}/status`);
      const field = (name: string): number =>
        Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(status)?.[1] ?? 0);
      return {
        pid: Number(pid),
        parent: field('PPid'),
        bytes: 1024 * (field('RssAnon') + field('RssShmem')),
      };
    });
  const below = (pid: number): number =>
    all
      .filter(({ parent }) => parent === pid)
      .reduce((sum, one) => sum + one.bytes + below(one.pid), 0);
  return below(root);
}

/** Samples, in MB, the memory of every process that this one has started. Linux only: elsewhere NaN. */
export async function withMemory<T>(
  work: () => Promise<T>,
): Promise<{ result: T; samplesMb: number[] }> {
  const samplesMb: number[] = [];
  const sample = (): number =>
    samplesMb.push(process.platform === 'linux' ? treeBytes(process.pid) / 1e6 : NaN);
  const timer = setInterval(sample, SAMPLE_EVERY_MS);
  try {
    return { result: await work(), samplesMb };
  } finally {
    clearInterval(timer);
  }
}
