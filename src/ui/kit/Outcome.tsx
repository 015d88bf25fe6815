import type { ReactElement, ReactNode } from 'react';
import type { AnalysisState } from '../workspace/state/use-analysis';
import { Alert, Working } from './Alert';
import { Button } from './Button';
import { Notices } from './Notices';
import { useText } from './text';
import { common } from './messages';

interface OutcomeProps<Result> {
  state: AnalysisState<Result>;
  /** Leave out the job's notices, where the view says the same in its own way. */
  quiet?: boolean;
  children(result: Result): ReactNode;
}

/** The result of an analysis with its notices, or else why there is none yet. */
export function Outcome<Result>({ state, quiet, children }: OutcomeProps<Result>): ReactElement {
  const words = useText(common);
  if (state.error) return <Alert message={state.error} />;
  if (state.resume) {
    return (
      <p className="row">
        {words.cancelled} <Button onClick={state.resume}>{words.resume}</Button>
      </p>
    );
  }
  if (state.result === undefined) return <Working />;
  return (
    <div className="stack outcome" aria-busy={!state.current}>
      {children(state.result)}
      {!quiet && <Notices notices={state.notices} />}
    </div>
  );
}
