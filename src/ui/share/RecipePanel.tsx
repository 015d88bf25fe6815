import { type ReactElement, useCallback, useState } from 'react';
import type { InputError } from '../../engine/errors';
import { loadAnalysis } from '../../engine/job/analyses';
import type { Analysis } from '../../engine/job/job';
import { untiled } from '../../engine/recipe/arrange';
import { recipeText } from '../../engine/share/recipe-file';
import { tablesUsedBy, type View } from '../../engine/recipe/recipe';
import { Checkbox } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { useText } from '../kit/text';
import { resultName, savedMessages } from './saved/messages';
import { engine } from '../workspace/state/engine';
import { fileNameOf } from '../workspace/state/save';
import { refusalOf } from './refusal';
import { SaveButton } from './SaveButton';
import { useDoc } from '../workspace/state/doc';
import { docFor } from '../workspace/state/other-tables';
import { type Doc, tableName, useStore } from '../workspace/state/store';
import { useSharedDoc } from './use-gathered';
import { useMade } from './use-made';
import { pageMessages, recipeMessages } from './messages';

const ENDING = '.skysift.json';

interface Entry {
  spec: View;
  needsOther?: Analysis['needsOther'];
  refusal?: InputError;
}

/** An argument for a POSIX shell. */
const quoted = (text: string): string =>
  /^[\w=./:+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The address or the file of another table, where it has just one. */
function inputOf(doc: Doc, id: string): string | undefined {
  const origin = doc.sheet.others.find((other) => other.id === id)?.origin;
  if (origin?.kind === 'url') return origin.url;
  const sources = docFor(useStore.getState().docs, doc, id)?.sources ?? [];
  return origin?.kind === 'files' && sources.length === 1 ? sources[0].name : undefined;
}

function Choices({ entries }: { entries: Entry[] }): ReactElement {
  const [words, { leftOut }, names] = [
    useText(recipeMessages),
    useText(pageMessages),
    useText(savedMessages),
  ];
  const doc = useDoc((whole) => whole);
  const { sheet } = doc;
  const [unticked, setUnticked] = useState<Entry[]>([]);
  const chosen = entries.filter((entry) => !entry.refusal && !unticked.includes(entry));
  const stem = sheet.title ?? tableName(doc);
  const used = new Set(chosen.flatMap(({ spec }) => tablesUsedBy(spec)));
  const others = sheet.others.filter(({ id }) => used.has(id));
  const isUnpaired = chosen.some(({ spec, needsOther }) => needsOther && !spec.with);
  const command = [
    `skysift run ${fileNameOf(stem, ENDING)} ${words.data}`,
    ...others.map(({ id }) => `--with ${quoted(`${id}=${inputOf(doc, id) ?? words.otherData}`)}`),
    ...(isUnpaired ? [`--with ${words.otherData}`] : []),
    ...(chosen.length > 1 ? ['-o results'] : []),
  ];
  // A selection stays when its chart is unticked, so that the other results stay as they are.
  const dropped = entries.filter((entry) => !chosen.includes(entry)).map(({ spec }) => spec.id);
  const text = recipeText({
    ...sheet,
    views: sheet.views.filter(({ id }) => !dropped.includes(id)),
    layout: dropped.reduce(untiled, sheet.layout),
  });
  return (
    <>
      <h3>{words.analyses}</h3>
      <div>
        {entries.map((entry) =>
          entry.refusal ? (
            <p key={entry.spec.id} className="hint">
              {leftOut(resultName(entry.spec, names), entry.refusal.problem.cause)}
            </p>
          ) : (
            <Checkbox
              key={entry.spec.id}
              label={resultName(entry.spec, names)}
              value={chosen.includes(entry)}
              onChange={(on) =>
                setUnticked(on ? unticked.filter((one) => one !== entry) : [...unticked, entry])
              }
            />
          ),
        )}
      </div>
      {chosen.length > 0 ? (
        <pre className="share-command">{command.join(' ')}</pre>
      ) : (
        <p className="hint">{words.none}</p>
      )}
      <div className="row share-actions">
        <div className="row">
          <SaveButton
            look="primary"
            stem={stem}
            ending={ENDING}
            make={() => new Blob([text], { type: 'application/json' })}
          >
            {words.save}
          </SaveButton>
        </div>
      </div>
    </>
  );
}

export function RecipePanel(): ReactElement {
  const doc = useSharedDoc();
  const state = useMade(
    useCallback(() => {
      const entryOf = async (spec: View): Promise<Entry> => ({
        spec,
        needsOther: (await loadAnalysis(spec.kind)).needsOther,
        refusal: doc.stored ? undefined : await refusalOf(engine, doc, spec),
      });
      return Promise.all(doc.sheet.views.filter(({ kind }) => kind !== 'rows').map(entryOf));
    }, [doc]),
  );
  return <Outcome state={state}>{(entries) => <Choices entries={entries} />}</Outcome>;
}
