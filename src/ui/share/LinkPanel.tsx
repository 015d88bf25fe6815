import { Check, Copy } from 'lucide-react';
import { type ReactElement, useCallback, useRef, useState } from 'react';
import { addressOf, isFetchable } from '../../engine/recipe/origins';
import type { Sheet } from '../../engine/recipe/sheet';
import { fitLink, type FittedLink } from '../../engine/share/fit-link';
import { linkFragment } from '../../engine/share/link';
import type { StoredResult } from '../../engine/share/results';
import { holdingRows } from '../../engine/share/single-rows';
import { Button } from '../kit/Button';
import { Checkbox, Field } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { formatCount, useText } from '../kit/text';
import { useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { linkMessages } from './messages';
import { resultName, savedMessages } from './saved/messages';
import { SingleRows } from './SingleRows';
import { type Shared, useGather, useSharedDoc } from './use-gathered';
import { useMade } from './use-made';

interface Link extends FittedLink {
  /** The results that were meant for it, and did not fit. */
  tooLarge: StoredResult[];
  /** Those in it that hold single rows. */
  withRows: StoredResult[];
}

/** Past this, some chat programs cut a link. */
const LONG_CHARS = 4000;

const isLocal = ({ origin }: Sheet): boolean => !isFetchable(origin);

async function recipeLink(sheet: Sheet): Promise<Link> {
  return {
    fragment: await linkFragment(sheet),
    results: [],
    coarser: [],
    tooLarge: [],
    withRows: [],
  };
}

async function linkWithViews({ results }: Shared): Promise<Link> {
  const link = await fitLink(results);
  const held = link.results.map(({ spec }) => spec.id);
  const tooLarge = results.results.filter(({ spec }) => !held.includes(spec.id));
  return { ...link, tooLarge, withRows: await holdingRows(link.results) };
}

function Contents({
  link: { results, coarser, tooLarge, withRows },
}: {
  link: Link;
}): ReactElement {
  const [words, names] = [useText(linkMessages), useText(savedMessages)];
  const [sheet, table] = [useDoc((doc) => doc.sheet), useDoc(tableName)];
  const [address, ...others] = [sheet, ...sheet.others].map(({ origin }) => addressOf(origin));
  const lines = [
    words.view,
    ...results.map((result) =>
      [
        resultName(result.spec, names),
        ...(coarser.includes(result.spec.id) ? [words.coarser] : []),
        ...(withRows.includes(result) ? [words.withRows] : []),
      ].join(', '),
    ),
    isLocal(sheet) ? words.noFile(table) : address ? words.url(address) : words.sample,
    ...others.map((other) => other !== undefined && words.url(other)),
  ];
  return (
    <>
      <ul className="share-contents" aria-label={words.holds}>
        {lines.map((line, index) => line && <li key={index}>{line}</li>)}
      </ul>
      {tooLarge.length > 0 && (
        <p className="hint">
          {words.tooLarge(tooLarge.map(({ spec }) => resultName(spec, names)).join('; '))}
        </p>
      )}
    </>
  );
}

function Address({ href }: { href: string }): ReactElement {
  const words = useText(linkMessages);
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(href);
      setCopied(true);
    } catch {
      // A page on plain http has no clipboard, and a browser may refuse it.
      input.current?.select();
      setCopied(false);
    }
  };
  return (
    <>
      <div className="fields">
        <Field bare label={words.name}>
          {(id) => (
            <input
              id={id}
              ref={input}
              readOnly
              value={href}
              data-testid="link"
              onFocus={({ target }) => target.select()}
            />
          )}
        </Field>
        <Button
          look="primary"
          icon={copied ? Check : Copy}
          aria-live="polite"
          onClick={() => void copy()}
        >
          {copied ? words.copied : words.copy}
        </Button>
      </div>
      {copied === false && <p role="status">{words.copyYourself}</p>}
      {href.length > LONG_CHARS && <p className="hint">{words.long(formatCount(href.length))}</p>}
      {/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname) && (
        <p className="hint">{words.thisComputer}</p>
      )}
    </>
  );
}

export function LinkPanel(): ReactElement {
  const words = useText(linkMessages);
  const { sheet } = useSharedDoc();
  const [carry, setCarry] = useState(true);
  const [withSingleRows, setWithSingleRows] = useState<boolean>();
  const gather = useGather(withSingleRows ?? true);
  const carries = isLocal(sheet) && carry;
  const state = useMade(
    useCallback(
      async (signal) => (carries ? linkWithViews(await gather(signal)) : recipeLink(sheet)),
      [sheet, gather, carries],
    ),
  );
  const mayHoldRows = Boolean(state.result?.withRows.length) || withSingleRows !== undefined;
  return (
    <>
      {isLocal(sheet) && <Checkbox label={words.carry} value={carry} onChange={setCarry} />}
      {carries && mayHoldRows && (
        <SingleRows value={withSingleRows ?? true} onChange={setWithSingleRows} />
      )}
      <Outcome state={state}>
        {(link) => (
          <>
            <h3>{words.holds}</h3>
            <Contents link={link} />
            <Address href={`${location.origin}${location.pathname}${link.fragment}`} />
          </>
        )}
      </Outcome>
    </>
  );
}
