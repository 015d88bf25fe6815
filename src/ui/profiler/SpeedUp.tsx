import { Play } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Chart, chartScene } from '../../engine/figure/chart';
import { THEME_COLOURS } from '../../engine/figure/palette';
import type { Canvas, Scene } from '../../engine/figure/scene';
import type { ScreenPoint } from '../../engine/sky/projection';
import { Button } from '../kit/Button';
import { NumberField } from '../kit/inputs';
import { SmallTable } from '../kit/SmallTable';
import { useText } from '../kit/text';
import { common } from '../kit/messages';
import { Drawing } from '../views/frame/Drawing';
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
  function draw(canvas: Canvas): Scene {
    const { fontPx } = canvas;
    const { accent, highlight } = THEME_COLOURS[canvas.theme];
    const chart: Chart = {
      x: { domain: [0.9, upTo + 0.1], label: words.workers, kind: 'count' },
      y: { domain: [0, 1.05 * top], label: words.views.speedUp },
      keys: [{ label: words.ideal, colour: highlight, mark: 'dashes' }],
    };
    return chartScene(chart, canvas, ({ x, y }) => {
      const at = (workers: number, speedUp: number): ScreenPoint => [x(workers), y(speedUp)];
      const points = timings.map((one) => at(one.workers, speedUpOf(timings, one)));
      const stroke = { colour: accent, opacity: 1, width: fontPx / 6 };
      const dashes = { ...stroke, colour: highlight, dash: [fontPx / 3, fontPx / 4] };
      const dot = { radius: 0.35 * fontPx, colour: accent };
      return [
        { kind: 'path', lines: [[at(1, 1), at(upTo, upTo)]], stroke: dashes },
        { kind: 'path', lines: [points], stroke },
        { kind: 'dots', dots: points.map(([left, top]) => ({ ...dot, x: left, y: top })) },
      ];
    });
  }
  return <Drawing label={words.curve} height="14rem" draw={draw} />;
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
