import { type RefObject, type UIEvent, useCallback, useEffect, useRef, useState } from 'react';
import { rescale, scrolled, trackOf } from './scroll';

interface Scroll {
  /** How far the content has moved up and left. */
  topPx: number;
  leftPx: number;
  scrollTo(topPx: number): void;
  /** For the scrolling element. */
  handlers: { onScroll(event: UIEvent<HTMLElement>): void; onScrollEnd(): void };
}

/**
 * Scrolls content that may be far taller than an element can be. `contentPx` is its overflow, and
 * a new `contentKey` goes back to the top.
 */
export function useLongScroll(
  element: RefObject<HTMLElement | null>,
  contentPx: number,
  contentKey: string,
): Scroll {
  const [{ top, left }, setPlace] = useState({ top: 0, left: 0 });
  const last = useRef({ scrollTop: 0, top: 0 });
  const scrollTo = useCallback(
    (wanted: number) => {
      const to = Math.min(contentPx, Math.max(0, wanted));
      element.current?.scrollTo({ top: rescale(to, contentPx, trackOf(contentPx)) });
      last.current = { scrollTop: element.current?.scrollTop ?? 0, top: to };
      setPlace((place) => ({ ...place, top: to }));
    },
    [element, contentPx],
  );
  useEffect(() => {
    // Scrolling forces a layout, which a moving brush should not pay for needlessly.
    if (last.current.scrollTop > 0) element.current?.scrollTo({ top: 0 });
  }, [element, contentKey]);
  return {
    topPx: Math.min(top, contentPx),
    leftPx: left,
    scrollTo,
    handlers: {
      onScroll({ currentTarget: { scrollTop, scrollLeft } }) {
        const before = last.current;
        const to =
          scrollTop === before.scrollTop
            ? before.top
            : scrolled(before.top, before.scrollTop, scrollTop, contentPx);
        last.current = { scrollTop, top: to };
        setPlace({ top: to, left: scrollLeft });
      },
      // Small steps move the thumb further than the rows, so it is put back once they end.
      onScrollEnd: () => void (trackOf(contentPx) < contentPx && scrollTo(last.current.top)),
    },
  };
}
