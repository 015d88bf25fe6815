import { expect, test } from 'vitest';
import { reader as jsonReader } from '../../json/reader';
import { readTable } from '../../testing/read';
import { decodePiece, type Encoding } from '../encoding';
import { readText } from '../testing/read';

const tables = new Map<Encoding, Map<string, number[]>>();

/** Node has no encoder for code pages, so the decoder is turned around. */
function tableOf(encoding: Encoding): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const decode = (bytes: Uint8Array) =>
    encoding === 'windows-1252' ? decodePiece(bytes, encoding) : decoder.decode(bytes);
  const table = new Map<string, number[]>();
  for (let lead = 0xff; lead >= 0x80; lead--) {
    for (let trail = 0x40; trail <= 0xff; trail++)
      table.set(decode(Uint8Array.of(lead, trail)), [lead, trail]);
    table.set(decode(Uint8Array.of(lead)), [lead]);
  }
  return table;
}

function encode(text: string, encoding: Encoding): Uint8Array {
  const table = tables.get(encoding) ?? tableOf(encoding);
  tables.set(encoding, table);
  const parts = text.split(/(\P{ASCII})/u);
  return Buffer.concat(parts.map((part, i) => Buffer.from(i % 2 ? table.get(part)! : part)));
}

const tableWith = (notes: string[]) =>
  `ra|note|dec\n${notes.map((note, i) => `${i}.5|${note}|1.5\n`).join('')}`;

test.each<[Encoding, string[]]>([
  ['windows-1251', ['Вега']],
  ['windows-1251', ['Сириус', 'Альтаир', 'Денеб']],
  ['windows-1251', ['ПОЛЯРНАЯ ЗВЕЗДА', 'СОЗВЕЗДИЕ ЛИРЫ, ВИДНО ЛЕТОМ']],
  ['windows-1251', ['Найяскравіша зоря сузір’я', 'її видно взимку']],
  ['koi8-r', ['Сириус', 'Альтаир', 'Денеб']],
  ['koi8-r', ['двойная звезда', 'видна только зимой']],
  ['ibm866', ['Двойная звезда', 'видна только зимой']],
  ['iso-8859-5', ['Денеб', 'Альтаир', 'Капелла']],
  ['windows-1253', ['Σείριος', 'το λαμπρότερο αστέρι του ουρανού']],
  ['shift_jis', ['シリウス', 'ベガ']],
  ['shift_jis', ['デネブ']],
  ['shift_jis', ['シグ']],
  ['shift_jis', ['ポラリスの表', 'ソ連の星図です']],
  ['euc-jp', ['冬に見える二重星です', 'シリウス']],
  ['gb18030', ['天狼星', '织女星', '北极星']],
  ['gb18030', ['这是夜空中最亮的恒星', '位于大犬座']],
  ['big5', ['天狼星', '織女星', '北極星']],
  ['big5', ['這是夜空中最亮的恆星', '許多人會看']],
  ['euc-kr', ['시리우스', '북극성']],
  ['euc-kr', ['이 별은 볼 수 없습니다']],
  ['koi8-r', ['ни одна из этих двух не переменная']],
  ['euc-kr', ['밤하늘에서 가장 밝은 별이다']],
  ['windows-1250', ['Gwiazda podwójna, widoczna zimą', 'Mały Wóz', 'Wielka Niedźwiedzica']],
  [
    'windows-1250',
    [
      'Nejjasnější hvězda na noční obloze, která je vidět v zimě',
      'Dvojhvězda v souhvězdí Labutě se dá rozlišit i malým dalekohledem',
      'Proměnná hvězda, jejíž jasnost se mění přibližně jednou za tři dny',
      'Otevřená hvězdokupa je při dobrých podmínkách vidět pouhým okem',
    ],
  ],
  ...[
    ['Aldebarán'],
    ['¿Año?', '¡Sí!', 'Ñandú', 'nº 3', '1ª'],
    ['é', 'à', 'ù'],
    ['2½°', '±½'],
    ['Étoile créée l’été', '«\u00a0Œil\u00a0»', 'çà et là'],
    ['Größe', 'Äußere Hülle', 'ÜBERRIESE', '„Bär“'],
    ['12°30’', '5 µm', '±0.5', '3 Å', '20°C', 'km²', '—', '———'],
    ['Constelação', 'AÇÃO', 'Jäätähti', 'Ærø'],
    Array<string>(30).fill('Peña Muñoz, José María'),
    Array<string>(30).fill('Ångström Müller Sørensen Lemaître'),
  ].map((notes): [Encoding, string[]] => ['windows-1252', notes]),
])('%s is told from %j', async (encoding, notes) => {
  const { columns, opened } = await readText(encode(tableWith(notes), encoding));
  expect([opened.detected.encoding, columns.note]).toEqual([encoding, notes]);
  expect(opened.notices[0].message).toMatch('not UTF-8');
});

test('ISO-2022-JP is told by its escapes, and a comma inside a character separates nothing', async () => {
  const { columns, opened } = await readText('note,n\n\x1b$B%a%,\x1b(B,1\n');
  expect([opened.detected.encoding, columns]).toEqual(['iso-2022-jp', { note: ['メガ'], n: [1n] }]);
});

test('the notice offers the other likely pages, and a stated page needs none', async () => {
  const content = encode(tableWith(['天津', '大角']), 'gb18030');
  const offered = (await readText(content)).opened.notices[0].choices!.map(({ read }) => read);
  expect(offered).toContainEqual({ encoding: 'gb18030' });
  expect(offered).toContainEqual({ encoding: 'windows-1252' });
  const stated = await readText(content, { encoding: 'gb18030' });
  expect([stated.columns.note, stated.notices]).toEqual([['天津', '大角'], '']);
});

test('bytes that the stated page does not have are reported', async () => {
  const content = Buffer.from('a,b\n1,\xff\xff\n', 'latin1');
  expect((await readText(content, { encoding: 'shift_jis' })).notices).toMatch('not Shift JIS');
});

const late = (before: number, after: number) =>
  encode(
    `n,v\n${'1,plain text\n'.repeat(before)}2,Полярная звезда\n${'1,plain text\n'.repeat(after)}`,
    'windows-1251',
  );

test.each([
  [20_000, 20_000],
  [200_000, 5],
])('a page that shows after %i rows and before %i is found', async (before, after) => {
  expect((await readText(late(before, after))).columns.v[before]).toBe('Полярная звезда');
});

test('a page that shows only deep in a large file is named in the notice', async () => {
  const { notices } = await readText(late(100_000, 100_000));
  expect(notices).toMatch('It looks more like Windows-1251');
});

test('a second byte that looks like a backslash is no escape in JSON', async () => {
  const { cells } = await readTable(jsonReader, encode('[{"note": "星の一覧表"}]', 'shift_jis'));
  expect(cells.note).toEqual(['星の一覧表']);
});
