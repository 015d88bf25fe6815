/** Python source text. Users' text gets into it only through `literal` and `comment`. */
export type Code = string;

const LINE_CHARS = 100;
const INDENT = '    ';
/** What would end a line, or hide or reorder the code around it. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

function escaped(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16);
  return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
}

/** A number that Python takes for a float, even when it is whole. */
export function float(value: number): Code {
  if (Number.isFinite(value)) return /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  return `float("${value}")`;
}

export const list = (items: readonly Code[]): Code => `[${items.join(', ')}]`;

export function dict(entries: readonly (readonly [string, Code])[]): Code {
  return `{${entries.map(([key, value]) => `${literal(key)}: ${value}`).join(', ')}}`;
}

/** Plain data as Python. */
export function literal(value: unknown): Code {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'string') return JSON.stringify(value).replace(UNSEEN, escaped);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return String(value);
  if (typeof value === 'number') return float(value);
  if (Array.isArray(value)) return list(value.map(literal));
  const given = Object.entries(value).filter(([, one]) => one !== undefined);
  return dict(given.map(([key, one]) => [key, literal(one)]));
}

/** A 3 by 3 matrix, as the list of its rows. */
export const matrixCode = (matrix: readonly number[]): Code =>
  literal([0, 3, 6].map((at) => matrix.slice(at, at + 3)));

/** A call. Named arguments that are undefined are left out. */
export function call(
  name: string,
  args: readonly Code[],
  named: Record<string, Code | undefined> = {},
): Code {
  const more = Object.entries(named).flatMap(([key, code]) => (code ? [`${key}=${code}`] : []));
  return `${name}(${[...args, ...more].join(', ')})`;
}

/** For a named argument: nothing when the value is missing or the helper's own default. */
export function unless(value: unknown, usual?: unknown): Code | undefined {
  return value === undefined || value === usual ? undefined : literal(value);
}

export function comment(text: string): Code {
  const line = [...text.replace(/\s+/g, ' ').replace(UNSEEN, escaped)];
  const room = LINE_CHARS - 10;
  return `# ${line.slice(0, room).join('')}${line.length > room ? '…' : ''}`.trimEnd();
}

interface Brackets {
  open: number;
  commas: number[];
  close: number;
}

function outerBrackets(code: Code): Brackets[] {
  const found: Brackets[] = [];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(/"(?:[^"\\]|\\.)*"|[()[\]{},]/g)) {
    if ('([{'.includes(token) && depth++ === 0) found.push({ open: index, commas: [], close: 0 });
    if (')]}'.includes(token) && --depth === 0) found[found.length - 1].close = index;
    if (token === ',' && depth === 1) found[found.length - 1].commas.push(index);
  }
  return found;
}

/** One statement as lines. A long one is broken inside its widest brackets. */
export function laidOut(code: Code, depth = 0): string[] {
  const indent = INDENT.repeat(depth);
  if (indent.length + code.length <= LINE_CHARS || code.startsWith('#')) return [indent + code];
  const [widest] = outerBrackets(code).sort((a, b) => b.close - b.open - (a.close - a.open));
  if (!widest || widest.close - widest.open < 20) return [indent + code];
  const { open, commas, close } = widest;
  const items = [open, ...commas].map((at, i) => code.slice(at + 1, commas[i] ?? close).trim());
  const joined = items.join(', ');
  const fits = items.length === 1 || indent.length + INDENT.length + joined.length <= LINE_CHARS;
  const inner = fits ? [joined] : items.map((item) => `${item},`);
  return [
    indent + code.slice(0, open + 1),
    ...inner.flatMap((item) => laidOut(item, depth + 1)),
    indent + code.slice(close),
  ];
}

/** A function. A statement that starts with a tab belongs to the `if` before it. */
export function definition(signature: Code, statements: readonly Code[]): Code {
  const body = statements.flatMap((one) =>
    one.startsWith('\t') ? laidOut(one.slice(1), 2) : laidOut(one, 1),
  );
  return [`def ${signature}:`, ...body].join('\n');
}

export const constant = (name: string, value: Code): Code =>
  laidOut(`${name} = ${value}`).join('\n');
