import { max, rollups, sum } from 'd3';
import type { ReactElement } from 'react';
import { analysis } from '../../../engine/analyses/partition';
import type { WeekPartitioning } from '../../../engine/analyses/partition/by-week';
import { hasOrigin, TIME_SCALES } from '../../../engine/table/clock';
import { type Field, isNumeric, isTime } from '../../../engine/table/field';
import { BarList } from '../../kit/BarList';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { Select } from '../../kit/inputs';
import { Figures, Section } from '../../kit/layout';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import type { Params } from '../partition/save';
import { SaveButtons } from '../partition/SaveButtons';
import { partitionMessages } from '../partition/messages';
import { useDoc } from '../../workspace/state/doc';
import { useWeeks } from './use-weeks';
import { weekMessages } from './messages';

const MAX_LISTED = 40;

const mayBeTime = ({ type }: Field): boolean => isTime(type) || isNumeric(type) || type === 'text';

function Summary({ cut, params }: { cut: WeekPartitioning; params: Params }): ReactElement {
  const words = useText(weekMessages);
  const { partitions } = cut;
  const years = rollups(
    partitions,
    (weeks) => sum(weeks, ({ count }) => count),
    ({ year }) => year,
  );
  return (
    <>
      <Figures
        figures={[
          { label: words.years, value: formatCount(years.length) },
          { label: words.weeks, value: formatCount(partitions.length) },
          { label: words.busiest, value: formatCount(max(partitions, ({ count }) => count) ?? 0) },
        ]}
      />
      <p className="hint">{words.about}</p>
      <SaveButtons params={params} files={partitions.length + years.length} />
      {years.length <= MAX_LISTED && (
        <BarList
          label={words.byYear}
          bars={years.map(([year, value]) => ({ label: String(year), value }))}
        />
      )}
    </>
  );
}

export default function WeeksPanel(): ReactElement {
  const [words, { saveCounts }] = [useText(weekMessages), useText(partitionMessages)];
  const { params, set, state } = useWeeks();
  const field = useDoc(({ description }) =>
    description.fields.find(({ name }) => name === params?.time),
  );
  const originMjd = field && hasOrigin(field) ? field.time?.originMjd : undefined;
  const scales = [
    ...(originMjd === undefined ? [] : [{ value: undefined, label: words.declared }]),
    ...TIME_SCALES.map((value) => ({ value, label: words.scales[value] })),
  ];
  const cut = state.error ? undefined : state.result;
  const system = cut?.clock && cut.clock.system !== 'UTC' ? field?.time?.system : undefined;
  const understood = [
    originMjd !== undefined && !params?.scale && words.origin(originMjd),
    system && system !== 'UTC' && words.converted(system),
  ].filter(Boolean);
  return (
    <Section
      title={words.title}
      actions={params && <SaveMenu analysis={analysis} params={params} label={saveCounts} />}
    >
      <div className="fields">
        <ColumnSelect
          label={words.time}
          accept={mayBeTime}
          value={params?.time}
          onChange={(time) => set({ time, scale: undefined })}
        />
        {field && isNumeric(field.type) && (
          <Select
            label={words.scale}
            value={params?.scale ?? (originMjd === undefined ? cut?.scale : undefined)}
            choices={scales}
            onChange={(scale) => set({ scale })}
          />
        )}
      </div>
      {understood.length > 0 && <p className="hint">{understood.join(' ')}</p>}
      {params && cut && cut.partitions.length > 0 && <Summary cut={cut} params={params} />}
    </Section>
  );
}
