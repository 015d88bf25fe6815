import { type ReactElement, useCallback, useState } from 'react';
import type { InputError } from '../../engine/errors';
import { loadAnalysis } from '../../engine/job/analyses';
import { recipeText } from '../../engine/share/recipe-file';
import type { AnalysisSpec } from '../../engine/recipe/recipe';
import { Checkbox } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { useText } from '../kit/text';
import { resultName, savedMessages } from './saved/messages';
import { engine } from '../workspace/state/engine';
import { fileNameOf } from '../workspace/state/save';
import { refusalOf } from './refusal';
import { SaveButton } from './SaveButton';
import { useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { useSharedDoc } from './use-gathered';
import { useMade } from './use-made';
import { pageMessages, recipeMessages } from './messages';

const ENDING = '.skysift.json';

interface Entry {
  spec: AnalysisSpec;
  needsOther?: boolean;
  refusal?: InputError;
}

function Choices({ entries }: { entries: Entry[] }): ReactElement {
  const [words, { leftOut }, names] = [
    useText(recipeMessages),
    useText(pageMessages),
    useText(savedMessages),
  ];
  const [sheet, table] = [useDoc((doc) => doc.sheet), useDoc(tableName)];
  const [unticked, setUnticked] = useState<Entry[]>([]);
  const chosen = entries.filter((entry) => !entry.refusal && !unticked.includes(entry));
  const stem = sheet.title ?? table;
  const crossmatch = chosen.some(({ needsOther }) => needsOther);
  const command = [
    `skysift run ${fileNameOf(stem, ENDING)} ${words.data}`,
    ...(crossmatch ? [`--with ${words.otherData}`] : []),
    ...(chosen.length > 1 ? ['-o results'] : []),
  ];
  // A selection stays when its chart is unticked, so that the other results stay as they are.
  const text = recipeText({ ...sheet, views: chosen.map(({ spec }) => spec) });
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
      const entryOf = async (spec: AnalysisSpec): Promise<Entry> => ({
        spec,
        needsOther: (await loadAnalysis(spec.kind)).needsOther,
        refusal: doc.stored ? undefined : await refusalOf(engine, doc, spec),
      });
      return Promise.all(doc.sheet.views.map(entryOf));
    }, [doc]),
  );
  return <Outcome state={state}>{(entries) => <Choices entries={entries} />}</Outcome>;
}
