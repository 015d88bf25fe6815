import { countText, type Notice, type NoticeChoice } from '../engine/notice';
import type { Finished } from '../workers/engine';
import type { Progress } from '../workers/stage';
import { flagOf } from './flags';

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** The flags that give the same answer as a button in the page. */
function flagsOf({ read = {}, position }: NoticeChoice): string {
  const { frame: inputFrame, equinox: inputEquinox, epoch: _, ...columns } = position ?? {};
  const { types = {}, nulls = [], ...plain } = read;
  const quoted = (value: unknown): string =>
    /^[\w.,=-]+$/.test(String(value))
      ? String(value)
      : `'${String(value).replaceAll("'", "'\\''")}'`;
  return [
    ...Object.entries({ ...plain, ...columns, inputFrame, inputEquinox }),
    ...Object.entries(types).map(([name, type]) => ['type', `${name}=${type}`] as const),
    ...nulls.map((text) => ['null', text] as const),
  ]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) =>
      typeof value === 'boolean'
        ? flagOf(value ? name : `no-${name}`)
        : `${flagOf(name)} ${quoted(value)}`,
    )
    .join(' ');
}

export function noticeText({ message, choices = [] }: Notice): string {
  const answers = choices.map((choice) => `${choice.label}: ${flagsOf(choice)}`);
  return answers.length > 0 ? `${message} (${answers.join('; ')})` : message;
}

/** What a job noticed, and how many partitions it could skip. */
export function noticesOf({ notices, pruning: { files, skipped } }: Finished<unknown>): Notice[] {
  const message = `Read ${countText(files - skipped)} of ${countText(files)} partitions; the filters rule out the other ${countText(skipped)}.`;
  return [...notices, ...(skipped > 0 && files > 1 ? [{ message }] : [])];
}

/** Notices and progress, on standard error. */
export class Reporter {
  private readonly said = new Set<string>();
  private nextProgressMs = performance.now() + PROGRESS_AFTER_MS;
  private showing = false;

  readonly progress = ({ stage, share }: Progress): void => {
    if (!process.stderr.isTTY || performance.now() < this.nextProgressMs) return;
    this.nextProgressMs = performance.now() + PROGRESS_EVERY_MS;
    this.showing = true;
    process.stderr.write(`${CLEAR_LINE}${stage}: ${Math.floor(100 * share)}%`);
  };

  /** Takes the progress line away. */
  clear(): void {
    if (this.showing) process.stderr.write(CLEAR_LINE);
    this.showing = false;
  }

  notices(notices: readonly Notice[]): void {
    this.clear();
    for (const text of notices.map(noticeText)) {
      if (!this.said.has(text)) process.stderr.write(`notice: ${printable(text)}\n`);
      this.said.add(text);
    }
  }
}
