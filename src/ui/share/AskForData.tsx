import { FileUp, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  addressOf,
  identityOf,
  isFetchable,
  originName,
  type OutsideOrigin,
} from '../../engine/recipe/origins';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { useReceived } from './received';
import { pickFiles } from '../sources/files';
import { missingFor } from '../workspace/state/held';
import { useSettings } from '../workspace/state/settings';
import { attempt, currentOf, useStore } from '../workspace/state/store';
import { askMessages } from './ask-messages';
import { openOwn, openUnder } from './follow';
import './share.css';

/** Asks for the data of the recipe that is waiting, if one is. */
export default function AskForData(): ReactElement | null {
  const words = useText(askMessages);
  const { waiting } = useReceived();
  const results = useStore((state) => currentOf(state)?.stored);
  const language = useSettings((settings) => settings.language);
  if (!waiting) return null;
  const { origin } = waiting.sheet;
  const [address, name] = [addressOf(origin), originName(origin)];
  const inputs = origin?.kind === 'result' ? missingFor(origin, waiting.held) : undefined;
  const choose = (next?: OutsideOrigin): void => {
    // A file that is picked from here is meant for the recipe, whatever its name.
    useReceived.setState({ waiting: { ...waiting, only: undefined, next } });
    pickFiles();
  };
  const needed = inputs && new Intl.ListFormat(language).format(inputs.map(originName));
  const sentences = inputs
    ? [results && words.resultsOnly, needed ? words.madeFrom(name, needed) : words.canMake(name)]
    : [results ? words.results : waiting.file ? words.recipe(waiting.file) : words.view(name)];
  return (
    <section
      className="message ask-for-data"
      data-kind="question"
      data-testid="ask-for-data"
      aria-label={words.choose}
    >
      <Info aria-hidden />
      <p role="status">{sentences.filter(Boolean).join(' ')}</p>
      <div className="row">
        {inputs?.map((input) => (
          <Button key={identityOf(input)} icon={FileUp} onClick={() => choose(input)}>
            {words.chooseNamed(originName(input))}
          </Button>
        )) ?? (
          <Button icon={FileUp} onClick={() => choose()}>
            {words.choose}
          </Button>
        )}
        {origin && (inputs ? inputs.length === 0 : isFetchable(origin)) && (
          <Button title={name} onClick={() => void attempt(() => openUnder(waiting, openOwn))}>
            {inputs ? words.make : address ? words.fetch(new URL(address).host) : words.sample}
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
