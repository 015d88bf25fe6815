import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import type { WordCount } from '../../../../engine/analyses/words';
import { BarList } from '../../../kit/BarList';
import { Empty, Section } from '../../../kit/layout';
import { useText } from '../../../kit/text';
import { useSize } from '../../../kit/use-size';
import { useDoc } from '../../../workspace/state/doc';
import { isText, topWords, useCounted, useWord } from './counted';
import { RankPlot } from './RankPlot';
import './words.css';
import { countMessages } from './messages';

/** Below this width the two charts are one above the other. */
const SIDE_BY_SIDE_REM = 40;
const BAR_REM = 1.5;

function Charts({ counted }: { counted: WordCount }): ReactElement {
  const words = useText(countMessages);
  const [ref, { width, height, remPx }] = useSize();
  const { found, choose } = useWord(counted);
  const wide = width >= SIDE_BY_SIDE_REM * remPx;
  const roomRem = Math.min(42, height / remPx - 2.5);
  const top = topWords(counted, wide ? Math.max(5, Math.floor(roomRem / BAR_REM)) : 6);
  const bars = top.map(({ word, count }) => ({
    label: word,
    value: count,
    selected: word === found?.word,
  }));
  return (
    <div ref={ref} className="words-stage" data-wide={wide}>
      <Section title={words.ranking}>
        <BarList
          label={words.ranking}
          bars={bars}
          onToggle={(i) => choose(bars[i].selected ? '' : top[i].word)}
        />
      </Section>
      <Section title={words.curve}>
        <RankPlot
          counted={counted}
          marked={found?.rank ? found : top[0]}
          heightRem={Math.max(9, roomRem - (wide ? 2.5 : 15.5))}
        />
        <p className="hint">{words.zipf}</p>
      </Section>
    </div>
  );
}

export default function WordsStage(): ReactElement {
  const words = useText(countMessages);
  const result = useCounted((state) => state.result);
  const hasText = useDoc((doc) => doc.description.fields.some(isText));
  if (result?.total) return <Charts counted={result} />;
  return <Empty icon={BookOpen}>{hasText ? result && words.noWords : words.noText}</Empty>;
}
