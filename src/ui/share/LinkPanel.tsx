import { Check, Copy } from 'lucide-react';
import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react';
import {
  addressOf,
  isFetchable,
  isSameOrigin,
  type Origin,
  originName,
  originsBehind,
} from '../../engine/recipe/origins';
import type { Sheet } from '../../engine/recipe/sheet';
import { fitLink, type FittedLink, MAX_LINK_CHARS } from '../../engine/share/fit-link';
import { fileFragment, type LinkedFile, linkFragment } from '../../engine/share/link';
import type { StoredResult } from '../../engine/share/results';
import { holdingRows } from '../../engine/share/single-rows';
import { Button } from '../kit/Button';
import { Checkbox, Field } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { formatCount, useText } from '../kit/text';
import { useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { originsIn, smallFilesIn } from './link-tables';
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
  files: LinkedFile[];
}

/** Past this, some chat programs cut a link. */
const LONG_CHARS = 4000;
const NO_FILES: LinkedFile[] = [];

const isAmong = (files: LinkedFile[], origin: Origin): LinkedFile | undefined =>
  files.find((file) => isSameOrigin(file.origin, origin));

/** Whether the table takes a file that the link's reader may not have. */
function isLocal({ origin }: Sheet, files: LinkedFile[]): boolean {
  return !origin || originsBehind(origin).some((one) => !isFetchable(one) && !isAmong(files, one));
}

async function linkOf(sheet: Sheet, files: LinkedFile[], shared?: Shared): Promise<Link> {
  const tail = (await Promise.all(files.map(fileFragment))).join('');
  const link = shared
    ? await fitLink(shared.results, MAX_LINK_CHARS - tail.length)
    : { fragment: await linkFragment(sheet), results: [], coarser: [] };
  const held = link.results.map(({ spec }) => spec.id);
  return {
    ...link,
    fragment: link.fragment + tail,
    files,
    tooLarge: shared?.results.results.filter(({ spec }) => !held.includes(spec.id)) ?? [],
    withRows: await holdingRows(link.results),
  };
}

function Contents({
  link: { results, coarser, tooLarge, withRows, files },
}: {
  link: Link;
}): ReactElement {
  const [words, names] = [useText(linkMessages), useText(savedMessages)];
  const [sheet, table] = [useDoc((doc) => doc.sheet), useDoc(tableName)];
  function lineOf(origin: Origin): string {
    const [file, address] = [isAmong(files, origin), addressOf(origin)];
    if (file) return words.file(file.name);
    if (origin.kind !== 'files') return address ? words.url(address) : words.sample;
    return words.noFile(isSameOrigin(origin, sheet.origin) ? table : originName(origin));
  }
  const lines = [
    words.view,
    ...results.map((result) =>
      [
        resultName(result.spec, names),
        ...(coarser.includes(result.spec.id) ? [words.coarser] : []),
        ...(withRows.includes(result) ? [words.withRows] : []),
      ].join(', '),
    ),
    ...(sheet.origin ? [] : [words.noFile(table)]),
    ...new Set(originsIn(sheet).map(lineOf)),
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
  const [carryFiles, setCarryFiles] = useState(false);
  const small = useMemo(() => smallFilesIn(sheet), [sheet]);
  const files = carryFiles ? small : NO_FILES;
  const carries = isLocal(sheet, files) && carry;
  const state = useMade(
    useCallback(
      async (signal) => linkOf(sheet, files, carries ? await gather(signal) : undefined),
      [sheet, files, gather, carries],
    ),
  );
  const mayHoldRows = Boolean(state.result?.withRows.length) || withSingleRows !== undefined;
  return (
    <>
      {small.length > 0 && (
        <Checkbox
          label={words.carryFiles(small.map(({ name }) => name).join(', '))}
          value={carryFiles}
          onChange={setCarryFiles}
        />
      )}
      {isLocal(sheet, files) && <Checkbox label={words.carry} value={carry} onChange={setCarry} />}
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
