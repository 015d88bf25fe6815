import { memo, type ReactElement } from 'react';
import { figureSvg } from '../../../engine/figure/figure-file';
import { type FigureChoices, figureOf, type Panel } from '../../../engine/views/shared/figure';
import type { Facts } from '../../../engine/views/shared/figure-caption';

const PREVIEW_PX = 1400;

interface PreviewProps extends FigureChoices {
  panels: Panel[];
  facts: Facts;
  label: string;
}

function Picture({ panels, facts, label, ...choices }: PreviewProps): ReactElement {
  const svg = figureSvg(figureOf(panels, facts, { ...choices, widthPx: PREVIEW_PX }));
  return (
    <img
      alt={label}
      data-size={choices.size}
      src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
    />
  );
}

const areSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((one, at) => one === b[at]);

/** The figure as it will be saved. It is drawn again only when a part of it has changed. */
export const Preview = memo(Picture, ({ panels: before, ...a }, { panels: after, ...b }) =>
  areSame([...before, ...Object.values(a)], [...after, ...Object.values(b)]),
);
