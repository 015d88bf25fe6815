import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newSheet } from '../recipe/sheet';
import { fileFragment, filesInLink, linkFragment, parseLink } from './link';

const origin = { kind: 'files', name: 'notes\n' } as const;
const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const tail = () => fileFragment({ origin, name: 'notes\n.xlsx', blob: new Blob([bytes]) });

test('a link carries a file byte for byte, after its recipe', async () => {
  const link = `${await linkFragment(newSheet({ origin }))}${await tail()}).`;
  expect(await parseLink(link)).toMatchObject({ origin });
  const [{ blob, ...file }, ...more] = await filesInLink(link);
  expect([file, more]).toEqual([{ origin, name: 'notes\n.xlsx' }, []]);
  expect(new Uint8Array(await blob.arrayBuffer())).toEqual(bytes);
});

test('a file that is cut short is refused, and not opened in part', async () => {
  await expect(filesInLink((await tail()).slice(0, -10))).rejects.toThrow('cut short or damaged');
});

test('a stored link to a join, with one of its files, keeps opening', async () => {
  const link = readFileSync(
    new URL('fixtures/version-2/link-with-file.txt', import.meta.url),
    'utf8',
  );
  const notes = { kind: 'files', name: 'notes' };
  const stars = { origin: { label: 'stars.fits' }, position: { epoch: 'J2016', toEpoch: 2000 } };
  expect(await parseLink(link)).toMatchObject({
    origin: { analysis: 'join', params: { on: ['name'] }, of: [stars, { origin: notes }] },
    steps: [{ expression: "note = 'flare'" }],
  });
  const [file] = await filesInLink(link);
  expect([file.origin, await file.blob.text()]).toEqual([notes, 'name,note\nProxima,flare\n']);
});
