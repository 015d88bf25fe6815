import type { Source } from '../../../engine/bytes';
import {
  addressOf,
  fetchOrigin,
  type Origin,
  type OutsideOrigin,
} from '../../../engine/recipe/origins';
import type { Fetcher } from '../../../engine/recipe/origins/kind';
import { sourceOfBlob } from '../../../workers/browser/store';
import { sourceOfUrl } from '../../../workers/url-file';
import { useReceived } from '../../share/received';
import { track } from './activity';
import { engine } from './engine';

const fetcher: Fetcher<Source> = {
  download(address) {
    const url = URL.canParse(address) ? address : new URL(address, document.baseURI).href;
    return track(url.split('/').findLast(Boolean), ({ signal, onProgress }) =>
      sourceOfUrl(url, engine.store, {
        signal,
        onProgress: (share) => onProgress({ stage: 'download', share }),
      }),
    );
  },
  fromText: (name, text) => sourceOfBlob(name, new Blob([text])),
};

/** Undefined where only the user can hand the table over. Whoever calls this has the user's leave. */
export function fetchSource(origin: OutsideOrigin): Promise<Source | undefined> {
  return fetchOrigin(origin, fetcher);
}

/** Asks before anything is fetched from another host: the request alone tells it of the user. */
export function mayOpen(origin: Origin): Promise<boolean> | boolean {
  const url = addressOf(origin);
  if (url === undefined || new URL(url).origin === location.origin) return true;
  useReceived.getState().asking?.answer(false);
  return new Promise((resolve) => {
    const answer = (agreed: boolean): void => {
      useReceived.setState({ asking: undefined });
      resolve(agreed);
    };
    useReceived.setState({ asking: { url, answer } });
  });
}
