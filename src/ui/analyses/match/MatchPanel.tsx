import { Blend, Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { analysis, type MatchSummary } from '../../../engine/analyses/match';
import { Button } from '../../kit/Button';
import { NumberField, Segmented } from '../../kit/inputs';
import { Empty, Figures, Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { formatCount, useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { openResult } from '../../workspace/state/save';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { PanelButtons, PanelPicture } from '../shared/panel-view';
import MatchPicture from './MatchPicture';
import { useSecondTable } from '../shared/second-table';
import { TableChoice } from '../shared/TableChoice';
import { matchMessages } from './messages';

const MATCH_ID = 'match';

function Separations({ summary, onOpen }: { summary: MatchSummary; onOpen(): void }): ReactElement {
  const words = useText(matchMessages);
  const { openAsTable } = useText(common);
  if (summary.pairs === 0) return <Empty>{words.none}</Empty>;
  const figures = [
    { label: words.pairs, value: formatCount(summary.pairs) },
    {
      label: words.matched,
      value: words.share(formatCount(summary.matched), formatCount(summary.rows)),
    },
    {
      label: words.otherMatched,
      value: words.share(formatCount(summary.otherMatched), formatCount(summary.otherRows)),
    },
  ];
  return (
    <>
      <PanelPicture id={MATCH_ID} as={MatchPicture} />
      <Figures figures={figures} />
      <div className="row">
        <Button icon={Table2} look="primary" onClick={onOpen}>
          {openAsTable}
        </Button>
      </div>
    </>
  );
}

export default function MatchPanel(): ReactElement {
  const words = useText(matchMessages);
  const { subject: other } = useSecondTable(MATCH_ID);
  const [params, setParams] = useParams(MATCH_ID, analysis, other ? {} : null);
  const state = useAnalysis(analysis, other ? params : null, { id: MATCH_ID, other });
  const { radius = 1, all = false } = params ?? {};
  const saving = { id: MATCH_ID, analysis, params: params ?? {}, other, large: true };
  const kinds = [
    { value: false, label: words.nearest },
    { value: true, label: words.all },
  ];
  return (
    <Section
      title={words.title}
      actions={other && <PanelButtons id={MATCH_ID} title={words.title} saving={saving} />}
    >
      <TableChoice id={MATCH_ID} kind={analysis.kind} label={words.with} />
      {other ? (
        <>
          <div className="fields">
            <NumberField
              label={words.radius}
              value={Number(radius)}
              min={1e-6}
              max={180 * 3600}
              onChange={(to) => setParams({ radius: to })}
            />
            <Segmented
              label={words.keep}
              value={all}
              choices={kinds}
              onChange={(to) => setParams({ all: to })}
            />
          </div>
          <Outcome state={state}>
            {(summary) => <Separations summary={summary} onOpen={() => void openResult(saving)} />}
          </Outcome>
        </>
      ) : (
        <Empty icon={Blend}>{words.intro}</Empty>
      )}
    </Section>
  );
}
