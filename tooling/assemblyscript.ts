import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SUFFIX = '?assemblyscript';
const CACHE = '.cache/wasm';
const OPTIONS = { optimizeLevel: 3, runtime: 'stub', noAssert: true, enable: ['simd'] };

async function compile(path: string, source: string): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  const { error, stderr, binary } = await asc.compileString(source, OPTIONS as never);
  if (error || !binary) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  return binary;
}

/** Compiling takes seconds, so each binary is kept under the hash of its source. */
async function cachedBinary(path: string): Promise<Buffer> {
  const source = await readFile(path, 'utf8');
  const hash = createHash('sha256').update(JSON.stringify([OPTIONS, source]));
  const cached = `${CACHE}/${hash.digest('hex')}.wasm`;
  try {
    return await readFile(cached);
  } catch {
    const draft = `${cached}.${crypto.randomUUID()}`;
    await mkdir(CACHE, { recursive: true });
    await writeFile(draft, await compile(path, source));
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
      this.addWatchFile(path);
      const base64 = (await cachedBinary(path)).toString('base64');
      return `export default Uint8Array.from(atob('${base64}'), (c) => c.charCodeAt(0));`;
    },
  };
}
