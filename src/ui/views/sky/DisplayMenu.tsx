import { MAP_ID } from '../../../engine/recipe/layout';
import { viewIn, withView } from '../../../engine/recipe/sheet';
import { docFor, withOther } from '../../workspace/state/other-tables';
import { Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import {
  OVERLAYS,
  PALETTES,
  PROJECTIONS,
  SCALES,
  skyViewSchema,
} from '../../../engine/figure/sky-view';
import { ColumnSelect } from '../../kit/ColumnSelect';
import { Checkbox, Select } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { tableName, useStore } from '../../workspace/state/store';
import { useLook } from '../../workspace/state/use-params';
import { editSkyView } from './camera';
import { objectColumns, objectsView } from './objects';
import { skyMessages } from './messages';

function ObjectOptions(): ReactElement {
  const words = useText(skyMessages);
  const [view, setView] = useLook(MAP_ID, objectsView);
  const { colour, size, label } = objectColumns(
    useDoc((doc) => doc.description.fields),
    view,
  );
  const whens = objectsView.shape.objects
    .unwrap()
    .options.map((value) => ({ value, label: words.when[value] }));
  return (
    <More title={words.objects}>
      <div className="fields">
        <Select
          label={words.showObjects}
          value={view.objects}
          choices={whens}
          onChange={(objects) => setView({ objects })}
        />
        <ColumnSelect
          label={words.labelBy}
          value={label?.name}
          onChange={(name) => setView({ label: name })}
          onClear={() => setView({ label: null })}
        />
      </div>
      <div className="fields">
        <ColumnSelect
          label={words.colourBy}
          accept={hasNumbers}
          value={colour?.name}
          onChange={(name) => setView({ colour: name })}
          onClear={() => setView({ colour: undefined })}
        />
        <ColumnSelect
          label={words.sizeBy}
          accept={hasNumbers}
          value={size?.name}
          onChange={(name) => setView({ size: name })}
          onClear={() => setView({ size: null })}
        />
      </div>
    </More>
  );
}

function OverlayTable(): ReactElement | null {
  const [words, { none }] = [useText(skyMessages), useText(common)];
  const own = useDoc((doc) => doc);
  const view = viewIn(own.sheet, MAP_ID);
  const overlay = useStore(({ docs }) => docFor(docs, own, view?.layers?.[0]?.table));
  const others = useStore(
    useShallow(({ docs }) => docs.filter((doc) => doc.id !== own.id && doc.description.position)),
  );
  if (others.length === 0) return null;
  const choices = [
    { value: undefined, label: none },
    ...others.map((doc) => ({ value: doc, label: tableName(doc) })),
  ];
  return (
    <Select
      label={words.secondTable}
      value={overlay}
      choices={choices}
      onChange={(doc) =>
        void editSheet((before) => {
          if (!view) return before;
          if (!doc) return withView(before, { ...view, layers: undefined });
          const { sheet, id } = withOther(before, doc);
          return withView(sheet, { ...view, layers: [{ table: id }] });
        })
      }
    />
  );
}

function DisplayOptions(): ReactElement {
  const [words, { automatic }] = [useText(skyMessages), useText(common)];
  const [view] = useLook(MAP_ID, skyViewSchema);
  const scales = [
    { value: undefined, label: automatic },
    ...SCALES.map((value) => ({ value, label: words.scales[value] })),
  ];
  return (
    <div className="stack display-options">
      <Select
        label={words.projection}
        value={view.projection}
        choices={PROJECTIONS.map((value) => ({ value, label: words.projections[value] }))}
        onChange={(projection) => editSkyView({ projection })}
      />
      <div className="fields">
        <Select
          label={words.scale}
          value={view.scale}
          choices={scales}
          onChange={(scale) => editSkyView({ scale })}
        />
        <Select
          label={words.palette}
          value={view.palette}
          choices={PALETTES.map((value) => ({ value, label: value }))}
          onChange={(palette) => editSkyView({ palette })}
        />
      </div>
      <div className="display-overlays">
        {OVERLAYS.map((name) => (
          <Checkbox
            key={name}
            label={words.overlays[name]}
            value={view.overlays[name]}
            onChange={(on) => editSkyView({ overlays: { ...view.overlays, [name]: on } })}
          />
        ))}
      </div>
      <OverlayTable />
      <ObjectOptions />
    </div>
  );
}

/** How the map looks. Nothing here changes a result. */
export function DisplayMenu(): ReactElement {
  const words = useText(skyMessages);
  return (
    <Popover button={{ icon: Layers, children: words.display, 'data-testid': 'display' }}>
      {() => <DisplayOptions />}
    </Popover>
  );
}
