import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { common } from '../kit/words';
import { editSteps, useDoc } from '../state/doc';
import { attempt } from '../state/store';

/** The recipe's steps, each removable. */
export function FilterBar(): ReactElement {
  const words = useText(common);
  const steps = useDoc((doc) => doc.recipe.steps);
  return (
    <div className="row">
      {steps.map((step, index) => (
        <Button
          key={index}
          icon={X}
          title={words.close}
          onClick={() => void attempt(() => editSteps((all) => all.toSpliced(index, 1)))}
        >
          {step.label ?? step.kind}
        </Button>
      ))}
    </div>
  );
}
