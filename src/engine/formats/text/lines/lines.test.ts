import { expect, test } from 'vitest';
import { LIMITS } from '../../../limits';
import { readText } from '../testing/read';
import { BLOCK_BYTES } from './decode';

const LINES = { format: 'lines' } as const;
const SENTENCE = 'We sailed at dawn, and saw nothing for 20,000 miles. ';

test.each([
  'The sky was clear, and we went out.\nNobody had brought a map of it.\n',
  'Hello, world.\nThis is a note about stars, and more.\nWe saw them all, I think.\n',
  'this is not a table\n',
  'Stars\n\n"Look up," she said; nobody did.\n\tIt was late, cold, and dark\nby then, after all.\n',
  SENTENCE.repeat(3000),
])('prose %# opens as lines, with a notice', async (content) => {
  const { opened, notices } = await readText(content);
  expect(opened.detected.format).toBe('lines');
  expect(notices).toMatch('not a table: it is plain text');
});

test.each([
  'title\nA survey of the southern sky\nThe dust in young discs\n',
  `id,abstract\n1,"${`${SENTENCE}\n`.repeat(30)}"\n`,
  `id,abstract\n1,"${`${SENTENCE}\n`.repeat(30)}`,
  'name, note\nVega, a bright star in Lyra\nM31, the nearest large spiral\n',
  'star name,what it is\nVega,a bright star\nM31 is a galaxy near us\nM1,a,remnant of old\n',
  'name kind colour place\nVega star blue north\nCrab nebula red north\n',
  `${`${SENTENCE}\n`.repeat(20)}ra dec\n1.5 2.5\n3.5 4.5\n5.5 6.5\n`,
])('table %#, whole or broken, is not taken for prose', async (content) => {
  const outcome = await readText(content).then(({ opened }) => opened.format, String);
  expect(outcome).not.toBe('Lines of text');
});

test('long lines are cut between words, at the same places for any size of chunk', async () => {
  const long = 'señor y dama '.repeat(BLOCK_BYTES / 3) + 'x'.repeat(3 * BLOCK_BYTES) + ' end';
  const content = `first\r\n${long}\r\nlast`;
  const { columns, notices } = await readText(content, LINES);
  const pieces = columns.line.slice(1, -1) as string[];
  expect(pieces.join('')).toBe(long);
  expect(pieces.slice(0, -1).map((piece) => piece.at(-1))).toEqual(Array(4).fill(' '));
  expect(notices).toMatch('cut into several rows');
  for (const chunkBytes of [9973, BLOCK_BYTES, BLOCK_BYTES + 1])
    expect((await readText(content, LINES, { chunkBytes })).columns).toEqual(columns);
});

test('only a word, not a line, can be too long', async () => {
  const line = SENTENCE.repeat(LIMITS.lineBytes / 50);
  expect((await readText(line, LINES)).columns.line.join('').length).toBe(line.length);
  await expect(readText('x'.repeat(LIMITS.lineBytes + 2 ** 21), LINES)).rejects.toThrow(
    'no space or line end',
  );
});

test.each(['latin1', 'utf16le'] as const)('lines in %s are read', async (encoding) => {
  const bytes = Uint8Array.from(Buffer.from('skip\nel señor\nrespondió', encoding));
  const { columns } = await readText(bytes, { ...LINES, skipLines: 1 });
  expect(columns.line).toEqual(['el señor', 'respondió']);
});
