import { Play } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../kit/Button';
import { NumberField } from '../kit/inputs';
import { Plot } from '../kit/Plot';
import { SmallTable } from '../kit/SmallTable';
import { useText } from '../kit/text';
import { common } from '../kit/messages';
import { measureSpeedUp, type Timing, useExperiments } from './experiments';
import { formatMs } from './format';
import type { JobRecord } from './job-log';
import { profilerMessages } from './messages';

const MAX_WORKERS = 16;
const CORES = navigator.hardwareConcurrency || 2;

const speedUpOf = (timings: Timing[], { ms }: Timing): number => timings[0].ms / ms;

function Curve({ timings, upTo }: { timings: Timing[]; upTo: number }): ReactElement {
  const words = useText(profilerMessages);
  const top = Math.max(upTo, ...timings.map((timing) => speedUpOf(timings, timing)));
  return (
    <Plot
      label={words.curve}
      x={{ domain: [1, upTo], label: words.workers, kind: 'count' }}
      y={{ domain: [0, top], label: words.views.speedUp }}
      heightRem={14}
    >
      {({ x, y }) => {
        const points = timings.map((one) => [x(one.workers), y(speedUpOf(timings, one))]);
        return (
          <>
            <path className="mark-rule" d={`M${x(1)},${y(1)}L${x(upTo)},${y(upTo)}`} />
            <text x={x((1 + upTo) / 2)} y={y((1 + upTo) / 2)} dy="-0.7em" textAnchor="end">
              {words.ideal}
            </text>
            <polyline className="profiler-curve" points={points.join(' ')} />
            {points.map(([cx, cy]) => (
              <circle key={cx} className="mark" cx={cx} cy={cy} r="0.35em" />
            ))}
          </>
        );
      }}
    </Plot>
  );
}

/** Reruns a job on 1 to N workers, and plots how much faster it gets. */
export function SpeedUp({ job: { kind, table, repeat } }: { job: JobRecord }): ReactElement {
  const [words, { cancel }] = [useText(profilerMessages), useText(common)];
  const { running, speedUp } = useExperiments();
  const [upTo, setUpTo] = useState(Math.min(8, Math.max(2, CORES)));
  if (!repeat) return <p className="hint">{words.notRepeatable}</p>;
  const measured = speedUp?.kind === kind && speedUp.table === table ? speedUp : null;
  const timings = measured?.timings ?? [];
  return (
    <div className="profiler-speed-up">
      <Curve timings={timings} upTo={measured?.upTo ?? upTo} />
      <div className="stack">
        <div className="fields">
          <NumberField
            label={words.upTo}
            value={upTo}
            integer
            min={2}
            max={MAX_WORKERS}
            onChange={setUpTo}
          />
          <Button
            look={running ? 'plain' : 'primary'}
            icon={running ? undefined : Play}
            onClick={() =>
              running ? running.abort() : void measureSpeedUp({ kind, table, repeat }, upTo)
            }
          >
            {running ? cancel : words.measure}
          </Button>
        </div>
        {timings.length > 0 && (
          <SmallTable
            label={words.timings}
            rows={timings}
            columns={[
              { title: words.workers, numeric: true, cell: ({ workers }) => workers },
              { title: words.time, numeric: true, cell: ({ ms }) => formatMs(ms) },
              {
                title: words.views.speedUp,
                numeric: true,
                cell: (timing) => `${speedUpOf(timings, timing).toFixed(2)}×`,
              },
            ]}
          />
        )}
        <p className="hint">{words.fair(CORES)}</p>
      </div>
    </div>
  );
}
