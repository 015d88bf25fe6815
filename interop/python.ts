import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Output, ROOT, run, withLock } from './process.ts';

const REQUIREMENTS = join(ROOT, 'interop', 'requirements.txt');

async function findPython(): Promise<string> {
  const check = 'import sys, venv; sys.exit(sys.version_info < (3, 11))';
  const candidates = process.env.PYTHON
    ? [process.env.PYTHON]
    : ['python3.11', 'python3', 'python'];
  for (const python of candidates) {
    if (await run(python, ['-c', check]).catch(() => false)) return python;
  }
  throw new Error('The interop tests need Python 3.11 or later. Install it, or set PYTHON to it.');
}

async function install(): Promise<string> {
  let bin = '';
  await withLock('venv', async () => {
    // A virtual environment records its own path, which must not lead through a link.
    const venv = join(realpathSync(join(ROOT, '.cache')), 'venv');
    bin = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin');
    const stamp = join(venv, 'installed.txt');
    const wanted = readFileSync(REQUIREMENTS, 'utf8');
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
    console.error(`Installing interop/requirements.txt into ${venv}`);
    await run(await findPython(), ['-m', 'venv', venv]);
    await run(join(bin, 'python'), ['-m', 'pip', 'install', '--no-compile', '-r', REQUIREMENTS]);
    writeFileSync(stamp, wanted);
  });
  return bin;
}

/** The environment's folder of programs. It is installed on import, outside any test's time limit. */
export const pythonBin = await install();

/** Variables under which `python`, `spark-submit` and the rest are those of the environment. */
export const pythonEnv = {
  PATH: `${pythonBin}${delimiter}${process.env.PATH}`,
  PYTHONUTF8: '1',
};

/** `runPython('interop/x.py', 'argument')`, with paths from the project's root, or `('-c', code)`. */
export function runPython(...args: string[]): Promise<Output> {
  return run(join(pythonBin, 'python'), args, pythonEnv);
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) {
  console.log(pythonBin);
}
