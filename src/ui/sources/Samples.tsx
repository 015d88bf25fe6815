import {
  BookOpen,
  Earth,
  type LucideIcon,
  Orbit,
  Plane,
  Sparkles,
  Star,
  Telescope,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Sample, SAMPLES } from '../../engine/samples';
import { Select } from '../kit/inputs';
import { formatCount, useText } from '../kit/text';
import { common } from '../kit/messages';
import { attempt } from '../workspace/state/store';
import { landingMessages } from './messages';

const ICONS: Record<Sample['id'], LucideIcon> = {
  stars: Star,
  'deep-sky': Sparkles,
  exoplanets: Earth,
  galaxies: Orbit,
  observations: Telescope,
  flights: Plane,
  text: BookOpen,
};

const LAB_SAMPLES = ['flights', 'text'];
const SURVEY_SIZES = [1e5, 1e6, 1e7, 1e8];

function open({ id, simulated }: Sample, rows: number): void {
  void attempt(async () => {
    const { openOrigin } = await import('../workspace/state/open');
    await openOrigin({ kind: 'sample', id, ...(simulated && { rows }) });
  });
}

function SampleCard({ sample }: { sample: Sample }): ReactElement {
  const [words, { rows: rowsWord }] = [useText(landingMessages), useText(common)];
  const [rows, setRows] = useState(sample.rows);
  const [name, summary] = words.names[sample.id];
  const Icon = ICONS[sample.id];
  const sizes = SURVEY_SIZES.map((value) => ({
    value,
    label: `${formatCount(value)} ${rowsWord}`,
  }));
  return (
    <li className="card">
      <button
        type="button"
        className="card-button"
        data-testid={`sample-${sample.id}`}
        onClick={() => open(sample, rows)}
      >
        <Icon aria-hidden />
        {name}
      </button>
      <p>{summary}</p>
      {sample.id === 'galaxies' && (
        <Select bare label={words.size} value={rows} onChange={setRows} choices={sizes} />
      )}
      <p className="card-source">
        {sample.simulated ? <span className="badge">{words.simulated}</span> : sample.source} ·{' '}
        {sample.licence}
      </p>
    </li>
  );
}

export function Samples(): ReactElement {
  const words = useText(landingMessages);
  const cards = (forLabs: boolean): ReactElement[] =>
    SAMPLES.filter(({ id }) => LAB_SAMPLES.includes(id) === forLabs).map((sample) => (
      <SampleCard key={sample.id} sample={sample} />
    ));
  return (
    <section className="stack">
      <div className="heading">
        <h2>{words.samples}</h2>
        <a className="hint" href="samples/LICENSES.md" target="_blank">
          {words.licences}
        </a>
      </div>
      <ul className="cards">{cards(false)}</ul>
      <details className="more">
        <summary>{words.labSamples}</summary>
        <ul className="cards">{cards(true)}</ul>
      </details>
    </section>
  );
}
