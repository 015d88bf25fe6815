import { Download, Telescope } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { analysis as funnel } from '../../../engine/analyses/funnel';
import { analysis as tableAnalysis } from '../../../engine/analyses/table';
import { findObservationLog, type ObservationLog } from '../../../engine/recipe/observation-log';
import type { Step } from '../../../engine/recipe/steps';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/inputs';
import { Empty, Section } from '../../kit/layout';
import { Notices } from '../../kit/Notices';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { editSteps, useDoc } from '../../workspace/state/doc';
import { openOrigin } from '../../workspace/state/open';
import { saveResult } from '../../workspace/state/save';
import { attempt } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useLook, useParams } from '../../workspace/state/use-params';
import { cleanLog, logView, PANEL } from './apply';
import { FunnelView } from './FunnelView';
import { logMessages } from './messages';

const USUAL_FRACTION = 0.1;
/** The steps are ordinary ones, known only by their labels in the language they were added in. */
const LABELS = new Set(Object.values(logMessages).flatMap(({ labels }) => Object.values(labels)));

const isSample = ({ kind }: Step): boolean => kind === 'sample';

function Offer({ log }: { log: ObservationLog }): ReactElement {
  const words = useText(logMessages);
  const [busy, setBusy] = useState(false);
  function apply(): void {
    if (busy) return;
    setBusy(true);
    void attempt(() => cleanLog(log, words.labels)).finally(() => setBusy(false));
  }
  return (
    <Empty icon={Telescope}>
      <p>{words.offer}</p>
      <Button look="primary" onClick={apply}>
        {words.run}
      </Button>
    </Empty>
  );
}

function Pipeline(): ReactElement {
  const words = useText(logMessages);
  const steps = useDoc(({ sheet }) => sheet.steps);
  const state = useAnalysis(funnel, useParams('funnel', funnel, {})[0]);
  const [params] = useParams('log', tableAnalysis, {});
  const [{ leftOut }] = useLook(PANEL, logView);
  const saving = { id: 'log', analysis: tableAnalysis, params, large: true };
  function setSampled(on: boolean): void {
    const sample: Step = { kind: 'sample', label: words.labels.sample, fraction: USUAL_FRACTION };
    void attempt(() =>
      editSteps((all) => (on ? [...all, sample] : all.filter((step) => !isSample(step)))),
    );
  }
  return (
    <Section title={words.title} actions={<SaveMenu {...saving} />}>
      <Notices notices={leftOut.map((rule) => ({ message: words.leftOut[rule] }))} />
      <FunnelView kept={state.result?.length === steps.length + 1 ? state.result : undefined} />
      {(state.error || state.resume) && <Outcome state={state}>{() => null}</Outcome>}
      <Checkbox label={words.sample} value={steps.some(isSample)} onChange={setSampled} />
      <div className="row">
        <Button
          icon={Download}
          look="primary"
          onClick={() => void saveResult(saving, { format: 'parquet' })}
        >
          {words.saveParquet}
        </Button>
      </div>
    </Section>
  );
}

export default function LogPanel(): ReactElement {
  const words = useText(logMessages);
  const log = findObservationLog(useDoc((doc) => doc.table.fields));
  const applied = useDoc(({ sheet }) => sheet.steps.some(({ label = '' }) => LABELS.has(label)));
  if (applied) return <Pipeline />;
  if (log) return <Offer log={log} />;
  return (
    <Empty icon={Telescope}>
      <p>{words.notALog}</p>
      <Button onClick={() => void openOrigin({ kind: 'sample', id: 'observations' })}>
        {words.trySample}
      </Button>
    </Empty>
  );
}
