import type { ComponentProps, ReactElement } from 'react';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { PALETTES, SCALES } from '../../../engine/figure/sky-view';
import { isNumeric, isTime } from '../../../engine/table/field';
import type { Encoding } from '../../../engine/views/shared/encoding';
import { Alert } from '../../kit/Alert';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Checkbox, NumberField, Select } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { useDoc, useHasRows } from '../../workspace/state/doc';
import { encodingMessages } from './messages';

type ScaleChoice = Pick<Encoding, 'palette' | 'scale' | 'colourMin' | 'colourMax'>;

interface ScaleProps {
  value: ScaleChoice;
  onChange(change: Partial<ScaleChoice>): void;
}

/** How numbers become colours: the palette, the scale and its ends. */
export function ColourScaleFields({ value, onChange }: ScaleProps): ReactElement {
  const [words, { automatic }] = [useText(encodingMessages), useText(common)];
  const { colourMin = -Infinity, colourMax = Infinity } = value;
  const palettes = PALETTES.map((name) => ({
    value: name,
    label: name === 'blue-red' ? words.diverging : name,
  }));
  const scales = [
    { value: undefined, label: automatic },
    ...SCALES.map((name) => ({ value: name, label: words.scales[name] })),
  ];
  return (
    <>
      <div className="fields">
        <Select
          label={words.scale}
          value={value.scale}
          choices={scales}
          onChange={(scale) => onChange({ scale })}
        />
        <Select
          label={words.palette}
          value={value.palette}
          choices={palettes}
          onChange={(palette) => onChange({ palette })}
        />
      </div>
      <div className="fields">
        {(['colourMin', 'colourMax'] as const).map((end) => (
          <NumberField
            key={end}
            label={words[end]}
            placeholder={automatic}
            value={value[end]}
            onChange={(limit) => onChange({ [end]: limit })}
            onClear={() => onChange({ [end]: undefined })}
          />
        ))}
      </div>
      {colourMin >= colourMax && <Alert message={words.limitsInOrder} />}
    </>
  );
}

interface EncodingProps {
  value: Encoding;
  onChange(change: Partial<Encoding>): void;
  /** What the view uses where `value` says nothing. Choosing none then turns it off. */
  guessed?: { size?: string; label?: string };
  /** Leave out the colour scale, for a view that shows `ColourScaleFields` elsewhere. */
  withoutScale?: boolean;
}

/** What colours, sizes and names the rows. The colour scale appears once a number colours them. */
export function EncodingFields(props: EncodingProps): ReactElement {
  const { value, onChange, guessed = {}, withoutScale } = props;
  const words = useText(encodingMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const hasRows = useHasRows();
  const type = value.colour === undefined ? undefined : fieldOfValue(value.colour, fields)?.type;
  const isNumber = type !== undefined && (isNumeric(type) || isTime(type));
  const scale = isNumber && !value.colourIsCategory && !withoutScale && (
    <ColourScaleFields value={value} onChange={onChange} />
  );
  if (!hasRows) return <>{scale}</>;
  // Limits that suit one column do not suit the next.
  const colourBy = (colour?: string): void =>
    onChange({ colour, colourIsCategory: undefined, colourMin: undefined, colourMax: undefined });
  const channel = (
    name: 'size' | 'label',
  ): Pick<ComponentProps<typeof ValueSelect>, 'value' | 'onChange' | 'onClear'> => ({
    value: value[name] === undefined ? guessed[name] : (value[name] ?? undefined),
    onChange: (chosen: string) => onChange({ [name]: chosen }),
    onClear: () => onChange({ [name]: null }),
  });
  return (
    <>
      <ValueSelect
        label={words.colourBy}
        value={value.colour}
        accept={(field) => field.type !== 'list'}
        onChange={colourBy}
        onClear={colourBy}
      />
      {isNumber && (
        <Checkbox
          label={words.isCategory}
          value={value.colourIsCategory ?? false}
          onChange={(is) => onChange({ colourIsCategory: is || undefined })}
        />
      )}
      {scale}
      <div className="fields value-fields">
        <ValueSelect label={words.sizeBy} accept={hasNumbers} {...channel('size')} />
        <ValueSelect
          label={words.labelBy}
          accept={(field) => field.type !== 'list'}
          {...channel('label')}
        />
      </div>
    </>
  );
}
