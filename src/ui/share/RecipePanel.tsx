import { type ReactElement, useCallback, useState } from 'react';
import type { InputError } from '../../engine/errors';
import { loadAnalysis } from '../../engine/job/analyses';
import { takesSecondTable } from '../../engine/job/job';
import { untiled } from '../../engine/recipe/arrange';
import { recipeText } from '../../engine/share/recipe-file';
import type { View } from '../../engine/recipe/recipe';
import { Checkbox } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { useText } from '../kit/text';
import { resultName, savedMessages } from './saved/messages';
import { engine } from '../workspace/state/engine';
import { fileNameOf } from '../workspace/state/save';
import { refusalOf } from './refusal';
import { runInputs } from './run-inputs';
import { SaveButton } from './SaveButton';
import { useDoc } from '../workspace/state/doc';
import { subjectFor } from '../workspace/state/other-tables';
import { tableName, useStore } from '../workspace/state/store';
import { useSharedDoc } from './use-gathered';
import { useMade } from './use-made';
import { pageMessages, recipeMessages } from './messages';

const ENDING = '.skysift.json';

interface Entry {
  spec: View;
  isPaired: boolean;
  refusal?: InputError;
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
  const isUnpaired = chosen.some(({ spec, isPaired }) => isPaired && !spec.with);
  // A selection stays when its chart is unticked, so that the other results stay as they are.
  const dropped = entries.filter((entry) => !chosen.includes(entry)).map(({ spec }) => spec.id);
  const saved = {
    ...sheet,
    views: sheet.views.filter(({ id }) => !dropped.includes(id)),
    layout: dropped.reduce(untiled, sheet.layout),
  };
  const text = recipeText(saved);
  const command = [
    `skysift run ${fileNameOf(stem, ENDING)}`,
    ...runInputs(saved, words),
    ...(isUnpaired ? [`--with ${words.otherData}`] : []),
    ...(chosen.length > 1 ? ['-o results'] : []),
  ];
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
        isPaired: takesSecondTable(await loadAnalysis(spec.kind), spec.params),
        refusal: doc.stored
          ? undefined
          : await refusalOf(
              engine,
              doc,
              spec,
              subjectFor(useStore.getState().docs, doc, spec.with),
            ),
      });
      return Promise.all(doc.sheet.views.filter(({ kind }) => kind !== 'rows').map(entryOf));
    }, [doc]),
  );
  return <Outcome state={state}>{(entries) => <Choices entries={entries} />}</Outcome>;
}
