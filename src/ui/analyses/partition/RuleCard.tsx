import { type ReactElement, useCallback } from 'react';
import type { Canvas } from '../../../engine/figure/scene';
import { balanceOf } from '../../../engine/partitioned/balance';
import { areasOf, type SkyCut, tilingOf } from '../../../engine/views/partition/areas';
import { tilingScene, USUAL_SKY } from '../../../engine/views/shared/small-sky';
import { formatCount, useText } from '../../kit/text';
import { Drawing } from '../../views/frame/Drawing';
import { partitionMessages } from './messages';

export type RuleName = keyof typeof partitionMessages.en.rules;

/** More than these would be smaller than a pixel of the thumbnail. */
const MAX_DRAWN = 3000;

function Thumbnail({ cut }: { cut: SkyCut }): ReactElement {
  const draw = useCallback(
    (canvas: Canvas) => {
      const tiling = tilingOf(areasOf(cut, USUAL_SKY), canvas.language);
      return tilingScene(tiling, USUAL_SKY, { hideLegend: true }, canvas);
    },
    [cut],
  );
  return <Drawing label="" height="100%" draw={draw} />;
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
      <span className="rule-map" aria-hidden>
        {cut && cut.partitions.length <= MAX_DRAWN && <Thumbnail cut={cut} />}
      </span>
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
