import { useEffect, useRef, useState } from 'react';
import type { Area } from '../../../engine/figure/scene';
import type { EditOptions } from '../../workspace/state/doc';
import { type Camera, type Limits, type Move, movedCamera } from './camera';

/** After this long without a move, the rows are binned again. */
const SETTLE_MS = 250;

export interface CameraControl {
  /** The limits to draw with, while the recipe does not have them yet. */
  live?: Limits;
  /** A move that is `held`, by a button or a finger, is one gesture until `release`. */
  move(area: Area, move: Move, held?: boolean): void;
  release(): void;
}

/** Follows a pan or a zoom at once, and gives its limits to `commit` when it rests or ends. */
export function useCamera(commit: (limits: Limits, options: EditOptions) => void): CameraControl {
  const [live, setLive] = useState<Limits>();
  const current = useRef<{ camera: Camera; gesture: object }>(undefined);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function rest(): void {
    if (current.current)
      commit(current.current.camera.limits, { gesture: current.current.gesture });
  }

  function release(): void {
    clearTimeout(timer.current);
    rest();
    current.current = undefined;
    setLive(undefined);
  }

  function move(area: Area, change: Move, held = false): void {
    const { camera, gesture } = current.current ?? { camera: { area, limits: {} }, gesture: {} };
    current.current = { camera: movedCamera(camera, change), gesture };
    setLive(current.current.camera.limits);
    clearTimeout(timer.current);
    timer.current = setTimeout(held ? rest : release, SETTLE_MS);
  }

  return { live, move, release };
}
