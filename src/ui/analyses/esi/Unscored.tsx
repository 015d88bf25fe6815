import { type ReactElement, useState } from 'react';
import type { z } from 'zod';
import { analysis, type EsiRanking, type UnscoredPlanet } from '../../../engine/analyses/esi';
import { Field } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { SaveMenu } from '../../kit/SaveMenu';
import { type SmallColumn, SmallTable } from '../../kit/SmallTable';
import { formatCount, useText } from '../../kit/text';
import { esiMessages } from './messages';

const MAX_LISTED = 100;

/** So that "kepler 22b" finds Kepler-22 b. */
const plain = (name: string): string => name.toLowerCase().replace(/[\s-]/g, '');

interface UnscoredProps {
  ranking: EsiRanking;
  params: z.input<typeof analysis.params>;
}

/** What the ranking leaves out: a count of rows, and the planets, to search or save. */
export function Unscored({
  ranking: { unscored, droppedRows },
  params,
}: UnscoredProps): ReactElement {
  const words = useText(esiMessages);
  const [sought, setSought] = useState('');
  const found = unscored.filter(({ name }) => plain(name).includes(plain(sought)));
  const listed = found.slice(0, MAX_LISTED);
  const columns: SmallColumn<UnscoredPlanet>[] = [
    { title: words.planet, cell: ({ name }) => name },
    { title: words.lacks, cell: ({ lacks }) => words.lacking[lacks] },
  ];
  const title = words.unscored(formatCount(unscored.length));
  return (
    <>
      {droppedRows > 0 && <p className="hint">{words.dropped(formatCount(droppedRows))}</p>}
      {unscored.length > 0 && (
        <More title={title}>
          <div className="fields">
            <Field label={words.find}>
              {(id) => (
                <input
                  id={id}
                  type="text"
                  autoComplete="off"
                  spellCheck={false}
                  value={sought}
                  onChange={({ target }) => setSought(target.value)}
                />
              )}
            </Field>
            <SaveMenu
              id="unscored"
              label={words.saveUnscored}
              analysis={analysis}
              params={{ ...params, unscored: true }}
            />
          </div>
          {listed.length > 0 && (
            <SmallTable label={title} columns={columns} rows={listed} maxHeightRem={14} />
          )}
          <p className="hint" role="status">
            {found.length === 0 && words.noneFound}
            {found.length > listed.length && words.someFound(MAX_LISTED, formatCount(found.length))}
          </p>
        </More>
      )}
    </>
  );
}
