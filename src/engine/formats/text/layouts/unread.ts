import { InputError } from '../../../errors';
import type { Head } from '../detect/head';

const convert = (format: string): string =>
  `Convert it first, such as with astropy: Table.read(path, format="ascii.${format}").write("table.ecsv").`;

/** Tables that would pass for plain columns, and come out wrong: how each starts, and what to do. */
const KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^#K +\w+ += .*\n(#.*\n)*#N +\w/, 'an IRAF DAOPHOT table', convert('daophot')],
  [/^(%.*\n|\\.*\n)*\\begin\{(split)?deluxetable/, 'an AASTeX table', convert('aastex')],
  [/^(%.*\n|\\.*\n)*\\begin\{(long)?tab(le|ular)/, 'a LaTeX table', convert('latex')],
  [
    /^1 +2 +3\b[\d ]*\n[a-z].*\n.*\n1 +2\b[\d ]*\n[a-z]/i,
    'a MESA history or profile, which starts with a table of settings',
    'Skip its first 5 lines: in the import panel, or with --skip-lines 5.',
  ],
];

const MOST_LINES = 300;

export function refuseUnread({ lines, file }: Head): void {
  const filled = lines.slice(0, MOST_LINES).filter(({ text }) => text.trim());
  const start = filled.map(({ text }) => `${text.slice(0, 4096).trimStart()}\n`).join('');
  const [, kind, remedy] = KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  if (remedy) {
    const cause = `This is ${kind}. Skysift cannot tell its columns.`;
    throw new InputError({ file: file.name, cause, remedy });
  }
}
