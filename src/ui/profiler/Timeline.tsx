import { range, ticks } from 'd3-array';
import { OctagonX } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { Button } from '../kit/Button';
import { formatCount, useText } from '../kit/text';
import { useSize } from '../kit/use-size';
import { common } from '../kit/messages';
import { engine } from '../workspace/state/engine';
import { runAndLose, useExperiments } from './experiments';
import { formatMs } from './format';
import { type JobRecord, MAX_TASKS } from './job-log';
import { stageNames } from './stage-names';
import { durationMs, kindOf, tasksOfWorker, totalsOf } from './summary';
import { profilerMessages } from './messages';

const KINDS = ['decoded', 'cached', 'reduce', 'recomputed'] as const;
const REM_PER_TICK = 7;

/** Where a span of time lies along the job. The shortest still get a width that can be seen. */
function placeOf(job: JobRecord, startMs: number, endMs = startMs): { x: string; width: string } {
  const percent = (ms: number): number => (100 * ms) / durationMs(job);
  const width = Math.max(0.4, percent(endMs - startMs));
  return { x: `${Math.min(100 - width, percent(startMs - job.startMs))}%`, width: `${width}%` };
}

function StopButton({ job, worker }: { job: JobRecord; worker: number }): ReactElement {
  const words = useText(profilerMessages);
  const busy = useExperiments(({ running }) => running !== null);
  const { outcome, repeat } = job;
  return (
    <Button
      icon={OctagonX}
      label={words.stop(worker + 1)}
      disabled={worker >= engine.pool.size || (outcome !== undefined && (busy || !repeat))}
      onClick={() =>
        outcome && repeat ? void runAndLose(repeat, worker) : engine.pool.stopWorker(worker)
      }
    />
  );
}

function WorkerLane({ job, worker }: { job: JobRecord; worker: number }): ReactElement {
  const [words, { rows }] = [useText(profilerMessages), useText(common)];
  const nameOf = useText(stageNames);
  const placed = tasksOfWorker(job, worker);
  const losses = job.losses.filter((loss) => loss.worker === worker);
  const label = `${words.worker(worker + 1)}: ${words.taskCount(placed.length)}`;
  return (
    <svg className="profiler-lane" role="img" aria-label={label}>
      {placed.map(({ task, stage, slot }, index) => (
        <rect
          key={index}
          data-task={kindOf(task)}
          data-chunks={task.chunks.length}
          {...placeOf(job, task.startMs, task.endMs)}
          y={`${slot * 50}%`}
          height="50%"
          rx={2}
        >
          <title>
            {[
              nameOf(stage),
              ...(task.chunks.length > 0
                ? [
                    words.chunkList(task.chunks.map((at) => at + 1)),
                    `${formatCount(task.rows)} ${rows}`,
                  ]
                : []),
              formatMs(durationMs(task)),
            ].join(' · ')}
          </title>
        </rect>
      ))}
      {losses.map(({ atMs }) => (
        <svg key={atMs} className="profiler-loss" x={placeOf(job, atMs).x} y="50%">
          <path d="M-7,-7L7,7M-7,7L7,-7" />
        </svg>
      ))}
    </svg>
  );
}

function TimeAxis({ spanMs }: { spanMs: number }): ReactElement {
  const [ref, { width, remPx }] = useSize();
  const marks = ticks(0, spanMs * 0.94, Math.max(2, width / (REM_PER_TICK * remPx)));
  return (
    <div ref={ref} className="profiler-axis" aria-hidden>
      {marks.map((ms) => (
        <span key={ms} style={{ left: `${(100 * ms) / spanMs}%` }}>
          {formatMs(ms)}
        </span>
      ))}
    </div>
  );
}

function useOutcome(job: JobRecord): string {
  const words = useText(profilerMessages);
  const { recomputed } = totalsOf(job);
  const lost = job.losses.at(-1);
  if (lost && job.outcome) return words.lost(lost.worker + 1, recomputed);
  const cut = job.stages.some(({ totals }) => totals.tasks > MAX_TASKS);
  return cut ? words.firstTasks(formatCount(MAX_TASKS)) : words.timelineHint;
}

/** The tasks of a job against time: a lane for each worker, and one for the page's merges. */
export function Timeline({ job }: { job: JobRecord }): ReactElement {
  const words = useText(profilerMessages);
  const outcome = useOutcome(job);
  const merges = job.stages.flatMap((stage) => stage.merges);
  return (
    <>
      <div className="profiler-timeline">
        {range(job.workers).map((worker) => (
          <Fragment key={worker}>
            <span>{words.worker(worker + 1)}</span>
            <StopButton job={job} worker={worker} />
            <WorkerLane job={job} worker={worker} />
          </Fragment>
        ))}
        <span className="profiler-page">{words.page}</span>
        <svg
          className="profiler-lane profiler-merges"
          role="img"
          aria-label={words.partialCount(merges.length)}
        >
          {merges.map(({ startMs, endMs }, index) => (
            <rect key={index} data-task="reduce" {...placeOf(job, startMs, endMs)} height="100%" />
          ))}
        </svg>
        <TimeAxis spanMs={durationMs(job)} />
      </div>
      <ul className="row profiler-legend">
        {KINDS.map((kind) => (
          <li key={kind} data-key={kind}>
            {words.kinds[kind]}
          </li>
        ))}
      </ul>
      <p className="hint" role="status">
        {outcome}
      </p>
    </>
  );
}
