import { median } from 'd3-array';
import { undisturbed } from './undisturbed.ts';

export function medianOf(values: readonly number[]): number {
  return median(values) as number;
}

/** "1.23 (1.20–1.31)": the median and the range. */
export function spread(values: readonly number[], digits = 2): string {
  const [middle, low, high] = [medianOf(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  return values.length > 1 ? `${middle} (${low}–${high})` : middle;
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
}

/** Prints a Markdown table, as docs/performance.md has them. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export async function repeat<T>(times: number, work: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await undisturbed(work));
  return results;
}
