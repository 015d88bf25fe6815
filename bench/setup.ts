import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Output, ROOT, run } from '../interop/process.ts';
import { pythonEnv, runPython } from '../interop/python.ts';

export const FOLDER = join(ROOT, '.cache', 'bench');
const DUCKDB_WASM = '@duckdb/duckdb-wasm@1.32.0';

export interface Settings {
  rows: number;
  runs: number;
  /** The peers race only on the files whose label starts with this. */
  input: string;
}

/** Does `make` unless an earlier run finished it. */
async function once(name: string, make: () => Promise<unknown>): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const stamp = join(FOLDER, `${name.replace(/\W/g, '-')}-done`);
  if (existsSync(stamp)) return;
  console.error(`Preparing ${name}…`);
  await make();
  writeFileSync(stamp, '');
}

export async function installPeers(): Promise<void> {
  await runPython('-m', 'pip', 'install', '--quiet', '-r', 'bench/requirements.txt');
  await once(DUCKDB_WASM, async () => {
    await run('npm', ['install', '--prefix', FOLDER, '--no-audit', '--no-fund', DUCKDB_WASM]);
    // The package imports apache-arrow by name, which a page cannot resolve.
    const entry = join(FOLDER, 'node_modules/@duckdb/duckdb-wasm/dist/duckdb-browser.mjs');
    const { build } = await import('vite');
    const lib = { entry, formats: ['es' as const], fileName: () => 'duckdb.js' };
    await build({
      configFile: false,
      logLevel: 'error',
      publicDir: false,
      build: { lib, outDir: join(FOLDER, 'duckdb') },
    });
  });
  await run('stilts', ['-version'])
    .catch(() => run('sh', ['-c', 'apt-get update -qq && apt-get install -y -qq stilts']))
    .catch(() =>
      Promise.reject(new Error('STILTS is missing. Install it so that `stilts` is on the PATH.')),
    );
}

/** The path, without its extension, of a generated catalog. */
export async function catalog(
  kind: 'narrow' | 'wide' | 'counterparts' | 'repeated',
  size: number,
  source?: string,
): Promise<string> {
  const name = `${kind}-${size}${source ? `-of-${source.split('-').at(-1)}` : ''}`;
  await once(name, () => {
    for (const file of readdirSync(FOLDER))
      if (file.startsWith(`${name}.`)) rmSync(join(FOLDER, file));
    return runPython(
      'bench/generate.py',
      join(FOLDER, name),
      kind,
      String(size),
      ...(source ? [source] : []),
    );
  });
  return join(FOLDER, name);
}

/** Runs a program, and times it from start to exit. */
export async function timed(
  program: string,
  args: string[],
): Promise<Output & { seconds: number }> {
  const startMs = performance.now();
  const output = await run(program, args, pythonEnv);
  return { ...output, seconds: (performance.now() - startMs) / 1000 };
}

export function skysift(...args: string[]): ReturnType<typeof timed> {
  return timed(process.execPath, ['dist-cli/skysift.js', ...args]);
}
