import { Cpu, FileInput, RotateCw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';
import type { Repeat } from '../../workers/events';
import { Button } from '../kit/Button';
import { Segmented } from '../kit/inputs';
import { Empty, Figures } from '../kit/layout';
import { formatCount, useText } from '../kit/text';
import { useDoc } from '../workspace/state/doc';
import { openOrigin } from '../workspace/state/open';
import { useLook } from '../workspace/state/use-params';
import { runAgain, useExperiments } from './experiments';
import { formatBytes, formatMs } from './format';
import './profiler.css';
import type { JobRecord } from './job-log';
import { JobList } from './JobList';
import { useRecentJobs } from './recent-jobs';
import { SpeedUp } from './SpeedUp';
import { StageGraph } from './StageGraph';
import { durationMs, totalsOf, usualJob } from './summary';
import { Timeline } from './Timeline';
import { profilerMessages } from './messages';

const VIEWS = { stages: StageGraph, timeline: Timeline, speedUp: SpeedUp };
const VIEW_NAMES = ['stages', 'timeline', 'speedUp'] as const;

const profilerView = z.object({
  show: z.enum(VIEW_NAMES).default('stages'),
  /** The kind of job to follow. Jobs themselves do not outlive the page, so a recipe names none. */
  kind: z.string().optional(),
});

function JobFigures({ job }: { job: JobRecord }): ReactElement {
  const words = useText(profilerMessages);
  const totals = totalsOf(job);
  const { cacheHits, cacheMisses } = totals;
  return (
    <Figures
      figures={[
        { label: words.time, value: formatMs(durationMs(job)) },
        { label: words.rows, value: formatCount(totals.rows) },
        { label: words.chunks, value: formatCount(totals.chunks) },
        { label: words.skipped, value: formatCount(totals.skipped) },
        { label: words.tasks, value: formatCount(totals.tasks) },
        { label: words.bytesRead, value: formatBytes(totals.bytesRead) },
        // Workers measure only the arrays in what they send, so 0 means that the size is unknown.
        {
          label: words.bytesSent,
          value: totals.bytesSent > 0 ? formatBytes(totals.bytesSent) : '–',
        },
        {
          label: words.cacheHits,
          value: `${formatCount(cacheHits)} / ${formatCount(cacheHits + cacheMisses)}`,
        },
      ]}
    />
  );
}

function Reruns({ repeat }: { repeat: Repeat }): ReactElement {
  const words = useText(profilerMessages);
  const busy = useExperiments(({ running }) => running !== null);
  return (
    <div className="row profiler-reruns">
      <Button
        icon={RotateCw}
        label={words.again}
        disabled={busy}
        onClick={() => void runAgain(repeat, 'cache')}
      >
        <span>{words.again}</span>
      </Button>
      <Button
        icon={FileInput}
        label={words.afresh}
        disabled={busy}
        onClick={() => void runAgain(repeat, 'file')}
      >
        <span>{words.afresh}</span>
      </Button>
    </div>
  );
}

function OneChunk(): ReactElement {
  const words = useText(profilerMessages);
  return (
    <div className="message">
      <p>{words.oneChunk}</p>
      <Button onClick={() => void openOrigin({ kind: 'sample', id: 'galaxies' })}>
        {words.openSurvey}
      </Button>
    </div>
  );
}

export default function ProfilerPanel(): ReactElement {
  const words = useText(profilerMessages);
  const table = useDoc((doc) => doc.table);
  const jobs = useRecentJobs(table.name);
  const [view, setView] = useLook('hood', profilerView);
  const [picked, setPicked] = useState<{ id: number; newest: number }>();
  const usual = usualJob(jobs, view.kind);
  // A pick holds until its kind of job runs again, so that a rerun shows itself.
  const pick = picked?.newest === usual?.id ? jobs.find(({ id }) => id === picked?.id) : undefined;
  const job = pick ?? usual;
  if (!job) return <Empty icon={Cpu}>{words.noJobs}</Empty>;

  function choose({ id, kind }: JobRecord): void {
    setPicked({ id, newest: usualJob(jobs, kind)?.id ?? id });
    setView({ kind }, { gesture: 'quiet' });
  }
  const View = VIEWS[view.show];
  return (
    <div className="profiler">
      <JobList jobs={jobs} shown={job} onChoose={choose} />
      <div
        className="profiler-job"
        data-testid="profiler-job"
        data-kind={job.kind}
        data-workers={job.workers}
        data-outcome={job.outcome}
      >
        <div className="row profiler-controls">
          <Segmented
            label={words.view}
            value={view.show}
            choices={VIEW_NAMES.map((value) => ({ value, label: words.views[value] }))}
            onChange={(show) => setView({ show }, { gesture: 'quiet' })}
          />
          {job.repeat && <Reruns repeat={job.repeat} />}
        </div>
        {view.show !== 'speedUp' && <JobFigures job={job} />}
        <View job={job} />
        {table.chunks.length === 1 && <OneChunk />}
      </div>
    </div>
  );
}
