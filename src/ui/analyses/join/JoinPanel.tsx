import { Link2, Table2 } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { analysis } from '../../../engine/analyses/join';
import { analysis as proposal } from '../../../engine/analyses/join-key';
import { keyValues } from '../../../engine/analyses/join/keys';
import type { JoinReport } from '../../../engine/analyses/join/report';
import { isExplosion } from '../../../engine/analyses/join/write';
import { type Keep, KEEPS } from '../../../engine/analyses/shared/keep';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import type { Subject } from '../../../workers/prepare';
import { Working } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Segmented } from '../../kit/inputs';
import { Empty, Figures, Section } from '../../kit/layout';
import { common } from '../../kit/messages';
import { Notices } from '../../kit/Notices';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { openResult } from '../../workspace/state/save';
import { type Doc, tableName } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { useSecondTable } from '../shared/second-table';
import { TableChoice } from '../shared/TableChoice';
import { Keys, type Side } from './Keys';
import { joinMessages } from './messages';
import { Report, Warning } from './Report';
import './join.css';

const ID = 'join';

const sideOf = (doc: Doc): Side => ({ name: tableName(doc), fields: doc.description.fields });

interface ResultProps {
  report: JoinReport;
  keep: Keep;
  onOpen(): void;
}

function Result({ report: { sides, pairs }, keep, onOpen }: ResultProps): ReactElement {
  const words = useText(joinMessages);
  const { openAsTable } = useText(common);
  const unmatched = sides[0].rows - sides[0].matched;
  const rows = { matched: pairs, all: pairs + unmatched, unmatched }[keep];
  const isRefused = keep !== 'unmatched' && isExplosion(pairs, sides[0].matched, sides[1].rows);
  return (
    <>
      <div className="row spread" data-testid="join-result">
        <Figures figures={[{ label: words.resultRows, value: formatCount(rows) }]} />
        <Button
          icon={Table2}
          look="primary"
          data-testid="join-open"
          disabled={isRefused || rows === 0}
          onClick={onOpen}
        >
          {openAsTable}
        </Button>
      </div>
      {isRefused && <Warning>{words.tooMany}</Warning>}
    </>
  );
}

function Joining({ second, other }: { second: Doc; other: Subject }): ReactElement {
  const words = useText(joinMessages);
  const sides = [sideOf(useDoc((doc) => doc)), sideOf(second)];
  const [params, setParams] = useParams(ID, analysis, {});
  const { on = [], keep = 'matched' } = params;
  const proposing = useAnalysis(proposal, {}, { other, whole: true });
  const proposed =
    proposing.error || proposing.resume ? [] : proposing.current ? proposing.result : undefined;
  // The keys of another second table, say, whose columns this one lacks.
  const isStale = on.some((text) =>
    keyValues(text).some((value, side) => !fieldOfValue(value, sides[side].fields)),
  );
  const isProposed = proposed?.join() === on.join();
  const needsKey = (on.length === 0 || isStale) && !isProposed;
  useEffect(() => {
    if (needsKey && proposed) setParams({ on: proposed }, { gesture: 'quiet' });
  });
  const isReady = !needsKey && on.length > 0;
  const state = useAnalysis(analysis, isReady ? { on } : null, { id: ID, other });
  if (needsKey) return <Working />;
  const saving = { id: ID, analysis, params: { on, keep }, other, large: true };
  const names = sides.map(({ name }) => name);
  return (
    <>
      <Keys sides={sides} on={on} onChange={(to) => setParams({ on: to })}>
        {isProposed && isReady && <span className="hint">{words.proposed}</span>}
        {!isProposed && !!proposed?.length && (
          <Button look="quiet" onClick={() => setParams({ on: proposed })}>
            {words.useProposed(proposed.join(', '))}
          </Button>
        )}
      </Keys>
      {isReady ? (
        <Outcome state={state} quiet>
          {(report) => (
            <>
              <Report report={report} names={names} />
              <Notices notices={state.notices} />
              <div className="field">
                <span className="field-label">{words.keep}</span>
                <Segmented
                  label={words.keep}
                  value={keep}
                  choices={KEEPS.map((value) => ({ value, label: words.keeps[value] }))}
                  onChange={(to) => setParams({ keep: to })}
                />
                <p className="hint">{words.kept[keep](names[0])}</p>
              </div>
              <Result report={report} keep={keep} onOpen={() => void openResult(saving)} />
            </>
          )}
        </Outcome>
      ) : (
        <p className="hint">{words.noProposal}</p>
      )}
    </>
  );
}

export default function JoinPanel(): ReactElement {
  const words = useText(joinMessages);
  const { doc, subject } = useSecondTable(ID);
  const [params] = useParams(ID, analysis, null);
  const saving = { id: ID, analysis, params: params ?? {}, other: subject, large: true };
  return (
    <Section
      title={words.title}
      actions={subject && !!params?.on?.length && <SaveMenu {...saving} />}
    >
      <TableChoice id={ID} kind={analysis.kind} label={words.with} />
      {doc && subject ? (
        <Joining key={doc.id} second={doc} other={subject} />
      ) : (
        <Empty icon={Link2}>{words.intro}</Empty>
      )}
    </Section>
  );
}
