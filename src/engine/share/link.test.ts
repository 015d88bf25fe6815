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
