import { type ReactElement, useState } from 'react';
import type { Source } from '../../../engine/bytes';
import { messageOf } from '../../../engine/errors';
import { ENCODING_NAMES, type ReadOptions } from '../../../engine/formats/read-options';
import { SCALAR_TYPES } from '../../../engine/table/field';
import { Alert, Working } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { Checkbox, type Choice, NumberField, Select, TextField } from '../../kit/inputs';
import { Notices } from '../../kit/Notices';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import './data.css';
import { type Preview, usePreview } from './use-preview';
import { dataMessages } from './messages';

interface FormProps {
  read: ReadOptions;
  change(options: ReadOptions): void;
}

function TextOptions({
  read,
  change,
  detected,
}: FormProps & { detected: ReadOptions }): ReactElement {
  const [words, { automatic }] = [useText(dataMessages), useText(common)];
  function option<Key extends 'separator' | 'header' | 'encoding' | 'decimal' | 'dateOrder'>(
    key: Key,
    choices: Choice<ReadOptions[Key]>[],
  ): ReactElement {
    const found =
      read[key] === undefined && choices.find(({ value }) => value === detected[key])?.label;
    const first = { value: undefined, label: found ? `${found} (auto)` : automatic };
    return (
      <Select
        label={words[key]}
        value={read[key]}
        choices={[first, ...choices]}
        onChange={(value) => change({ [key]: value })}
      />
    );
  }
  const labelled = <Value extends string>(labels: Record<Value, string>): Choice<Value>[] =>
    Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }));
  return (
    <div className="import-options">
      {option('separator', labelled(words.separators))}
      {option(
        'header',
        [true, false].map((value) => ({ value, label: words.headers[Number(value)] })),
      )}
      <NumberField
        label={words.skipLines}
        integer
        min={0}
        placeholder={automatic}
        value={read.skipLines}
        onChange={(skipLines) => change({ skipLines })}
        onClear={() => change({ skipLines: undefined })}
      />
      {option('encoding', labelled(ENCODING_NAMES))}
      {option('decimal', labelled({ '.': '1.5', ',': '1,5' }))}
      {option('dateOrder', labelled(words.dateOrders))}
      <TextField
        label={words.nulls}
        placeholder={automatic}
        value={read.nulls?.join(', ') ?? ''}
        onChange={(text) => change({ nulls: text.trim() ? text.split(/, ?/) : undefined })}
      />
    </div>
  );
}

function PreviewTable({
  read,
  change,
  preview: { fields, columns },
  typed,
}: FormProps & { preview: Preview; typed: boolean }): ReactElement {
  const words = useText(dataMessages);
  const types = SCALAR_TYPES.map((value) => ({ value, label: value }));
  const rename = (index: number, name: string): void =>
    change({
      names: fields.map((_, at) => (at === index ? name.trim() : (read.names?.[at] ?? ''))),
    });
  return (
    <div
      className="small-table import-preview"
      role="region"
      aria-label={words.preview}
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            {fields.map(({ name, type }, index) => (
              <th key={index} scope="col">
                <TextField
                  bare
                  label={words.nameOf(index + 1)}
                  value={name}
                  onChange={(text) => rename(index, text)}
                />
                {typed && type !== 'list' ? (
                  <Select
                    bare
                    label={words.typeOf(name)}
                    value={type}
                    choices={types}
                    onChange={(to) => change({ types: { ...read.types, [name]: to } })}
                  />
                ) : (
                  type
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns[0]?.map((_, row) => (
            <tr key={row}>
              {columns.map((cells, index) => (
                <td key={index}>{cells[row] ?? <span className="hint">–</span>}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface ImportProps {
  sources: Source[];
  initial: ReadOptions;
  /** Given the options and the column names that they lead to. */
  onApply(read: ReadOptions, names: string[]): Promise<unknown>;
  /** What would be lost with columns of these names. */
  warningFor?(names: string[]): string | undefined;
  onClose(): void;
}

/** Only text and sheets have a layout to detect. Other formats leave just the names to change. */
const isLoose = ({ encoding, header }: ReadOptions): boolean =>
  encoding !== undefined || header !== undefined;

/** Previews the first rows under other read options. */
export function ImportDialog(props: ImportProps): ReactElement {
  const { sources, initial, onApply, warningFor, onClose } = props;
  const words = useText(dataMessages);
  const [read, setRead] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  const { preview, error = refusal, current } = usePreview(sources, read);
  const change = (options: ReadOptions): void =>
    setRead(JSON.parse(JSON.stringify({ ...read, ...options })) as ReadOptions);
  const detected = preview?.layout.detected;
  const loose = !detected || isLoose(detected);
  // Prose is read as lines unasked, until an option speaks of columns.
  const prose = current && read.format === undefined && detected?.format === 'lines';
  const names = preview?.fields.map(({ name }) => name) ?? [];
  const warning = preview && warningFor?.(names);
  const apply = (): Promise<void> =>
    onApply(read, names).then(onClose, (found: unknown) => setRefusal(messageOf(found)));
  return (
    <Dialog wide title={words.importOptions} onClose={onClose}>
      {loose && <TextOptions read={read} change={change} detected={detected ?? {}} />}
      {loose && (
        <Checkbox
          label={words.lines}
          value={prose || read.format === 'lines'}
          onChange={(on) => change(prose ? { header: true } : { format: on ? 'lines' : undefined })}
        />
      )}
      {error && <Alert message={error} />}
      {preview ? (
        <PreviewTable read={read} change={change} preview={preview} typed={loose} />
      ) : (
        !error && <Working />
      )}
      <Notices notices={preview?.notices.map(({ message }) => ({ message })) ?? []} />
      {warning && <Notices notices={[{ message: warning }]} />}
      <div className="row import-buttons">
        <Button onClick={() => setRead({})}>{words.reset}</Button>
        <Button look="primary" disabled={!preview || !current} onClick={() => void apply()}>
          {words.apply}
        </Button>
      </div>
    </Dialog>
  );
}
