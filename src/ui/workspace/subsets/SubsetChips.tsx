import { ChevronDown, Eye, EyeOff, TriangleAlert } from 'lucide-react';
import { type CSSProperties, lazy, memo, type ReactElement, useState } from 'react';
import { analysis as tableAnalysis } from '../../../engine/analyses/table';
import { quoteName } from '../../../engine/expression/quote';
import type { Notice } from '../../../engine/notice';
import type { Subset } from '../../../engine/recipe/subsets';
import { Guard } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { Losses } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { useDoc, useHasRows } from '../state/doc';
import { useAnalysis } from '../state/use-analysis';
import { changeSubsets } from './change-subsets';
import { withSubsetChanged } from './edits';
import { subsetMessages } from './messages';
import './subsets.css';

const SubsetMenu = lazy(() => import('./SubsetMenu'));

function Controls({ subset }: { subset: Subset }): ReactElement {
  const words = useText(subsetMessages);
  const { name, hidden } = subset;
  const scope = { whole: true, where: quoteName(name) };
  const { result: rows, current, error } = useAnalysis(tableAnalysis, {}, { ...scope, lazy: true });
  const [losses, setLosses] = useState<Notice[]>([]);
  const toggle = (): void =>
    void changeSubsets((sheet) => withSubsetChanged(sheet, name, { hidden: !hidden || undefined }));
  const children = (
    <>
      <span className="subset-name">{name}</span>{' '}
      <span
        className="subset-rows"
        data-testid="subset-rows"
        data-rows={current ? rows : undefined}
      >
        {error ? <TriangleAlert aria-hidden /> : rows !== undefined && formatCount(rows)}
      </span>
      <ChevronDown aria-hidden />
    </>
  );
  return (
    <>
      <Button
        className="subset-eye"
        icon={hidden ? EyeOff : Eye}
        label={hidden ? words.show(name) : words.hide(name)}
        onClick={toggle}
      />
      <Popover button={{ look: 'quiet', title: subset.expression.slice(0, 200), children }}>
        {(close) => (
          <div className="subset-menu">
            <Guard>
              <SubsetMenu {...{ subset, scope, error, close }} onLosses={setLosses} />
            </Guard>
          </div>
        )}
      </Popover>
      <Losses losses={losses} onClose={() => setLosses([])} />
    </>
  );
}

const SubsetChip = memo(function SubsetChip({ subset }: { subset: Subset }): ReactElement {
  const storedRows = useDoc(
    ({ sheet, stored }) => stored?.results.subsetRows?.[sheet.subsets.indexOf(subset)],
  );
  return (
    <li
      className="subset"
      data-testid="subset"
      data-hidden={Boolean(subset.hidden)}
      style={{ '--tone': subset.colour } as CSSProperties}
    >
      {useHasRows() ? (
        <Controls subset={subset} />
      ) : (
        <span className="subset-fixed" title={subset.expression.slice(0, 200)}>
          <span className="subset-dot" />
          <span className="subset-name">{subset.name}</span>{' '}
          <span className="subset-rows" data-testid="subset-rows" data-rows={storedRows}>
            {storedRows !== undefined && formatCount(storedRows)}
          </span>
        </span>
      )}
    </li>
  );
});

/** A line of its own for the subsets, so that a selection's chip never moves the views. */
export function SubsetChips(): ReactElement | null {
  const words = useText(subsetMessages);
  const subsets = useDoc((doc) => doc.sheet.subsets);
  if (subsets.length === 0) return null;
  return (
    <ul className="subsets" aria-label={words.subsets}>
      {subsets.map((subset, at) => (
        // By place, so that a chip keeps the focus when it is renamed.
        <SubsetChip key={at} subset={subset} />
      ))}
    </ul>
  );
}
