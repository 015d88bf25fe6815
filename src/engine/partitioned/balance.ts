import { deviation, extent, mean } from 'd3-array';
import { countText, type Notice } from '../notice';

/** How evenly the rows are shared among non-empty partitions. */
export interface Balance {
  partitions: number;
  smallest: number;
  largest: number;
  mean: number;
  /** The standard deviation of the sizes, over their mean. */
  spread: number;
  /** The largest size over the target. */
  imbalance: number;
  aboveTarget: number;
}

export function balanceOf(partitions: readonly { count: number }[], target: number): Balance {
  const counts = partitions.map(({ count }) => count);
  const [smallest = 0, largest = 0] = extent(counts);
  const average = mean(counts) ?? 0;
  return {
    partitions: counts.length,
    smallest,
    largest,
    mean: average,
    spread: (deviation(counts) ?? 0) / (average || 1),
    imbalance: largest / target,
    aboveTarget: counts.filter((count) => count > target).length,
  };
}

export function balanceNotice(partitions: readonly { count: number }[], target: number): Notice {
  const { smallest, largest, imbalance, aboveTarget } = balanceOf(partitions, target);
  return {
    message: `Partitions: ${countText(partitions.length)}, of ${countText(smallest)} to ${countText(largest)} rows. The largest is ${imbalance.toFixed(2)} times the target of ${countText(target)}. Above the target: ${countText(aboveTarget)}.`,
  };
}
