import {
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import type { DrawnRegion } from '../../../../engine/figure/layers';
import { keysOf, legendsOf } from '../../../../engine/figure/sky-content';
import { visibleRadiusDeg, type ScreenPoint } from '../../../../engine/sky/projection';
import { Controls } from './Controls';
import { Gestures, type GestureHandlers } from './gestures';
import { ColourBar, Keys } from './Legends';
import type { GpuPainterLoader } from './painter';
import { Pointer } from './Pointer';
import { dotAt } from './probe';
import type { SkyMapProps } from './props';
import { SkyRenderer, type Shown, type RendererContent } from './renderer';
import { ENGLISH } from './text';
import './sky-map.css';

/** The same object for as long as nothing that is drawn changes. */
function useContent(props: SkyMapProps): RendererContent {
  const { map, backdrop, detail, points, shapes, constellations } = props;
  const { frame, view, theme, domain, shapeLegend, rows, complete, compact = false } = props;
  const settings = JSON.stringify({
    frame,
    view,
    theme,
    domain,
    shapeLegend,
    rows,
    complete,
    compact,
  });
  return useMemo(
    () => ({ ...JSON.parse(settings), map, backdrop, detail, points, shapes, constellations }),
    [settings, map, backdrop, detail, points, shapes, constellations],
  );
}

/** Whether the maps on screen are the ones asked for. Layers on top do not hold it up. */
function isCurrent(shown: Shown | undefined, content: RendererContent): boolean {
  const describe = ({ frame, view, theme, rows }: RendererContent): string =>
    JSON.stringify([frame, view, theme, rows]);
  return (
    shown?.finished === true &&
    shown.content.map === content.map &&
    shown.content.detail === content.detail &&
    describe(shown.content) === describe(content)
  );
}

/** The whole sky map. Unless it is given `loadGpu`, it draws on a 2D canvas and needs no deck.gl. */
export function CanvasSkyMap(props: SkyMapProps & { loadGpu?: GpuPainterLoader }): ReactElement {
  const { compact, tool = 'pan', loadGpu } = props;
  const text = { ...ENGLISH, ...props.text };
  const content = useContent(props);
  const helpId = useId();
  const host = useRef<HTMLDivElement>(null);
  const parts = useRef<{ renderer: SkyRenderer; gestures?: Gestures }>(null);
  const latest = useRef(props);
  const [shown, setShown] = useState<Shown>();
  const [hover, setHover] = useState<ScreenPoint | null>(null);
  const [draft, setDraft] = useState<DrawnRegion | null>(null);

  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    if (!host.current) return;
    const renderer = new SkyRenderer(host.current, setShown, loadGpu);
    const handlers = (): GestureHandlers => ({
      tool: latest.current.tool ?? 'pan',
      onCamera: (camera) => latest.current.onViewChange?.({ ...latest.current.view, camera }),
      onSelect: (region) => latest.current.onSelect?.(region),
      onDraft: setDraft,
      onHover: setHover,
      onClick(at) {
        setHover(at);
        const dot = renderer.shown && dotAt(renderer.shown, at);
        if (dot) latest.current.onPick?.(dot.layer.id, dot.index);
      },
    });
    const gestures = compact ? undefined : new Gestures(host.current, renderer, handlers);
    parts.current = { renderer, gestures };
    return () => {
      gestures?.destroy();
      renderer.destroy();
    };
  }, [compact, loadGpu]);

  useLayoutEffect(() => parts.current?.renderer.show(content), [content, loadGpu]);

  const reported = useRef<Shown>(null);
  useEffect(() => {
    const last = reported.current;
    if (!shown?.finished) return;
    if (last?.view === shown.view && last.content.frame === shown.content.frame) return;
    reported.current = shown;
    const { lonDeg, latDeg, degPerPixel } = shown.view;
    const radiusDeg = visibleRadiusDeg(shown.view);
    latest.current.onViewport?.({ lonDeg, latDeg, radiusDeg, degPerPixel });
  }, [shown]);

  const legends = shown && !compact ? legendsOf(shown.content) : [];
  return (
    <div
      className="sky-map"
      data-testid={props.testId}
      data-rows={shown?.content.rows ?? 0}
      data-state={props.complete && isCurrent(shown, content) ? 'ready' : 'loading'}
      data-renderer={shown?.renderer}
    >
      <div className="sky-map-stage">
        <div
          ref={host}
          className="sky-map-surface"
          aria-label={text.name}
          {...(compact
            ? { role: 'img' }
            : { role: 'application', tabIndex: 0, 'aria-describedby': helpId, 'data-tool': tool })}
        />
        {!compact && (
          <>
            <p id={helpId} hidden>
              {text.keys}
            </p>
            <Keys keys={keysOf(content, text)} />
            {shown && <Pointer shown={shown} hover={hover} draft={draft} text={text} />}
          </>
        )}
      </div>
      {!compact && (
        <div className="sky-map-footer">
          <div className="sky-map-legends">
            {legends.map((legend, i) => (
              <ColourBar key={i} legend={legend} text={text} />
            ))}
          </div>
          <Controls
            gestures={() => parts.current?.gestures}
            zoomed={(shown?.view.zoom ?? 1) > 1}
            text={text}
          />
        </div>
      )}
    </div>
  );
}
