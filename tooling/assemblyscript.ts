import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?assemblyscript';
const CACHE = '.cache/wasm';
const FLAGS = ['--optimizeLevel', '3', '--runtime', 'stub', '--noAssert', '--enable', 'simd'];

/** The text of a file and of all that it imports, which must be in its folder, by name. */
async function sourcesOf(path: string, found = new Map<string, string>()): Promise<typeof found> {
  const source = await readFile(path, 'utf8');
  found.set(basename(path), source);
  for (const [, name] of source.matchAll(/ from '\.\/(.+)';/g)) {
    if (!found.has(`${name}.ts`)) await sourcesOf(join(dirname(path), `${name}.ts`), found);
  }
  return found;
}

async function compile(path: string, sources: Map<string, string>): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([basename(path), '--outFile', 'binary', ...FLAGS], {
    readFile: (name) => sources.get(name) ?? null,
    writeFile: (_name, contents) => void (binary = contents as Uint8Array),
    listFiles: () => [],
  });
  if (error || !binary) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  return binary;
}

/** Compiling takes seconds, so each binary is kept under the hash of its sources. */
async function cachedBinary(path: string, sources: Map<string, string>): Promise<Buffer> {
  const hash = createHash('sha256').update(JSON.stringify([FLAGS, ...sources]));
  const cached = `${CACHE}/${hash.digest('hex')}.wasm`;
  try {
    return await readFile(cached);
  } catch {
    const draft = `${cached}.${crypto.randomUUID()}`;
    await mkdir(CACHE, { recursive: true });
    await writeFile(draft, await compile(path, sources));
    await rename(draft, cached);
    return readFile(cached);
  }
}

/** Makes `import wasm from './x.as.ts?assemblyscript'` give the bytes of that compiled file. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const path = id.slice(0, -SUFFIX.length);
      const sources = await sourcesOf(path);
      for (const name of sources.keys()) this.addWatchFile(join(dirname(path), name));
      const base64 = (await cachedBinary(path, sources)).toString('base64');
      return `export default Uint8Array.from(atob('${base64}'), (c) => c.charCodeAt(0));`;
    },
  };
}
