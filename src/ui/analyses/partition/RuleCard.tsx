import { type ReactElement, useMemo } from 'react';
import { balanceOf } from '../../../engine/partitioned/balance';
import { formatCount, useText } from '../../kit/text';
import { SkyMap } from '../../views/sky/map/SkyMap';
import { useSettings } from '../../workspace/state/settings';
import { useSky } from '../../workspace/state/sky';
import { loadLegend, shapesOf, type SkyCut } from './shapes';
import { partitionMessages } from './messages';

export type RuleName = keyof typeof partitionMessages.en.rules;

/** More than these would be smaller than a pixel of the thumbnail. */
const MAX_DRAWN = 3000;

function Thumbnail({ cut }: { cut?: SkyCut }): ReactElement {
  const main = useSky((sky) => sky.shown);
  const theme = useSettings((settings) => settings.theme);
  const legend = useMemo(() => loadLegend(theme, ''), [theme]);
  const shapes = useMemo(
    () => (cut && cut.partitions.length <= MAX_DRAWN ? shapesOf(cut) : []),
    [cut],
  );
  return (
    <span className="rule-map" aria-hidden>
      {main && (
        <SkyMap
          compact
          complete
          rows={0}
          map={null}
          backdrop={main.backdrop}
          frame={main.frame}
          view={main.view}
          theme={theme}
          shapes={shapes}
          shapeLegend={legend}
        />
      )}
    </span>
  );
}

interface RuleCardProps {
  rule: RuleName;
  cut?: SkyCut;
  chosen: boolean;
  onChoose(): void;
}

/** One rule, as a choice that shows how well it balances this table. */
export function RuleCard({ rule, cut, chosen, onChoose }: RuleCardProps): ReactElement {
  const words = useText(partitionMessages);
  const balance = cut && balanceOf(cut.partitions, cut.target);
  const lines = [
    [words.files, balance && formatCount(balance.partitions)],
    [words.above, balance && formatCount(balance.aboveTarget)],
    [words.spread, balance && `${Math.round(100 * balance.spread)}%`],
  ];
  return (
    <label className="rule-card" data-testid={`rule-${rule}`}>
      <input type="radio" name="partition-rule" checked={chosen} onChange={onChoose} />
      <strong>{words.rules[rule]}</strong>
      <Thumbnail cut={cut} />
      <span className="rule-imbalance" data-over={balance && balance.aboveTarget > 0}>
        {balance ? `${balance.imbalance.toFixed(balance.imbalance < 10 ? 2 : 0)}×` : '–'}
        <small>{words.largestOver}</small>
      </span>
      {lines.map(([name, value]) => (
        <span key={name} className="rule-line">
          <small>{name}</small> {value ?? '–'}
        </span>
      ))}
    </label>
  );
}
