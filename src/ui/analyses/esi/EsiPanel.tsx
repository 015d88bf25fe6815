import { Earth } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { z } from 'zod';
import { analysis, type EsiRanking, type Planet } from '../../../engine/analyses/esi';
import { findEsiColumns } from '../../../engine/analyses/esi/columns';
import { findSolutionColumns } from '../../../engine/analyses/esi/solutions';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import type { Field } from '../../../engine/table/field';
import { chosenPlanet, esiLook, MAX_NAMED } from '../../../engine/views/esi/planets';
import { Button } from '../../kit/Button';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { Checkbox, NumberField, Segmented, Select } from '../../kit/inputs';
import { Empty, More, Section } from '../../kit/layout';
import { Notices } from '../../kit/Notices';
import { Outcome } from '../../kit/Outcome';
import { type SmallColumn, SmallTable } from '../../kit/SmallTable';
import { formatCount, formatValue, useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { editLayout, useDoc } from '../../workspace/state/doc';
import { openOrigin } from '../../workspace/state/open';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useLook, useParams } from '../../workspace/state/use-params';
import { PanelButtons, PanelPicture } from '../shared/panel-view';
import './esi.css';
import EsiPicture from './EsiPicture';
import { Unscored } from './Unscored';
import { esiMessages } from './messages';

type Params = z.input<typeof analysis.params>;

const ID = 'esi';
const MAX_LISTED = 200;
const USUAL_MIN = analysis.params.parse({}).min;

function Ranking({ ranking, min }: { ranking: EsiRanking; min: number }): ReactElement {
  const words = useText(esiMessages);
  const { ranked, others } = ranking;
  const [look, setLook] = useLook(ID, esiLook);
  const chosen =
    ranked[
      chosenPlanet(
        ranked.map(({ name }) => name),
        look,
      )
    ];
  const solutionText = ({ solution }: Planet): string =>
    solution?.isDefault ? words.flagged : solution?.month.replace(/-00$/, '') || words.first;
  const columns: SmallColumn<Planet>[] = [
    { title: '#', numeric: true, cell: (_, index) => index + 1 },
    {
      title: words.planet,
      cell: (planet) => (
        <button
          type="button"
          className="esi-name"
          aria-pressed={planet === chosen}
          onClick={() => setLook({ planet: planet.name })}
        >
          {planet.name}
        </button>
      ),
    },
    {
      title: 'ESI',
      numeric: true,
      cell: (planet) => <strong title={String(planet.esi)}>{planet.esi.toFixed(3)}</strong>,
    },
    { title: words.radiusShort, numeric: true, cell: (planet) => formatValue(planet.radius, 3) },
    { title: words.fluxShort, numeric: true, cell: (planet) => formatValue(planet.flux, 3) },
    ...(ranked.at(0)?.solution
      ? [{ title: words.solution, cell: solutionText }]
      : [{ title: words.rows, numeric: true, cell: (planet: Planet) => formatCount(planet.rows) }]),
  ];
  return (
    <>
      <p>
        {words.above(formatCount(ranked.length), formatCount(ranked.length + others.length), min)}
      </p>
      <PanelPicture id={ID} as={EsiPicture} />
      <SmallTable
        label={words.title}
        columns={columns}
        rows={ranked.slice(0, MAX_LISTED)}
        maxHeightRem={19}
      />
      {ranked.length > MAX_LISTED && <p className="hint">{words.shown(MAX_LISTED)}</p>}
      <p className="hint">{words.caveat}</p>
    </>
  );
}

interface OptionProps {
  params: Params;
  set(change: Partial<Params>): void;
}

function RuleChoice({ params, set }: OptionProps): ReactElement {
  const words = useText(esiMessages);
  return (
    <Segmented
      label={words.solutions}
      value={params.solutions ?? 'mean'}
      choices={(['default', 'mean'] as const).map((value) => ({
        value,
        label: words.rules[value],
      }))}
      onChange={(solutions) => set({ solutions })}
    />
  );
}

function Options({ params, set }: OptionProps): ReactElement {
  const [words, { automatic }] = [useText(esiMessages), useText(common)];
  const column = (role: 'name' | 'radius' | 'flux', label: string): ReactElement => (
    <ColumnSelect
      label={label}
      accept={role === 'name' ? undefined : hasNumbers}
      value={params[role]}
      noneLabel={automatic}
      onChange={(name) => set({ [role]: name })}
      onClear={() => set({ [role]: undefined })}
    />
  );
  const [{ named }, setLook] = useLook(ID, esiLook);
  const units = [
    { value: undefined, label: automatic },
    { value: 'earth', label: words.earth },
    { value: 'jupiter', label: words.jupiter },
  ] as const;
  return (
    <>
      <div className="fields">
        {column('name', words.planet)}
        {column('flux', words.fluxShort)}
      </div>
      <div className="fields">
        {column('radius', words.radiusShort)}
        <Select
          label={words.unit}
          value={params.radiusUnit}
          choices={units}
          onChange={(radiusUnit) => set({ radiusUnit })}
        />
      </div>
      <div className="fields">
        <NumberField
          label={words.min}
          value={params.min ?? USUAL_MIN}
          min={0}
          max={1}
          onChange={(min) => set({ min })}
        />
        <NumberField
          label={words.named}
          value={named}
          integer
          min={0}
          max={MAX_NAMED}
          onChange={(to) => setLook({ named: to })}
        />
      </div>
      {params.solutions !== 'default' && (
        <Checkbox
          label={words.filterFirst}
          value={params.filterFirst ?? false}
          onChange={(filterFirst) => set({ filterFirst })}
        />
      )}
    </>
  );
}

function hasColumns(fields: readonly Field[], params: Params): boolean {
  try {
    return Boolean(findEsiColumns(fields, params));
  } catch {
    return false;
  }
}

export default function EsiPanel(): ReactElement {
  const words = useText(esiMessages);
  const fields = useDoc((doc) => doc.description.fields);
  // A table of planets opens here unasked, and the sky draws only for a panel that the recipe names.
  const isUnnamed = useDoc(({ sheet }) => sheet.layout.panel === undefined);
  useEffect(() => {
    if (isUnnamed) editLayout({ panel: ID }, { gesture: 'quiet' });
  }, [isUnnamed]);
  const { flag, date } = findSolutionColumns(fields);
  // Only for a ranking that is new to the recipe: a stored one that names no rule means the mean.
  const opening: Params = flag ? { solutions: 'default' } : {};
  const [stored, store] = useParams(ID, analysis, hasColumns(fields, {}) ? opening : null);
  // Columns that are still being chosen stay out of the recipe, where they would fail.
  const [draft, setDraft] = useState<Params>({});
  const params = stored ?? { ...opening, ...draft };
  const ready = hasColumns(fields, params);
  const state = useAnalysis(analysis, ready ? params : null);
  function set(change: Partial<Params>): void {
    const next = { ...params, ...change };
    if (stored || hasColumns(fields, next)) store(next);
    else setDraft(next);
  }
  const rule = params.solutions ?? 'mean';
  const ruleChoice = <RuleChoice params={params} set={set} />;
  const listsSolutions = Boolean(flag ?? date);
  const options = (
    <>
      {!listsSolutions && ruleChoice}
      <Options params={params} set={set} />
    </>
  );
  if (!ready) {
    return (
      <Section title={words.title}>
        <Empty icon={Earth}>
          <p>{words.needs}</p>
          <Button onClick={() => void openOrigin({ kind: 'sample', id: 'exoplanets' })}>
            {words.trySample}
          </Button>
        </Empty>
        {options}
      </Section>
    );
  }
  return (
    <Section
      title={words.title}
      actions={<PanelButtons id={ID} title={words.title} saving={{ analysis, params }} />}
    >
      {listsSolutions && ruleChoice}
      <p className="hint" role="status">
        {rule === 'mean' ? words.meanRule(listsSolutions) : words.defaultRule(flag, date)}
      </p>
      {rule === 'mean' && params.filterFirst && <Notices notices={[{ message: words.flatters }]} />}
      <Outcome state={state} quiet>
        {(ranking) => (
          <>
            <Ranking ranking={ranking} min={params.min ?? USUAL_MIN} />
            <Unscored ranking={ranking} params={params} />
          </>
        )}
      </Outcome>
      {state.error ? options : <More>{options}</More>}
    </Section>
  );
}
