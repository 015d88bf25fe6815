import { useId, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { dotShrink } from '../../../../engine/figure/dots';
import type { DrawnRegion } from '../../../../engine/figure/layers';
import { keysOf, legendsOf } from '../../../../engine/figure/sky-content';
import type { ScreenPoint } from '../../../../engine/sky/projection';
import { Controls } from './Controls';
import { Gestures, type GestureHandlers } from './gestures';
import { loadGpuPainter } from './gpu';
import { ColourBar, Keys } from './Legends';
import { Pointer } from './Pointer';
import { dotAt } from './probe';
import type { SkyMapProps } from './props';
import { SkyRenderer, type Shown } from './renderer';
import './sky-map.css';

/** The sky, filling its parent. It moves on to deck.gl, loaded on demand, where there is a GPU. */
export function SkyMap(props: SkyMapProps): ReactElement {
  const { content: given, rows, isWhole, tool, text, notes } = props;
  const content = useMemo(() => ({ ...given, rows, complete: isWhole }), [given, rows, isWhole]);
  const helpId = useId();
  const host = useRef<HTMLDivElement>(null);
  const parts = useRef<{ renderer: SkyRenderer; gestures: Gestures }>(null);
  const latest = useRef(props);
  const [shown, setShown] = useState<Shown>();
  const [hover, setHover] = useState<ScreenPoint | null>(null);
  const [draft, setDraft] = useState<DrawnRegion | null>(null);

  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    if (!host.current) return;
    const renderer = new SkyRenderer(host.current, setShown, loadGpuPainter);
    const handlers = (): GestureHandlers => ({
      tool: latest.current.tool,
      onCamera: (camera) => latest.current.onCamera(camera),
      onSelect: (region) => latest.current.onSelect(region),
      onDraft: setDraft,
      onHover: setHover,
      onClick(at) {
        setHover(at);
        const dot = renderer.shown && dotAt(renderer.shown, at);
        if (dot) latest.current.onPick?.(dot.layer.id, dot.index);
      },
    });
    const gestures = new Gestures(host.current, renderer, handlers);
    parts.current = { renderer, gestures };
    return () => {
      gestures.destroy();
      renderer.destroy();
    };
  }, []);

  useLayoutEffect(() => parts.current?.renderer.show(content), [content]);

  const isDrawn = shown?.finished === true && shown.content === content;
  return (
    <div
      className="sky-map"
      data-testid={props.testId}
      data-rows={shown?.content.rows ?? 0}
      data-dots={shown?.overlay.dots.filter(({ isRing }) => !isRing).length}
      data-pairs={shown?.content.pairs?.lonDeg.length}
      data-state={props.isReady && isDrawn ? 'ready' : 'loading'}
      data-renderer={shown?.renderer}
    >
      <div className="sky-map-stage">
        <div
          ref={host}
          className="sky-map-surface"
          role="application"
          tabIndex={0}
          aria-label={text.name}
          aria-describedby={helpId}
          data-tool={tool}
        />
        <p id={helpId} hidden>
          {text.keys}
        </p>
        {shown && <Pointer shown={shown} hover={hover} draft={draft} text={text} />}
      </div>
      <div className="sky-map-footer">
        <div className="sky-map-legends">
          <Keys keys={keysOf(content, text)} shrink={shown && dotShrink(shown.view)} />
          {(shown ? legendsOf(shown.content, text) : []).map((legend, i) => (
            <ColourBar key={i} legend={legend} text={text} />
          ))}
          {notes.length > 0 && <p className="sky-map-notes">{notes.join(' · ')}</p>}
        </div>
        <Controls
          gestures={() => parts.current?.gestures}
          zoomed={(shown?.view.zoom ?? 1) > 1}
          text={text}
        />
      </div>
    </div>
  );
}
