import { type ReactElement, useCallback, useState } from 'react';
import { COVERED } from '../../../engine/spark/coverage';
import { submitLine } from '../../../engine/spark/job';
import { Checkbox, Field } from '../../kit/inputs';
import { Notices } from '../../kit/Notices';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { resultName, savedMessages } from '../saved/messages';
import { SaveButton } from '../SaveButton';
import { useMade } from '../use-made';
import { pageMessages } from '../messages';
import { useDoc } from '../../workspace/state/doc';
import { fileNameOf } from '../../workspace/state/save';
import { type Doc, tableName } from '../../workspace/state/store';
import { type Draft, draftOf, type Entry, jobText } from './draft';
import './spark.css';
import { sparkMessages } from './messages';

const ENDING = '_spark.py';

/** Unlike `TextField`, it reports each key, so that the command line follows the typing. */
function LiveField(props: {
  label: string;
  value: string;
  placeholder: string;
  onChange(text: string): void;
}): ReactElement {
  const { label, onChange, ...input } = props;
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          type="text"
          spellCheck={false}
          autoCapitalize="off"
          onChange={(event) => onChange(event.target.value)}
          {...input}
        />
      )}
    </Field>
  );
}

function Analyses(props: {
  entries: Entry[];
  chosen: Entry[];
  onChange(chosen: Entry[]): void;
}): ReactElement {
  const { entries, chosen, onChange } = props;
  const [words, { leftOut }] = [useText(sparkMessages), useText(pageMessages)];
  const names = useText(savedMessages);
  return (
    <div>
      {entries.map((entry) => {
        const { spec, refusal } = entry;
        const name = resultName(spec, names);
        const why = COVERED.includes(spec.kind) ? refusal?.problem.cause : words.notCovered;
        const isChosen = (one: Entry, on: boolean): boolean =>
          one === entry ? on : chosen.includes(one);
        return why ? (
          <p key={spec.id} className="hint">
            {leftOut(name, why)}
          </p>
        ) : (
          <Checkbox
            key={spec.id}
            label={name}
            value={chosen.includes(entry)}
            onChange={(on) => onChange(entries.filter((one) => isChosen(one, on)))}
          />
        );
      })}
    </div>
  );
}

function Choices({ doc, entries, inputs }: Draft & { doc: Doc }): ReactElement {
  const words = useText(sparkMessages);
  const [chosen, setChosen] = useState(entries.filter(({ refusal }) => !refusal));
  const [fromParquet, setFromParquet] = useState(true);
  const [paths, setPaths] = useState(new Map<string, string>());
  const [master, setMaster] = useState('');
  const stem = doc.sheet.title ?? tableName(doc);
  const needed = inputs.filter(
    ({ id }, at) => at === 0 || chosen.some((entry) => entry.inputs.includes(id)),
  );
  const unreadable = needed.flatMap(({ name, unreadable: why }) =>
    why ? [{ message: (needed.length > 1 ? `${name}: ` : '') + why.problem.cause }] : [],
  );
  const ready = chosen.length > 0 && (unreadable.length === 0 || fromParquet);
  const make = async (): Promise<Blob> => {
    const specs = chosen.map(({ spec }) => spec);
    return new Blob([await jobText(doc, specs)], { type: 'text/x-python' });
  };
  const given = needed.map(({ id, usual }): [string, string] => [
    id,
    paths.get(id)?.trim() || usual,
  ]);
  return (
    <>
      {unreadable.length > 0 && (
        <>
          <Notices notices={unreadable} />
          <Checkbox label={words.readParquet} value={fromParquet} onChange={setFromParquet} />
        </>
      )}
      <h3>{words.analyses}</h3>
      <Analyses entries={entries} chosen={chosen} onChange={setChosen} />
      {chosen.length === 0 && <p className="hint">{words.none}</p>}
      <div className="spark-places">
        {needed.map(({ id, name, usual }) => (
          <LiveField
            key={id}
            label={needed.length > 1 ? words.inputOf(name) : words.input}
            value={paths.get(id) ?? ''}
            placeholder={usual}
            onChange={(path) => setPaths(new Map(paths).set(id, path))}
          />
        ))}
        <LiveField
          label={words.master}
          value={master}
          placeholder="spark://host:7077"
          onChange={setMaster}
        />
      </div>
      {given.length > 0 && (
        <pre className="share-command" data-testid="spark-command">
          {submitLine(fileNameOf(stem, ENDING), given, master.trim())}
        </pre>
      )}
      <p className="hint">{words.then}</p>
      <div className="row share-actions">
        <div className="row">
          <SaveButton look="primary" stem={stem} ending={ENDING} make={make} disabled={!ready}>
            {words.save}
          </SaveButton>
        </div>
      </div>
    </>
  );
}

export default function SparkPanel(): ReactElement {
  const [doc] = useState(useDoc((current) => current));
  const state = useMade(useCallback(() => draftOf(doc), [doc]));
  return <Outcome state={state}>{(draft) => <Choices doc={doc} {...draft} />}</Outcome>;
}
