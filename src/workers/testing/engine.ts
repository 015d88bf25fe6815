import { expose } from 'comlink';
import type { Source } from '../../engine/bytes';
import type { Analysis, Target } from '../../engine/job/job';
import { newSheet, preparationOf, type SheetInput } from '../../engine/recipe/sheet';
import { blobStore, sourceOfBlob } from '../browser/store';
import { Engine, type JobOptions, type Platform } from '../engine';
import { createWorker } from '../worker';
import { onTestFinished } from 'vitest';

export type Files = string | Uint8Array | Record<string, string | Uint8Array>;

/** The real pool and workers, over real message channels, all on the test's own thread. */
export function testEngine(platform: Partial<Platform> = {}) {
  const deaths: ((reason: string) => void)[] = [];
  const engine = new Engine({
    store: blobStore,
    workers: 2,
    cacheBytes: 1 << 28,
    spawn(onDeath) {
      const { port1, port2 } = new MessageChannel();
      expose(createWorker(platform.store ?? blobStore), port1);
      deaths.push(onDeath);
      return { endpoint: port2, stop: () => port2.close() };
    },
    ...platform,
  });
  onTestFinished(() => engine.pool.close());
  return Object.assign(engine, { deaths });
}

export function sourcesOf(files: Files): Source[] {
  const named =
    typeof files === 'string' || files instanceof Uint8Array ? { 'table.csv': files } : files;
  return Object.entries(named).map(([name, content]) =>
    sourceOfBlob(name, new Blob([content as BlobPart])),
  );
}

/** Opens files under a recipe, and gives short ways to run analyses on the first table. */
export async function openTable(
  files: Files,
  sheet: SheetInput = {},
  platform: Partial<Platform> = {},
) {
  const engine = testEngine(platform);
  const preparation = preparationOf(newSheet(sheet));
  const tables = await engine.open(sourcesOf(files), newSheet(sheet).read);
  const subject = { table: tables[0], preparation };
  async function bytes(
    analysis: Analysis<any, any>,
    params: object,
    target: Target,
    options?: JobOptions,
  ) {
    const sink = (parts: any) => blobStore.save('out', parts);
    const { result } = await engine.save(subject, analysis, params, target, sink, options);
    return blobStore.open(result).read(0, result.size);
  }
  return {
    engine,
    tables,
    subject,
    bytes,
    run: <Result>(
      analysis: Analysis<any, Result>,
      params: object = {},
      options?: JobOptions<Result>,
    ) => engine.run(subject, analysis, params, options),
    /** What the command would print. */
    csv: async (analysis: Analysis<any, any>, params: object = {}, options?: JobOptions) =>
      new TextDecoder().decode(
        await bytes(analysis, params, { format: 'csv', verbatim: true, isPiped: true }, options),
      ),
  };
}
