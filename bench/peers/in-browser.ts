import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { SETTLE_MS, withPage } from '../browser.ts';
import type { Run } from '../job.ts';
import { mapSql } from './sql.ts';

function withFile(file: string, work: (page: Page) => Promise<Run>): Promise<Run> {
  return withPage(async (page, origin) => {
    await page.goto(`${origin}/blank`);
    await page.setInputFiles('input', file);
    await page.waitForTimeout(SETTLE_MS);
    return work(page);
  });
}

/** Its build for a plain static host, timed from registering the file, with the database started. */
export function duckdbWasm(file: string): Promise<Run> {
  return withFile(file, async (page) => {
    const { seconds, pixels } = await page.evaluate(
      async (sql) => {
        const dist = `${location.origin}/node_modules/@duckdb/duckdb-wasm/dist`;
        const duck = await import(`${location.origin}/duckdb/duckdb.js`);
        const database = new duck.AsyncDuckDB(
          new duck.VoidLogger(),
          new Worker(`${dist}/duckdb-browser-eh.worker.js`),
        );
        await database.instantiate(`${dist}/duckdb-eh.wasm`);
        const connection = await database.connect();
        const [given] = document.querySelector('input')?.files ?? [];
        const startMs = performance.now();
        await database.registerFileHandle(
          given.name,
          given,
          duck.DuckDBDataProtocol.BROWSER_FILEREADER,
          true,
        );
        const rows: { pixel: number; count: number }[] = (await connection.query(sql)).toArray();
        return {
          seconds: (performance.now() - startMs) / 1000,
          pixels: rows.map(({ pixel, count }): [number, number] => [Number(pixel), Number(count)]),
        };
      },
      mapSql(basename(file)),
    );
    return { seconds, counts: new Map(pixels) };
  });
}

const READS = {
  fresh: 'await part.arrayBuffer();',
  reused: `const reader = part.stream().getReader({ mode: 'byob' });
    for (let done = false, value; !done; room = value.buffer) ({ done, value } = await reader.read(new Uint8Array(room)));`,
};

/**
 * The floor: a worker for each core reads its share of the file, two blocks at a time, and does
 * nothing. Fresh memory is the ordinary way; reused memory is the quickest, and Skysift's.
 */
export function readOnly(file: string, memory: keyof typeof READS): Promise<Run> {
  const source = `onmessage = async ({ data: [file, first, step, block] }) => {
    const lane = async (at) => {
      for (let room = new ArrayBuffer(block); at < file.size; at += 2 * step) {
        const part = file.slice(at, at + block);
        ${READS[memory]}
      }
    };
    await Promise.all([lane(first), lane(first + step)]);
    postMessage(0);
  };
  postMessage(0);`;
  return withFile(file, (page) =>
    page.evaluate(async (source) => {
      const block = 8 << 20;
      const url = URL.createObjectURL(new Blob([source]));
      const workers = Array.from({ length: navigator.hardwareConcurrency }, () => new Worker(url));
      const answers = (): Promise<unknown> =>
        Promise.all(
          workers.map((worker) => new Promise((resolve) => (worker.onmessage = resolve))),
        );
      await answers();
      const [given] = document.querySelector('input')?.files ?? [];
      const startMs = performance.now();
      workers.forEach((worker, index) =>
        worker.postMessage([given, index * block, workers.length * block, block]),
      );
      await answers();
      return { seconds: (performance.now() - startMs) / 1000 };
    }, source),
  );
}
