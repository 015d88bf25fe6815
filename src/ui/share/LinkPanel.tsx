import { Check, Copy } from 'lucide-react';
import { type ReactElement, useCallback, useRef, useState } from 'react';
import type { Sheet } from '../../engine/recipe/sheet';
import {
  fitLink,
  type FittedLink,
  FITTING_PIXELS,
  LINK_DIGITS,
  MAX_TRIED_ROWS,
} from '../../engine/share/fit-link';
import { linkFragment } from '../../engine/share/link';
import { heldRows } from '../../engine/table/stored';
import { type Results } from '../../engine/share/results';
import { Button } from '../kit/Button';
import { Checkbox, Field } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { formatCount, useText } from '../kit/text';
import { resultName, savedMessages } from './saved/messages';
import type { Doc } from '../workspace/state/store';
import { gatherResults } from './gather';
import { useShared } from './shared';
import { gatheringOf, useMade } from './use-made';
import { linkMessages } from './messages';

interface Link extends FittedLink {
  /** How many results were meant for it. */
  wanted: number;
}

/** Past this, some chat programs cut a link. */
const LONG_CHARS = 4000;

const isLocal = ({ origin }: Sheet): boolean => origin === undefined || origin.kind === 'files';

async function linkOf(sheet: Sheet, results?: Results): Promise<Link> {
  if (results) return { ...(await fitLink(results)), wanted: results.results.length };
  return { fragment: await linkFragment(sheet), results: [], coarser: false, wanted: 0 };
}

async function linkWithMap(doc: Pick<Doc, 'table' | 'sheet'>, signal: AbortSignal): Promise<Link> {
  const main = doc.sheet.views.find(({ kind }) => kind === 'map') ?? {
    id: 'map',
    kind: 'map',
    params: {},
  };
  const from = gatheringOf(doc, signal);
  const linkWithin = async (mostPixels?: number): Promise<Link> =>
    linkOf(doc.sheet, (await gatherResults({ ...from, mostPixels }, [main])).results);
  if (!from.areas) return linkWithin();
  // A link cannot make a stored mean coarser, but areas can be rebinned from the table.
  const first = await linkWithin(MAX_TRIED_ROWS);
  const link = first.results.length > 0 ? first : await linkWithin(FITTING_PIXELS);
  const nside = link.results.at(0)?.spec.params.nside;
  return { ...link, coarser: Number(nside) < Number(from.nside) };
}

function Contents({ link: { results, coarser, wanted } }: { link: Link }): ReactElement {
  const [words, names] = [useText(linkMessages), useText(savedMessages)];
  const { sheet, table } = useShared();
  const { origin } = sheet;
  const lines = [
    words.view,
    ...results.map(({ spec, table: cells }) =>
      spec.kind === 'map'
        ? words.map(Number(spec.params.nside), formatCount(heldRows(cells)), LINK_DIGITS)
        : resultName(spec, names),
    ),
    coarser && words.coarser,
    results.length < wanted && words.tooLarge,
    isLocal(sheet)
      ? words.noRows(table)
      : origin?.kind === 'url'
        ? words.url(origin.url)
        : words.sample,
    ...sheet.others.map((other) => other.origin?.kind === 'url' && words.url(other.origin.url)),
  ];
  return (
    <ul className="share-contents" aria-label={words.holds}>
      {lines.map((line, index) => line && <li key={index}>{line}</li>)}
    </ul>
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
  const { sheet, doc, stored } = useShared();
  const [carry, setCarry] = useState(true);
  const placed = doc?.description.position ? doc.table : undefined;
  const mayCarry = isLocal(sheet) && (stored ?? placed) !== undefined;
  const state = useMade(
    useCallback(
      async (signal) => {
        if (!mayCarry || !carry) return linkOf(sheet);
        return placed ? linkWithMap({ table: placed, sheet }, signal) : linkOf(sheet, stored);
      },
      [sheet, placed, stored, mayCarry, carry],
    ),
  );
  return (
    <>
      {mayCarry && (
        <Checkbox
          label={stored ? words.carryResults : words.carryMap}
          value={carry}
          onChange={setCarry}
        />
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
