import { type ReactElement, type ReactNode, useState } from 'react';
import { isNamedProbability } from '../../../engine/analyses/lookup/map-table';
import { analysis } from '../../../engine/analyses/map';
import { OVERLAYS, PROJECTIONS } from '../../../engine/figure/sky-view';
import { withLook, withView } from '../../../engine/recipe/sheet';
import { guessedColumns } from '../../../engine/views/map/columns';
import { OBJECT_MODES, type SkyLook, type SkySpec } from '../../../engine/views/map/look';
import { Checkbox, Select } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { PlaneMask } from '../../workspace/filters/PlaneMask';
import { editSheet, useDoc, useHasRows } from '../../workspace/state/doc';
import { useParams } from '../../workspace/state/use-params';
import { ColourScaleFields, EncodingFields } from '../encoding/EncodingFields';
import { Contours } from './layers/Contours';
import { Layers } from './layers/Layers';
import { SmoothingField } from './MapFields';
import { skyMessages } from './messages';
import { PairsOption } from './PairsOption';
import { useAreas } from './use-map-frame';

/** A colour that is chosen takes over the pixels from the map's value, so that it shows at once. */
function editLook({ id, params }: SkySpec, change: Partial<SkyLook>): void {
  void editSheet((sheet) => {
    const counted = { id, kind: 'map', params: { ...params, value: undefined } };
    return withLook(change.colour === undefined ? sheet : withView(sheet, counted), id, change);
  });
}

/** Options that stay folded until they are asked for, or in use. Clearing one does not fold them again. */
function Fold(props: { title?: string; isUsed: boolean; children: ReactNode }): ReactElement {
  const [open] = useState(props.isUsed);
  return (
    <More title={props.title} open={open}>
      {props.children}
    </More>
  );
}

/** A map shows first how its pixels are treated, and a catalog how its rows are marked. */
export default function DisplayOptions({ view }: { view: SkySpec }): ReactElement {
  const { look } = view;
  const words = useText(skyMessages);
  const [hasRows, areas] = [useHasRows(), useAreas()];
  const fields = useDoc((doc) => doc.description.fields);
  const [params, setParams] = useParams(view.id, analysis, {});
  const setLook = (change: Partial<SkyLook>): void => editLook(view, change);
  const smoothing = hasRows && (
    <>
      <SmoothingField params={params} setParams={setParams} />
      <PlaneMask />
    </>
  );
  const scale = <ColourScaleFields value={look} onChange={setLook} />;
  const guides = (
    <>
      <Select
        label={words.projection}
        value={look.projection}
        choices={PROJECTIONS.map((value) => ({ value, label: words.projections[value] }))}
        onChange={(projection) => setLook({ projection })}
      />
      <div className="display-overlays">
        {OVERLAYS.map((name) => (
          <Checkbox
            key={name}
            label={words.overlays[name]}
            value={look.overlays[name]}
            onChange={(on) => setLook({ overlays: { ...look.overlays, [name]: on } })}
          />
        ))}
      </div>
      {hasRows && <PairsOption view={view} onChange={setLook} />}
    </>
  );
  if (!hasRows || areas) {
    const contours = hasRows && !areas?.isCoverage && <Contours look={look} onChange={setLook} />;
    const isProbability = fields.some(isNamedProbability);
    return (
      <>
        {isProbability && contours}
        {smoothing}
        {scale}
        {guides}
        {hasRows && <Layers view={view} />}
        {!isProbability && contours && <Fold isUsed={!!look.contours?.length}>{contours}</Fold>}
      </>
    );
  }
  const ofScale = [look.colour, look.scale, look.colourMin, look.colourMax];
  return (
    <>
      <EncodingFields
        value={look}
        onChange={setLook}
        guessed={guessedColumns(fields)}
        withoutScale
      />
      {guides}
      <Fold title={words.colourScale} isUsed={ofScale.some((one) => one !== undefined)}>
        {scale}
      </Fold>
      <Fold title={words.smoothingAndMask} isUsed={!!params.smooth}>
        {smoothing}
      </Fold>
      <More title={words.objects}>
        <Select
          label={words.showObjects}
          value={look.objects}
          choices={OBJECT_MODES.map((value) => ({ value, label: words.when[value] }))}
          onChange={(objects) => setLook({ objects })}
        />
      </More>
      <Layers view={view} />
    </>
  );
}
