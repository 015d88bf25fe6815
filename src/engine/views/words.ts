import { analysis } from '../analyses/words';
import { findWord } from '../analyses/words/find';
import { columnNamed, storedNumbers } from '../table/stored';
import { MAX_RANKED, rankingOf } from './shared/ranking';
import { defineView } from './shared/view-kind';
import { wordsScene } from './words/charts';
import { countsSchema, curveOf, topWords, wordsLook } from './words/counts';
import { wordChartMessages } from './words/messages';

export const view = defineView({
  analysis,
  look: wordsLook,
  data: countsSchema,
  async gather({ params, look }, { source }) {
    const counted = await source.run(analysis, { column: params.column });
    const { rows, columns } = counted.ranking;
    const found = findWord(counted.ranking, look.word);
    return {
      ranking: topWords(counted, MAX_RANKED).map(({ word, count }) => ({
        name: word,
        value: count,
      })),
      curve: curveOf(rows, (row) => Number(columns[1].values[row])),
      found: found?.rank ? { ...found, rank: found.rank } : undefined,
    };
  },
  fromTable(table, { params }) {
    const [ranking, column] = [rankingOf(table, ['word'], 'count'), columnNamed(table, 'count')];
    // The count of one word says nothing of its rank.
    if (!ranking || !column || params.word !== undefined) return undefined;
    const counts = storedNumbers(column);
    return countsSchema.safeParse({ ranking, curve: curveOf(counts.length, (row) => counts[row]) })
      .data;
  },
  scene: (counts, { look }, canvas) => wordsScene(counts, look, canvas),
  title: (_view, language) => wordChartMessages[language].title,
  remarks: ({ curve }, _view, language) =>
    curve.length > 0 ? [wordChartMessages[language].about] : [],
  aspect: () => 1.7,
});
