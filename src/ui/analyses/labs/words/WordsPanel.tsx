import { type ReactElement, useMemo } from 'react';
import { analysis, type WordCount } from '../../../../engine/analyses/words';
import { findWord, type FoundWord } from '../../../../engine/analyses/words/find';
import { topWords, wordsLook } from '../../../../engine/views/words/counts';
import { Button } from '../../../kit/Button';
import { ColumnSelect } from '../../../kit/ColumnSelect';
import { TextField } from '../../../kit/inputs';
import { Figures, Section } from '../../../kit/layout';
import { Outcome } from '../../../kit/Outcome';
import { SaveMenu } from '../../../kit/SaveMenu';
import { type SmallColumn, SmallTable } from '../../../kit/SmallTable';
import { formatCount, useText } from '../../../kit/text';
import { useDoc } from '../../../workspace/state/doc';
import { openOrigin } from '../../../workspace/state/open';
import { useAnalysis } from '../../../workspace/state/use-analysis';
import { useLook } from '../../../workspace/state/use-params';
import { ID, isText, useCounting } from './counting';
import { countMessages } from './messages';

const MAX_LISTED = 200;

function Lookup({ counted }: { counted: WordCount }): ReactElement {
  const words = useText(countMessages);
  const [{ word: typed }, setLook] = useLook(ID, wordsLook);
  const found = useMemo(() => findWord(counted.ranking, typed), [counted, typed]);
  const answer = ({ word, count, rank }: FoundWord): string =>
    rank ? words.found(word, formatCount(count), formatCount(rank)) : words.absent(word);
  return (
    <>
      <TextField
        label={words.find}
        value={typed}
        onChange={(word) => setLook({ word })}
        enterKeyHint="search"
      />
      <p role="status">{found ? answer(found) : typed && words.notOne}</p>
    </>
  );
}

function Ranking({ counted }: { counted: WordCount }): ReactElement {
  const words = useText(countMessages);
  const { total, distinct } = counted;
  const columns: SmallColumn<FoundWord>[] = [
    { title: '#', numeric: true, cell: ({ rank }) => rank },
    { title: words.word, cell: ({ word }) => word },
    { title: words.count, numeric: true, cell: ({ count }) => formatCount(count) },
    {
      title: words.share,
      numeric: true,
      cell: ({ count }) => `${((100 * count) / total).toFixed(2)}%`,
    },
  ];
  const figures = [
    { label: words.total, value: formatCount(total) },
    { label: words.distinct, value: formatCount(distinct) },
  ];
  return (
    <>
      <Figures figures={figures} />
      <Lookup counted={counted} />
      <SmallTable
        label={words.ranking}
        columns={columns}
        rows={topWords(counted, MAX_LISTED)}
        maxHeightRem={26}
      />
      {distinct > MAX_LISTED && <p className="hint">{words.shown(MAX_LISTED)}</p>}
    </>
  );
}

export default function WordsPanel(): ReactElement {
  const words = useText(countMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const [params, set] = useCounting();
  const state = useAnalysis(analysis, params && { column: params.column });
  if (!params) {
    return (
      <Section title={words.title}>
        <div className="row">
          <Button onClick={() => void openOrigin({ kind: 'sample', id: 'text' })}>
            {words.trySample}
          </Button>
        </div>
      </Section>
    );
  }
  return (
    <Section title={words.title} actions={<SaveMenu analysis={analysis} params={params} />}>
      {(fields.length > 1 || state.error) && (
        <ColumnSelect
          label={words.column}
          accept={isText}
          value={params.column ?? 'line'}
          onChange={(column) => set({ column })}
        />
      )}
      <Outcome state={state} quiet>
        {(counted) => <Ranking counted={counted} />}
      </Outcome>
    </Section>
  );
}
