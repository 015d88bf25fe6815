import { docFor } from '../../workspace/state/other-tables';
import { type ReactElement, useMemo } from 'react';
import { analysis as pointsAnalysis } from '../../../engine/analyses/points';
import type { Frame } from '../../../engine/sky/frame-names';
import { formatCount, useText } from '../../kit/text';
import type { Viewport } from './map/props';
import { DocContext, useDoc } from '../../workspace/state/doc';
import { useSkyLayer } from '../../workspace/state/sky';
import { tableName, useStore } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { objectColumns, pointLayer } from './objects';
import { coneInView } from './use-zoom';
import { skyMessages } from './messages';

const LAYER = 'other-table';
const LIMIT = 20_000;
/** Orange stands out from the default palette, also for colour-blind eyes. */
const COLOUR = '#f07f2d';

interface OverlayProps {
  frame: Frame;
  viewport: Viewport;
}

function Overlay({ frame, viewport }: OverlayProps): ReactElement | null {
  const words = useText(skyMessages);
  const [name, fields] = [useDoc(tableName), useDoc((doc) => doc.description.fields)];
  const columns = useMemo(() => objectColumns(fields, { size: null }), [fields]);
  const params = { frame, near: coneInView(viewport), limit: LIMIT, label: columns.label?.name };
  const { result } = useAnalysis(pointsAnalysis, params, { first: true });
  const layer = useMemo(
    () =>
      result && result.count <= LIMIT
        ? { points: [{ ...pointLayer(LAYER, result, columns), colour: COLOUR, name }] }
        : null,
    [result, columns, name],
  );
  useSkyLayer(LAYER, layer);
  return result && !layer ? (
    <p className="sky-note">{words.tooMany(name, formatCount(result.count))}</p>
  ) : null;
}

/** Draws the objects of the other open table with this name from its files over the map. */
export function OtherTable({ id, ...props }: OverlayProps & { id: string }): ReactElement | null {
  const own = useDoc((doc) => doc);
  const other = useStore(({ docs }) => docFor(docs, own, id));
  if (!other) return null;
  return (
    <DocContext value={other}>
      <Overlay key={other.id} {...props} />
    </DocContext>
  );
}
