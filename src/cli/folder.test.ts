import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { streamOf, textFile } from '../engine/analyses/partition/files';
import { folderSink } from './folder';

const PARTITIONS = ['0-0/part-00000.csv', '_partitions.json'];
const filesAt = (...paths: string[]) =>
  streamOf(...paths.map((path) => textFile({ path, text: 'x' })));

function target(...existing: string[]): string {
  const parent = mkdtempSync(join(tmpdir(), 'skysift-folder-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  for (const path of existing) {
    mkdirSync(dirname(join(parent, 'out', path)), { recursive: true });
    writeFileSync(join(parent, 'out', path), 'old');
  }
  return join(parent, 'out');
}

test('earlier partitions are replaced only when asked, and wholly', async () => {
  const out = target(...PARTITIONS);
  await expect(folderSink(out, false)).rejects.toThrow(/add --overwrite/);
  await (
    await folderSink(out, true)
  )(filesAt('1-1/part-00000.csv', '_partitions.json'));
  expect(readdirSync(out)).toEqual(['1-1', '_partitions.json']);
  expect(readdirSync(dirname(out))).toEqual(['out']);
});

test.each([
  [['thesis.tex'], /thesis.tex/],
  [[...PARTITIONS, '0-0/notes.txt'], /notes.txt/],
  [['dataset/Norder=0/Dir=0/Npix=1.parquet', 'properties'], /did not write it/],
])('--overwrite does not wipe a folder with %j', async (existing, message) => {
  await expect(folderSink(target(...existing), true)).rejects.toThrow(message);
});

test('a file is not replaced by a folder, nor is what appears during the write', async () => {
  await expect(folderSink(join(target('file'), 'file'), true)).rejects.toThrow(/not a folder/);
  const out = target(...PARTITIONS);
  const sink = await folderSink(out, true);
  writeFileSync(join(out, 'late.txt'), '');
  await expect(sink(filesAt(...PARTITIONS))).rejects.toThrow(/late.txt/);
  expect(readdirSync(out)).toContain('late.txt');
});

test('an interrupted write leaves no target, and a draft that says it is incomplete', async () => {
  const out = target();
  async function* interrupted() {
    yield* filesAt(PARTITIONS[0]);
    throw new Error('stopped');
  }
  await expect((await folderSink(out, false))(interrupted())).rejects.toThrow('stopped');
  expect(existsSync(out)).toBe(false);
  const [draft] = readdirSync(dirname(out));
  expect(readdirSync(join(dirname(out), draft))).toContain('_INCOMPLETE');
});
