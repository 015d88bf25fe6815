import { range } from 'd3';
import type { ReactElement } from 'react';
import { AREA_FUNCTIONS, MAP_COUNTS, MAP_FUNCTIONS } from '../../../engine/analyses/map/value';
import type { Aggregate } from '../../../engine/analyses/shared/aggregate';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { pixelWidthDeg } from '../../../engine/sky/healpix';
import { isFloat } from '../../../engine/table/field';
import type { MapParams } from '../../../engine/views/map/look';
import { changedAggregate, partsOf } from '../../analyses/stats/aggregates';
import { SecondArgument } from '../../analyses/stats/Arguments';
import { statisticMessages } from '../../analyses/stats/statistic-messages';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { NumberField, Select } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { skyMessages } from './messages';
import { useAreas } from './use-map-frame';

const OFFERED_ORDERS = range(1, 17);

interface FieldProps {
  params: MapParams;
  setParams(change: Partial<MapParams>): void;
  /** Of the map that is shown. */
  order?: number;
  /** Without labels, as in the toolbar. */
  bare?: boolean;
}

function pixelSizeText(order: number): string {
  const deg = pixelWidthDeg(order);
  const [size, mark] =
    deg >= 0.5 ? [deg, '°'] : deg >= 1 / 60 ? [deg * 60, '′'] : [deg * 3600, '″'];
  return `${Number(size.toPrecision(2))}${mark}`;
}

export function ValueChoice({ params, setParams, bare }: FieldProps): ReactElement {
  const words = useText(skyMessages);
  const labels = { ...words.values, ...useText(statisticMessages).names };
  const { fields, position } = useDoc((doc) => doc.description);
  const areas = useAreas();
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
        bare={bare}
        label={words.value}
        value={aggregate?.name ?? text}
        choices={names.map((value) => ({ value, label: labels[value] }))}
        onChange={choose}
      />
      {aggregate && (
        <ColumnSelect
          bare={bare}
          label={words.of}
          accept={hasNumbers}
          value={aggregate.value}
          onChange={(value) => change({ value })}
        />
      )}
      {aggregate && <SecondArgument bare={bare} aggregate={aggregate} onChange={change} />}
    </>
  );
}

export function ResolutionChoice({ params, setParams, order, bare }: FieldProps): ReactElement {
  const [words, { automatic }] = [useText(skyMessages), useText(common)];
  const isChosen = params.nside === undefined && order !== undefined;
  const resolutions = [
    { value: undefined, label: isChosen ? words.automaticAt(`nside ${2 ** order}`) : automatic },
    ...OFFERED_ORDERS.map((one) => ({
      value: 2 ** one,
      label: `nside ${2 ** one} · ${pixelSizeText(one)}`,
    })),
  ];
  return (
    <Select
      bare={bare}
      label={words.resolution}
      value={params.nside}
      choices={resolutions}
      onChange={(nside) => setParams({ nside })}
    />
  );
}

export function SmoothingField({ params, setParams }: FieldProps): ReactElement {
  const [words, { none }] = [useText(skyMessages), useText(common)];
  return (
    <NumberField
      label={words.smoothing}
      placeholder={none}
      value={params.smooth}
      min={0}
      max={180}
      onChange={(fwhmDeg) => setParams({ smooth: fwhmDeg || undefined })}
      onClear={() => setParams({ smooth: undefined })}
    />
  );
}

/** What the pixels of a map show, and how large they are. */
export function MapFields(props: FieldProps): ReactElement {
  return (
    <>
      <ValueChoice {...props} />
      <ResolutionChoice {...props} />
    </>
  );
}
