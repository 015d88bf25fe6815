/** Lines and points from other tables on a plot, such as an isochrone. */
import { X } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import type { Look } from '../../../engine/recipe/layout';
import { originName } from '../../../engine/recipe/origins';
import type { View } from '../../../engine/recipe/recipe';
import { type Sheet, tableIn, viewIn, withView } from '../../../engine/recipe/sheet';
import type { PlotData, PlotView } from '../../../engine/views/scatter/data';
import { type LayerLook, layerLook } from '../../../engine/views/scatter/look';
import { Button } from '../../kit/Button';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Field, Segmented, Select, TextField } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { DocContext, editSheet, useDoc } from '../../workspace/state/doc';
import { openFiles } from '../../workspace/state/open';
import { docFor, withOther } from '../../workspace/state/other-tables';
import { attempt, type Doc, tableName, useStore } from '../../workspace/state/store';
import { OpenFile, WantedTable } from '../../workspace/tables/WantedTable';
import { chartMessages } from '../charts/messages';
import { ConditionField } from './LookOptions';
import { plotMessages } from './messages';
import { AXES } from './pixels';

type Layers = NonNullable<View['layers']>;

/** A view of the recipe holds no more. */
const MAX_LAYERS = 20;

function withLayers(sheet: Sheet, id: string, change: (layers: Layers) => Layers): Sheet {
  const view = viewIn(sheet, id);
  const layers = change(view?.layers ?? []);
  return view
    ? withView(sheet, { ...view, layers: layers.length > 0 ? layers : undefined })
    : sheet;
}

/** Draws an open table on a plot: as a new layer, or in those that waited for the table `wanted`. */
function drawTable(id: string, doc: Doc | undefined, wanted?: string): void {
  if (!doc) return;
  void attempt(() =>
    editSheet((before) => {
      const { sheet, id: table } = withOther(before, doc);
      return withLayers(sheet, id, (layers) =>
        wanted === undefined
          ? [...layers, { table }]
          : layers.map((layer) => (layer.table === wanted ? { ...layer, table } : layer)),
      );
    }),
  );
}

interface LayerProps {
  view: PlotView;
  look: LayerLook;
  /** The colour that it is drawn in. */
  colour?: string;
  onChange(change: Partial<LayerLook>, gesture?: object): void;
}

/** Its lists are of the columns of the table in `DocContext`. */
function LayerFields({ view, look, colour, onChange }: LayerProps): ReactElement {
  const [words, { axes }] = [useText(plotMessages), useText(chartMessages)];
  const [fields, name] = [useDoc((doc) => doc.description.fields), useDoc(tableName)];
  const picking = useRef({});
  return (
    <>
      <div className="fields value-fields">
        {AXES.map((axis) => (
          <ValueSelect
            key={axis}
            label={axes[axis]}
            value={look[axis] ?? (fieldOfValue(view.params[axis], fields) && view.params[axis])}
            accept={hasNumbers}
            onChange={(value) => onChange({ [axis]: value })}
          />
        ))}
      </div>
      <Segmented
        label={words.drawAs}
        value={look.mark}
        choices={(['line', 'points'] as const).map((value) => ({
          value,
          label: words.marks[value],
        }))}
        onChange={(mark) => onChange({ mark })}
      />
      <More>
        {look.mark === 'line' && (
          <ValueSelect
            label={words.lineBy}
            value={look.by}
            accept={({ type }) => type !== 'list'}
            onChange={(by) => onChange({ by })}
            onClear={() => onChange({ by: undefined })}
          />
        )}
        <ConditionField
          label={words.layerWhere}
          value={look.where}
          onChange={(where) => onChange({ where })}
        />
        <div className="fields">
          <TextField
            label={words.layerName}
            value={look.name ?? ''}
            placeholder={name}
            onChange={(text) => onChange({ name: text.trim() || undefined })}
          />
          <Field label={words.layerColour}>
            {(id) => (
              <input
                id={id}
                type="color"
                value={look.colour ?? colour ?? '#808080'}
                onChange={({ target }) => onChange({ colour: target.value }, picking.current)}
                onBlur={() => (picking.current = {})}
              />
            )}
          </Field>
        </div>
      </More>
    </>
  );
}

export function LayerOptions({ view, data }: { view: PlotView; data?: PlotData }): ReactElement {
  const words = useText(plotMessages);
  const { id, layers = [] } = view;
  const [own, docs] = [useDoc((doc) => doc), useStore((state) => state.docs)];
  const others = docs.filter((doc) => doc.id !== own.id && !doc.stored);
  const edit = (change: (now: Layers) => Layers, gesture?: object): void =>
    void editSheet((sheet) => withLayers(sheet, id, change), { gesture });
  return (
    <>
      {layers.map(({ table, look }, at) => {
        const doc = docFor(docs, own, table);
        const name = doc ? tableName(doc) : originName(tableIn(own.sheet, table)?.origin);
        return (
          <div key={at} className="stack plot-layer" role="group" aria-label={name}>
            <div className="heading">
              <h3>{name}</h3>
              <Button
                icon={X}
                label={words.remove(name)}
                onClick={() => edit((now) => now.toSpliced(at, 1))}
              />
            </div>
            {doc && (
              <DocContext value={doc}>
                <LayerFields
                  view={view}
                  look={layerLook.safeParse(look ?? {}).data ?? layerLook.parse({})}
                  colour={data?.layers?.[at]?.colour}
                  onChange={(change, gesture) =>
                    edit(
                      (now) => now.with(at, { table, look: { ...look, ...change } as Look }),
                      gesture,
                    )
                  }
                />
              </DocContext>
            )}
          </div>
        );
      })}
      {layers.length === 0 && <p className="hint">{words.layersHint}</p>}
      {layers.length < MAX_LAYERS && (
        <div className="fields">
          {others.length > 0 && (
            <Select
              bare
              label={words.addTable}
              value={undefined}
              choices={[
                { value: undefined, label: words.addTable },
                ...others.map((doc) => ({ value: doc, label: tableName(doc) })),
              ]}
              onChange={(doc) => drawTable(id, doc)}
            />
          )}
          <OpenFile
            testId="open-layer"
            onFiles={(files) =>
              void openFiles(files, { background: true }).then(([doc]) => drawTable(id, doc))
            }
          />
        </div>
      )}
    </>
  );
}

/** Asks for each table that the recipe draws on this plot, and that is not open. */
export function MissingTables({ view: { id, layers = [] } }: { view: PlotView }): ReactElement[] {
  const [own, docs] = [useDoc((doc) => doc), useStore((state) => state.docs)];
  return own.sheet.others
    .filter(
      (table) => layers.some((layer) => layer.table === table.id) && !docFor(docs, own, table.id),
    )
    .map((table) => (
      <WantedTable
        key={table.id}
        table={table}
        testId="open-layer"
        onOpened={(doc) => drawTable(id, doc, table.id)}
      />
    ));
}
