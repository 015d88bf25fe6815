import { create } from 'zustand';
import type { Network } from '../../../../engine/analyses/graph/network';
import { readableTextsOf } from '../../../../engine/table/cell-text';
import { take, unpack } from '../../../../engine/table/reshape';

/** The panel runs the job and the stage reads it from here, so the edges are counted once. */
export const useShown = create<{ network?: Network; chosen: boolean }>(() => ({ chosen: true }));

export function namesOf({ names }: Network, nodes: ArrayLike<number>): string[] {
  return readableTextsOf(take(unpack(names), nodes)) as string[];
}
