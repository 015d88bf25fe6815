import { sum } from 'd3-array';
import { Fragment, type ReactElement, type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator, useGroupRef } from 'react-resizable-panels';

export interface Part {
  id: string;
  /** Relative to the others. */
  size: number;
  content: ReactNode;
}

interface SplitProps {
  orientation: 'horizontal' | 'vertical';
  parts: Part[];
  /** The name of the bars between the parts. */
  label: string;
  /** Gets the new size of each part. Their total stays as it was. */
  onResize(sizes: Map<string, number>): void;
}

/** Parts that share the room, with bars between them to drag or to move by the arrow keys. */
export function Split({ orientation, parts, label, onResize }: SplitProps): ReactElement {
  const group = useGroupRef();
  const total = sum(parts, ({ size }) => size);
  const percents = Object.fromEntries(parts.map(({ id, size }) => [id, (100 * size) / total]));
  const wanted = JSON.stringify(percents);
  useEffect(() => {
    const layout = JSON.parse(wanted) as typeof percents;
    // A part that has just come is not known to the group yet, and starts at its default size.
    const known = Object.keys(group.current?.getLayout() ?? {});
    if (known.length === Object.keys(layout).length && known.every((id) => id in layout))
      group.current?.setLayout(layout);
  }, [group, wanted]);
  const sizeOf = (percent: number): number => Number(((percent * total) / 100).toPrecision(3));
  return (
    <Group
      groupRef={group}
      orientation={orientation}
      defaultLayout={percents}
      resizePreviewMode="separator"
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) onResize(new Map(parts.map(({ id }) => [id, sizeOf(layout[id])])));
      }}
    >
      {parts.map(({ id, content }, index) => (
        <Fragment key={id}>
          {index > 0 && <Separator className="tile-bar" aria-label={label} />}
          <Panel id={id} minSize="10%" defaultSize={`${percents[id]}%`}>
            {content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
