import { Table2 } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { isNamedProbability } from '../../../../engine/analyses/lookup/map-table';
import type { View } from '../../../../engine/recipe/recipe';
import { type Sheet, viewIn, withView } from '../../../../engine/recipe/sheet';
import type { SkySpec } from '../../../../engine/views/map/look';
import { outlineLook, USUAL_CONTOURS } from '../../../../engine/views/map/outline-data';
import { areasOfDoc } from '../../../analyses/within/maps';
import { Button } from '../../../kit/Button';
import { Checkbox } from '../../../kit/inputs';
import { useText } from '../../../kit/text';
import { editSheet, useDoc } from '../../../workspace/state/doc';
import { docFor, withOther } from '../../../workspace/state/other-tables';
import { attempt, type Doc, tableName, useStore } from '../../../workspace/state/store';
import { subjectOf } from '../../../workspace/state/use-analysis';
import { LevelsField } from './LevelsField';
import { layerMessages } from './messages';

type Layer = NonNullable<View['layers']>[number];

function withLayers(sheet: Sheet, id: string, change: (layers: Layer[]) => Layer[]): Sheet {
  const view = viewIn(sheet, id);
  const layers = change(view?.layers ?? []);
  return view
    ? withView(sheet, { ...view, layers: layers.length > 0 ? layers : undefined })
    : sheet;
}

function addLayer(id: string, doc: Doc): void {
  void editSheet((before) => {
    const { sheet, id: table } = withOther(before, doc);
    return withLayers(sheet, id, (layers) => [...layers, { table }]);
  });
}

/** Puts `next` in the place of a layer, or nothing. */
function replaceLayer(id: string, { table }: Layer, next?: Layer): void {
  const replaced = (layers: Layer[]): Layer[] =>
    layers.flatMap((one) => (one.table === table ? (next ?? []) : one));
  void editSheet((sheet) => withLayers(sheet, id, replaced));
}

/** For a layer that is a map: its levels, and the way to the rows inside its outermost line. */
function OutlineOptions({ id, layer, doc }: { id: string; layer: Layer; doc: Doc }): ReactElement {
  const words = useText(layerMessages);
  const { contours, column } = outlineLook.parse(layer.look);
  const levels =
    contours ?? (doc.description.fields.some(isNamedProbability) ? USUAL_CONTOURS : []);
  const level = levels.length > 0 ? Math.max(...levels) : undefined;
  function setLevels(typed: number[]): void {
    const look = { ...layer.look, contours: typed };
    replaceLayer(id, layer, typed.length > 0 ? { ...layer, look } : { table: layer.table });
  }
  async function keepInside(): Promise<void> {
    const { openRowsIn } = await import('../../../analyses/within/open-rows');
    await openRowsIn(doc, { params: { level, column }, other: subjectOf(doc) });
  }
  return (
    <div className="sky-layer-options">
      {!areasOfDoc(doc)?.isCoverage && <LevelsField value={levels} onChange={setLevels} />}
      <Button icon={Table2} onClick={() => void attempt(keepInside)}>
        {level === undefined ? words.keepInside : words.keepInsideLevel(String(level))}
      </Button>
    </div>
  );
}

/** The other open tables, each of which can be drawn over a sky: as objects, or a map as its outline. */
export function Layers({ view: { id, layers = [] } }: { view: SkySpec }): ReactElement | null {
  const words = useText(layerMessages);
  const own = useDoc((doc) => doc);
  const docs = useStore((state) => state.docs);
  const others = docs.filter((doc) => doc.id !== own.id && doc.description.position && !doc.stored);
  if (others.length === 0) return null;
  return (
    <div role="group" aria-label={words.layers} className="sky-layers">
      <span className="field-label">{words.layers}</span>
      {others.map((doc) => {
        const layer = layers.find(({ table }) => docFor(docs, own, table) === doc);
        const isMap = areasOfDoc(doc) !== undefined;
        return (
          <Fragment key={doc.id}>
            <Checkbox
              label={isMap ? words.outlined(tableName(doc)) : tableName(doc)}
              value={layer !== undefined}
              onChange={() => (layer ? replaceLayer(id, layer) : addLayer(id, doc))}
            />
            {layer && isMap && <OutlineOptions id={id} layer={layer} doc={doc} />}
          </Fragment>
        );
      })}
    </div>
  );
}
