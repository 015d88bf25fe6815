import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { definePass } from '../job/pass';
import { countText } from '../notice';
import { type Batch, batchOf } from '../table/batch';
import type { Field } from '../table/field';
import { reduceGroups } from './group/reduce';
import type { Tallies } from './group/tally';
import { findWord } from './words/find';
import { tallyWords } from './words/split';

export interface WordCount {
  /** `word` and `count`, most frequent first. */
  ranking: Batch;
  total: number;
  distinct: number;
}

const WORD: Field = { name: 'word', type: 'text' };
const COUNT: Field = { name: 'count', type: 'int64' };

const wordsPass = definePass<{ column: string }, Tallies>({
  id: 'split and count words',
  reads: ({ column }) => ({ values: [column] }),
  partial: (rows, { column }) => tallyWords(rows.column(column)),
});

function textValue(job: Job, column?: string): string {
  const value = column ?? job.fields.find(({ name }) => name === 'line')?.name;
  if (value !== undefined && job.field(value).type === 'text') return value;
  const texts = job.fields.filter(({ type }) => type === 'text').map(({ name }) => name);
  throw new InputError({
    cause: value ? `"${value}" does not hold text.` : 'This is a table, not a plain text.',
    remedy: `Choose a column of text: ${texts.slice(0, 10).join(', ') || 'this table has none'}.`,
  });
}

function oneWord(ranking: Batch, typed: string): Batch {
  const found = findWord(ranking, typed);
  if (found) {
    return batchOf([
      [WORD, [found.word]],
      [COUNT, [found.count]],
    ]);
  }
  throw new InputError({
    cause: `"${typed}" is not one word.`,
    remedy: 'Give a word with a letter or a digit, and no space.',
  });
}

export const analysis = defineAnalysis({
  kind: 'words',
  summary: 'count the words of a text, or of a column',
  params: z.strictObject({
    column: z.string().optional().describe('the column of text in a table (a plain text)'),
    top: z.int().min(1).optional().describe('keep this many of the most frequent words (all)'),
    word: z.string().optional().describe('give the count of this word only'),
  }),
  readAs: ({ column }) => (column === undefined ? { format: 'lines' } : undefined),
  async run(job, { column, top, word }): Promise<WordCount> {
    const partials = job.scan(wordsPass, { column: textValue(job, column) });
    const { columns, groups, rows } = await reduceGroups(job, partials, {
      top: word === undefined ? top : undefined,
    });
    const [total, distinct] = [rows, groups].map(countText);
    job.notice({ message: `Words: ${total} in all, ${distinct} distinct.` });
    const ranking = { fields: [WORD, COUNT], columns, rows: columns[0].length };
    return { ranking, total: rows, distinct: groups };
  },
  tabulate: ({ ranking }, { word }) => (word === undefined ? ranking : oneWord(ranking, word)),
});
