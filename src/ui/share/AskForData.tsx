import { FileUp, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Origin } from '../../engine/recipe/origins';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { useReceived } from './received';
import { pickFiles } from '../sources/files';
import { openOrigin } from '../workspace/state/open';
import { attempt, currentOf, useStore } from '../workspace/state/store';
import { askMessages } from './ask-messages';
import { isRemote, openUnder } from './follow';
import './share.css';

function nameOf(origin: Origin | undefined): string {
  if (origin?.kind === 'url') return origin.url;
  return origin?.kind === 'sample' ? origin.id : (origin?.name ?? '?');
}

/** Asks for the data of the recipe that is waiting, if one is. */
export default function AskForData(): ReactElement | null {
  const words = useText(askMessages);
  const { waiting } = useReceived();
  const results = useStore((state) => currentOf(state)?.stored);
  if (!waiting) return null;
  const { origin } = waiting.sheet;
  const choose = (): void => {
    // A file that is picked from here is meant for the recipe, whatever its name.
    useReceived.setState({ waiting: { ...waiting, only: undefined } });
    pickFiles();
  };
  return (
    <section
      className="message ask-for-data"
      data-kind="question"
      data-testid="ask-for-data"
      aria-label={words.choose}
    >
      <Info aria-hidden />
      <p role="status">
        {results
          ? words.results
          : waiting.file
            ? words.recipe(waiting.file)
            : words.view(nameOf(origin))}
      </p>
      <div className="row">
        <Button icon={FileUp} onClick={choose}>
          {words.choose}
        </Button>
        {isRemote(origin) && (
          <Button
            title={nameOf(origin)}
            onClick={() =>
              void attempt(() => openUnder(waiting, (options) => openOrigin(origin, options)))
            }
          >
            {origin.kind === 'url' ? words.fetch(new URL(origin.url).host) : words.sample}
          </Button>
        )}
        {!results && (
          <Button look="quiet" onClick={() => useReceived.setState({ waiting: undefined })}>
            {words.forget}
          </Button>
        )}
      </div>
    </section>
  );
}
