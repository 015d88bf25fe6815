import { useEffect } from 'react';
import type { z } from 'zod';
import { analysis } from '../../../engine/analyses/combine';
import { MAP_FUNCTIONS } from '../../../engine/analyses/map/value';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import { MAP_ID } from '../../../engine/recipe/layout';
import { viewIn } from '../../../engine/recipe/sheet';
import { areasOf } from '../../../engine/table/areas';
import type { MapParams } from '../../../engine/views/map/look';
import { currentDoc } from '../../workspace/state/doc';
import type { Doc } from '../../workspace/state/store';
import { useParams } from '../../workspace/state/use-params';
import { partsOf } from '../stats/aggregates';

export const COMBINE_ID = 'combine';

export type Params = z.input<typeof analysis.params>;

const skyOf = ({ sheet }: Doc): MapParams => viewIn(sheet, MAP_ID)?.params ?? {};

export function secondAsShown(second: Doc): Pick<Params, 'otherValue' | 'otherSmooth'> {
  const { value, smooth } = skyOf(second);
  return { otherValue: value, otherSmooth: smooth };
}

/** Each map as its own sky shows it. */
function asShown(first: Doc, second: Doc): Params {
  const { fields, position } = first.description;
  const { value, smooth, nside, frame = areasOf(fields, position)?.frame ?? 'icrs' } = skyOf(first);
  return { op: 'divide', value, smooth, frame, nside, ...secondAsShown(second) };
}

function hasValue({ description }: Doc, value = 'count'): boolean {
  const column = partsOf(value, MAP_FUNCTIONS)?.value;
  return column === undefined || fieldOfValue(column, description.fields) !== undefined;
}

/** The parameters, which are null until there is a second table and they suit it. */
export function useCombineParams(second?: Doc): [Params | null, (change: Partial<Params>) => void] {
  const [params, setParams] = useParams(COMBINE_ID, analysis, null);
  const isReady =
    second !== undefined && params?.op !== undefined && hasValue(second, params.otherValue);
  useEffect(() => {
    if (!second || !params || isReady) return;
    const usual = asShown(currentDoc(), second);
    const change = params.op === undefined ? usual : { otherValue: undefined };
    setParams(change, { gesture: 'quiet' });
  });
  return [isReady ? params : null, setParams];
}
