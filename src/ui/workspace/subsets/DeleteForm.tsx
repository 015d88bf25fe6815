import type { ReactElement } from 'react';
import type { Sheet } from '../../../engine/recipe/sheet';
import { stepText } from '../../../engine/recipe/step-text';
import type { Subset } from '../../../engine/recipe/subsets';
import { Button } from '../../kit/Button';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import { useText } from '../../kit/text';
import { resultName, savedMessages } from '../../share/saved/messages';
import { useDoc } from '../state/doc';
import { useSettings } from '../state/settings';
import { drawsAtRandom } from './edits';
import { subsetMessages } from './messages';

interface DeleteProps {
  subset: Subset;
  uses: Pick<Sheet, 'steps' | 'subsets' | 'views'>;
  onDelete(): void;
}

/** Says what uses a subset, before it is deleted. */
export function DeleteForm({
  subset: { name, expression },
  uses,
  onDelete,
}: DeleteProps): ReactElement {
  const [words, names] = [useText(subsetMessages), useText(savedMessages)];
  const language = useSettings((settings) => settings.language);
  const fields = useDoc((doc) => doc.description.fields);
  const users = [
    ...uses.subsets.map((subset) => subset.name),
    ...uses.steps.map(
      (step) => step.label ?? stepText(step, (value) => isTimeValue(value, fields), language),
    ),
    ...uses.views.map((view) => resultName(view, names)),
  ];
  const kinds = [
    ...uses.subsets.map(() => words.subset),
    ...uses.steps.map(({ kind }) => (kind === 'derive' ? words.column : words.filter)),
    ...uses.views.map(() => words.view),
  ];
  return (
    <div className="stack step-form">
      <p>{words.usedBy(name)}</p>
      <ul className="subset-uses">
        {users.map((user, at) => (
          <li key={at}>
            <span className="hint">{kinds[at]}</span> {user}
          </li>
        ))}
      </ul>
      <p className="hint">{drawsAtRandom(expression) ? words.usesRedrawn : words.usesStay}</p>
      <Button look="primary" autoFocus onClick={onDelete}>
        {words.delete}
      </Button>
    </div>
  );
}
