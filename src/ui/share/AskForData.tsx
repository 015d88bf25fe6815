import { FileUp, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { addressOf, isFetchable, originName } from '../../engine/recipe/origins';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { useReceived } from './received';
import { pickFiles } from '../sources/files';
import { openOrigin } from '../workspace/state/open';
import { attempt, currentOf, useStore } from '../workspace/state/store';
import { askMessages } from './ask-messages';
import { openUnder } from './follow';
import './share.css';

/** Asks for the data of the recipe that is waiting, if one is. */
export default function AskForData(): ReactElement | null {
  const words = useText(askMessages);
  const { waiting } = useReceived();
  const results = useStore((state) => currentOf(state)?.stored);
  if (!waiting) return null;
  const { origin } = waiting.sheet;
  const address = addressOf(origin);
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
            : words.view(originName(origin))}
      </p>
      <div className="row">
        <Button icon={FileUp} onClick={choose}>
          {words.choose}
        </Button>
        {isFetchable(origin) && (
          <Button
            title={originName(origin)}
            onClick={() =>
              void attempt(() => openUnder(waiting, (options) => openOrigin(origin, options)))
            }
          >
            {address ? words.fetch(new URL(address).host) : words.sample}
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
