import { Blend, Table2, Unlink } from 'lucide-react';
import type { ReactElement } from 'react';
import { analysis } from '../../../engine/analyses/match';
import { radiiOf } from '../../../engine/analyses/match/params';
import type { MatchSummary } from '../../../engine/analyses/match/summary';
import { type MatchParams, summaryParams } from '../../../engine/views/match/summary';
import { Button } from '../../kit/Button';
import { Empty, Figures, Section } from '../../kit/layout';
import { common } from '../../kit/messages';
import { Outcome } from '../../kit/Outcome';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { openResult, type Saving } from '../../workspace/state/save';
import { tableName } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { CommonEpoch } from '../../workspace/tables/EpochFields';
import { PanelButtons, PanelPicture } from '../shared/panel-view';
import { TableChoice } from '../shared/TableChoice';
import { MatchOptions } from './MatchOptions';
import MatchPicture from './MatchPicture';
import { matchMessages } from './messages';
import { RadiusField } from './RadiusField';
import { SkyPairs } from './SkyPairs';
import { type Match, MATCH_ID, useMatch } from './use-match';

/** How to save or open the rows of a crossmatch, named after its tables and what it keeps. */
function useSaving(): (
  match: Match,
  keep?: MatchParams['keep'],
) => Saving<typeof analysis.params, MatchSummary> {
  const [{ names }, own] = [useText(matchMessages), useDoc(tableName)];
  return ({ params, other, doc }, keep = params.keep) => {
    const [paired, alone] = params.self
      ? [names.neighbours, params.once ? names.distinct : names.isolated]
      : [names.matched, names.unmatched];
    const name = (keep === 'unmatched' ? alone : paired)(own, tableName(doc));
    return { id: MATCH_ID, analysis, params: { ...params, keep }, other, name, large: true };
  };
}

function Found({ match, summary }: { match: Match; summary: MatchSummary }): ReactElement {
  const [words, { openAsTable }, savingOf] = [useText(matchMessages), useText(common), useSaving()];
  const { pairs, rows, matched, otherRows, otherMatched, chance } = summary;
  const { keep = 'matched', self, once } = match.params;
  const unmatched = rows - matched;
  const kept = { matched: pairs, all: pairs + unmatched, unmatched }[keep];
  const share = (part: number, whole: number): string =>
    words.share(formatCount(part), formatCount(whole));
  const figures = [
    { label: words.pairs, value: formatCount(pairs) },
    { label: words.byChance, value: `≈ ${formatCount(Math.min(pairs, chance?.pairs ?? 0))}` },
    {
      label: once ? words.repeats : self ? words.withNeighbour : words.matched,
      value: share(matched, rows),
    },
    ...(self ? [] : [{ label: words.otherMatched, value: share(otherMatched, otherRows) }]),
  ];
  return (
    <>
      {pairs === 0 ? <Empty>{words.none}</Empty> : <Figures figures={figures} />}
      <div className="row">
        {kept > 0 && (
          <Button
            icon={Table2}
            look="primary"
            data-testid="match-open"
            onClick={() => void openResult(savingOf(match))}
          >
            {keep === 'matched' ? openAsTable : words.openRows(formatCount(kept))}
          </Button>
        )}
        {unmatched > 0 && keep !== 'unmatched' && (
          <Button
            icon={Unlink}
            data-testid="match-unmatched"
            onClick={() => void openResult(savingOf(match, 'unmatched'))}
          >
            {(once ? words.openDistinct : words.listUnmatched)(formatCount(unmatched))}
          </Button>
        )}
      </div>
      {pairs > 0 && (
        <>
          <SkyPairs sample={summary.sample} />
          <PanelPicture id={MATCH_ID} as={MatchPicture} />
        </>
      )}
    </>
  );
}

function Settings({ match }: { match: Match }): ReactElement {
  const words = useText(matchMessages);
  const { params, setParams, doc, other } = match;
  const fields = useDoc((own) => own.description.fields);
  const state = useAnalysis(analysis, summaryParams(params), { id: MATCH_ID, other });
  return (
    <>
      <RadiusField
        labels={words.radius}
        fields={fields}
        value={radiiOf(params)[0]}
        onChange={(radius) => setParams({ radius })}
      />
      {other && <CommonEpoch other={doc} />}
      <MatchOptions params={params} onChange={setParams} otherFields={doc.description.fields} />
      <Outcome state={state}>{(summary) => <Found match={match} summary={summary} />}</Outcome>
    </>
  );
}

export default function MatchPanel(): ReactElement {
  const [words, match, savingOf] = [useText(matchMessages), useMatch(), useSaving()];
  return (
    <Section
      title={words.title}
      actions={match && <PanelButtons id={MATCH_ID} title={words.title} saving={savingOf(match)} />}
    >
      <TableChoice
        id={MATCH_ID}
        kind={analysis.kind}
        label={words.with}
        suits={({ description, stored }) => description.position !== null && !stored}
      />
      {match ? <Settings match={match} /> : <Empty icon={Blend}>{words.intro}</Empty>}
    </Section>
  );
}
