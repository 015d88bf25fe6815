import { type ReactNode, useMemo } from 'react';
import { NO_LABELS } from '../../../engine/figure/labels';
import type { Size } from '../../../engine/figure/scene';
import type { View } from '../../../engine/recipe/recipe';
import type { Panel } from '../../../engine/views/shared/figure';
import type { ViewKind } from '../../../engine/views/shared/view-kind';
import { useViewKind } from '../../views/frame/use-view-kind';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import type { WorkState } from '../../workspace/state/use-work';

export interface Gathered extends Omit<WorkState<unknown>, 'result'> {
  /** The same object until the view or its data change. */
  panel: Panel;
}

interface WithPanelsProps {
  views: View[];
  /** The room to gather a view's data for. With none, nothing is gathered. */
  roomOf(id: string): Size | undefined;
  children(gathered: Gathered[]): ReactNode;
}

const NO_ROOM = { width: 0, height: 0 };

function WithFirst({ views: [first, ...rest], roomOf, children }: WithPanelsProps): ReactNode {
  const kind = useViewKind(first.kind) as ViewKind;
  const view = useViewSpec(kind, first);
  // Labels change no data, so a figure can be saved the moment that one is typed.
  const unlabelled = { ...view, look: { ...view.look, ...NO_LABELS } };
  const { result: data, ...state } = useViewData(kind, unlabelled, roomOf(first.id) ?? NO_ROOM, {
    isFigure: true,
  });
  const panel = useMemo(() => ({ kind, view, data }), [kind, view, data]);
  return (
    <WithPanels views={rest} roomOf={roomOf}>
      {(others) => children([{ ...state, panel }, ...others])}
    </WithPanels>
  );
}

/** The data of any number of views. Each needs hooks of its own, so each has a component, one inside the other. */
export function WithPanels(props: WithPanelsProps): ReactNode {
  const [first] = props.views;
  return first ? <WithFirst key={first.id} {...props} /> : props.children([]);
}
