import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Example, JoinReport, SideReport } from '../../../engine/analyses/join/report';
import { formatCount, useText } from '../../kit/text';
import { joinMessages } from './messages';

function Examples(props: { label: string; examples: Example[]; rest: boolean }): ReactElement {
  const texts = props.examples.map(
    ({ key, rows }) => key.join(' / ') + (rows > 1 ? `\u00a0×${formatCount(rows)}` : ''),
  );
  return (
    <p className="hint join-examples">
      {props.label} <span>{[...texts, ...(props.rest ? ['…'] : [])].join(', ')}</span>
    </p>
  );
}

export function Warning({ children }: { children: string }): ReactElement {
  return (
    <div className="message" data-kind="question">
      <TriangleAlert aria-hidden />
      <p>{children}</p>
    </div>
  );
}

const unmatchedOf = ({ rows, matched }: SideReport): number => rows - matched;

/** How the rows of each table fare, with some of the keys that repeat or are missing. */
export function Report({ report, names }: { report: JoinReport; names: string[] }): ReactElement {
  const words = useText(joinMessages);
  const { sides, pairs, manyToMany } = report;
  const counts = {
    rows: sides.map(({ rows }) => rows),
    matched: sides.map(({ matched }) => matched),
    unmatched: sides.map(unmatchedOf),
    ...(sides.some(({ nulls }) => nulls > 0) && { nulls: sides.map(({ nulls }) => nulls) }),
    repeatedKeys: sides.map(({ repeatedKeys }) => repeatedKeys),
  };
  // Most of a large catalog is expected to be missing from a short list, so only that list's keys are shown.
  const listsMissing = (side: number): boolean =>
    sides[side].missing.length > 0 && (pairs === 0 || sides[side].rows <= sides[1 - side].rows);
  return (
    <div className="stack" data-testid="join-report">
      <div className="small-table join-report">
        <table aria-label={words.report}>
          <thead>
            <tr>
              <td />
              {names.map((name, side) => (
                <th key={side} scope="col" data-numeric title={name}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(counts).map(([line, values]) => (
              <tr key={line} data-testid={`join-${line}`}>
                <th scope="row">{words[line as keyof typeof counts]}</th>
                {values.map((value, side) => (
                  <td key={side} data-numeric>
                    {formatCount(value)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {sides.map(({ repeats, repeatedKeys }, side) =>
        repeats.length === 0 ? null : (
          <Examples
            key={side}
            label={words.repeats(names[side])}
            examples={repeats}
            rest={repeatedKeys > repeats.length}
          />
        ),
      )}
      {sides.map((one, side) =>
        listsMissing(side) ? (
          <Examples
            key={side}
            label={words.missing(names[side])}
            examples={one.missing}
            rest={one.missing.reduce((left, { rows }) => left - rows, unmatchedOf(one)) > one.nulls}
          />
        ) : null,
      )}
      {pairs === 0 && <Warning>{words.none}</Warning>}
      {manyToMany > 0 && <Warning>{words.manyToMany(formatCount(manyToMany))}</Warning>}
    </div>
  );
}
