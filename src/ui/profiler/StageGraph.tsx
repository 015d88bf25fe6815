import type { ReactElement } from 'react';
import { formatCount, useText } from '../kit/text';
import { common } from '../kit/messages';
import { formatBytes, formatMs } from './format';
import type { JobRecord, StageRecord } from './job-log';
import { stageNames } from './stage-names';
import { durationMs, isCompute } from './summary';
import { profilerMessages } from './messages';

interface Phase {
  id: 'read' | 'map' | 'combine' | 'reduce';
  facts: string[];
  /** Done once, on the page, rather than in each worker. */
  merges?: boolean;
}

function usePhases(stage: StageRecord): Phase[] {
  const [words, { rows }] = [useText(profilerMessages), useText(common)];
  const { totals, merges, chunks, skipped } = stage;
  const tasks = words.taskCount(totals.tasks);
  const sent = totals.bytesSent > 0 ? [formatBytes(totals.bytesSent)] : [];
  if (isCompute(stage)) return [{ id: 'reduce', facts: [tasks, ...sent] }];
  const generated = totals.cacheMisses > 0 ? words.generated : words.fromCache;
  const source = totals.bytesRead > 0 ? formatBytes(totals.bytesRead) : generated;
  const left = skipped > 0 ? [words.skippedCount(skipped)] : [];
  const merged = [words.partialCount(totals.tasks), words.onPage];
  return [
    { id: 'read', facts: [words.chunkCount(chunks), ...(totals.tasks ? [source] : []), ...left] },
    { id: 'map', facts: [`${formatCount(totals.rows)} ${rows}`, tasks] },
    { id: 'combine', facts: [words.partialCount(totals.tasks), ...sent] },
    ...(merges.length > 0 ? [{ id: 'reduce' as const, facts: merged, merges: true }] : []),
  ];
}

/** One line of dots for each worker that took part. The lines meet where partials are merged. */
function Flow({ phases, lanes }: { phases: Phase[]; lanes: number }): ReactElement {
  const middle = (index: number, count: number): string => `${((index + 0.5) / count) * 100}%`;
  const nodes = Array.from({ length: lanes }, (_, lane) =>
    phases.map(({ id, merges }, column) => ({
      id,
      x: middle(column, phases.length),
      y: merges ? '50%' : middle(lane, lanes),
    })),
  );
  return (
    <svg className="profiler-flow" aria-hidden>
      {nodes.flatMap((path, lane) =>
        path.map(({ x, y }, at) => {
          const from = path[at - 1] ?? (path.length === 1 ? { x: 0, y: '50%' } : { x, y });
          return <line key={`${lane} ${at}`} x1={from.x} y1={from.y} x2={x} y2={y} />;
        }),
      )}
      {nodes.flat().map(({ id, x, y }, index) => (
        <circle key={index} data-phase={id} cx={x} cy={y} r={`${Math.min(0.4, 1.15 / lanes)}em`} />
      ))}
    </svg>
  );
}

function StageBox({ stage, number }: { stage: StageRecord; number: number }): ReactElement {
  const words = useText(profilerMessages);
  const nameOf = useText(stageNames);
  const phases = usePhases(stage);
  const lanes = new Set(stage.tasks.map(({ worker }) => worker)).size;
  return (
    <li className="profiler-stage" data-testid="profiler-stage">
      <p className="profiler-stage-name">
        <strong>{number}.</strong> {nameOf(stage.name)}{' '}
        <span className="hint">{formatMs(durationMs(stage))}</span>
      </p>
      <Flow phases={phases} lanes={lanes} />
      <dl>
        {phases.map(({ id, facts }) => (
          <div key={id} data-phase={id} title={words.phases[id][1]}>
            <dt>{words.phases[id][0]}</dt>
            {facts.map((fact, index) => (
              <dd key={index}>{fact}</dd>
            ))}
          </div>
        ))}
      </dl>
    </li>
  );
}

/** The stages of a job in their order, each with its read, map, combine and reduce. */
export function StageGraph({ job }: { job: JobRecord }): ReactElement {
  const words = useText(profilerMessages);
  return (
    <>
      <ol className="profiler-stages" aria-label={words.views.stages}>
        {job.stages.map((stage, index) => (
          <StageBox key={stage.id} stage={stage} number={index + 1} />
        ))}
      </ol>
      <p className="hint">{words.stagesHint}</p>
    </>
  );
}
