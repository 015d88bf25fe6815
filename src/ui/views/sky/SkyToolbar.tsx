import { range } from 'd3';
import { CircleDashed, Hand, Lasso, SquareDashed } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { analysis as mapAnalysis } from '../../../engine/analyses/map';
import { AREA_FUNCTIONS, MAP_COUNTS, MAP_FUNCTIONS } from '../../../engine/analyses/map/value';
import type { Aggregate } from '../../../engine/analyses/shared/aggregate';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { pixelAreaDeg2 } from '../../../engine/sky/healpix';
import { isFloat } from '../../../engine/table/field';
import { changedAggregate, partsOf } from '../../analyses/stats/aggregates';
import { SecondArgument } from '../../analyses/stats/Arguments';
import { statisticMessages } from '../../analyses/stats/statistic-messages';
import { ColumnSelect, FrameChoice } from '../../kit/ColumnSelect';
import { Segmented, Select } from '../../kit/inputs';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useDoc } from '../../workspace/state/doc';
import { useSky } from '../../workspace/state/sky';
import { changeFrame } from './camera';
import { DisplayMenu } from './DisplayMenu';
import { MAP_ID } from '../../../engine/recipe/layout';
import { type MainMap } from './use-map';
import { skyMessages } from './messages';

const TOOL_ICONS = { pan: Hand, cone: CircleDashed, box: SquareDashed, lasso: Lasso };
const OFFERED_ORDERS = range(1, 17);

function pixelSizeText(order: number): string {
  const deg = Math.sqrt(pixelAreaDeg2(order));
  const [size, mark] =
    deg >= 0.5 ? [deg, '°'] : deg >= 1 / 60 ? [deg * 60, '′'] : [deg * 3600, '″'];
  return `${Number(size.toPrecision(2))}${mark}`;
}

function ValueChoice({ map: { params, setParams, areas } }: { map: MainMap }): ReactElement {
  const words = useText(skyMessages);
  const labels = { ...words.values, ...useText(statisticMessages).names };
  const { fields, position } = useDoc((doc) => doc.description);
  const own = areas?.value;
  const text = params.value ?? (own === undefined ? 'count' : `mean(${own})`);
  const aggregate = partsOf(text, MAP_FUNCTIONS);
  const numeric = fields.filter(hasNumbers);
  const usual =
    numeric.find(({ name }) => name === own) ??
    numeric.find(
      (field) =>
        isFloat(field.type) && field.name !== position?.lon && field.name !== position?.lat,
    ) ??
    numeric.at(0);
  const functions = areas ? AREA_FUNCTIONS : MAP_FUNCTIONS;
  const names = [...MAP_COUNTS, ...(usual ? functions : [])];
  const change = (to: Partial<Aggregate>): void => {
    const before = aggregate ?? { name: 'mean', value: usual?.name ?? '' };
    setParams({ value: changedAggregate(before, to, fields) });
  };
  const choose = (name: string): void =>
    (MAP_COUNTS as readonly string[]).includes(name)
      ? setParams({ value: name })
      : change({ name });
  return (
    <>
      <Select
        bare
        label={words.value}
        value={aggregate?.name ?? text}
        choices={names.map((value) => ({ value, label: labels[value] }))}
        onChange={choose}
      />
      {aggregate && (
        <ColumnSelect
          bare
          label={words.of}
          accept={hasNumbers}
          value={aggregate.value}
          onChange={(value) => change({ value })}
        />
      )}
      {aggregate && <SecondArgument bare aggregate={aggregate} onChange={change} />}
    </>
  );
}

export function SkyToolbar({ map, children }: { map: MainMap; children: ReactNode }): ReactElement {
  const [words, { automatic }] = [useText(skyMessages), useText(common)];
  const { params, setParams, frame, resolved } = map;
  const tool = useSky((sky) => sky.tool);
  const chosen = params.nside === undefined && resolved.nside;
  const saved = { ...params, frame, nside: params.nside ?? resolved.nside };
  const resolutions = [
    { value: undefined, label: chosen ? words.automaticAt(`nside ${chosen}`) : automatic },
    ...OFFERED_ORDERS.map((order) => ({
      value: 2 ** order,
      label: `nside ${2 ** order} · ${pixelSizeText(order)}`,
    })),
  ];
  const tools = (['pan', 'cone', 'box', 'lasso'] as const).map((value) => ({
    value,
    label: words.tools[value],
    icon: TOOL_ICONS[value],
  }));
  return (
    <div className="sky-toolbar">
      <FrameChoice value={frame} onChange={(to) => changeFrame(params, frame, to)} />
      <ValueChoice map={map} />
      <Select
        bare
        label={words.resolution}
        value={params.nside}
        choices={resolutions}
        onChange={(nside) => setParams({ nside })}
      />
      <div className="sky-toolbar-end">
        <Segmented
          label={words.drag}
          value={tool}
          choices={tools}
          onChange={(next) => useSky.setState({ tool: next })}
        />
        <DisplayMenu />
        {children}
        <SaveMenu id={MAP_ID} label={words.saveMap} analysis={mapAnalysis} params={saved} />
      </div>
    </div>
  );
}
