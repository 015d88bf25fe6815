import { type DOMAttributes, type RefObject, useRef } from 'react';

interface Swipe {
  x: number;
  y: number;
  /** Unknown until the finger has moved. */
  vertical?: boolean;
}

/**
 * Keeps a finger that moves up or down from the element's children, so that it scrolls the page:
 * on a phone the charts are most of the screen. Gives the swipe under way, and the handlers.
 */
export function useVerticalSwipe(): [RefObject<Swipe | null>, DOMAttributes<Element>] {
  const swipe = useRef<Swipe | null>(null);
  return [
    swipe,
    {
      onPointerDownCapture({ clientX: x, clientY: y }) {
        swipe.current = { x, y };
      },
      onTouchMoveCapture(event) {
        const [start, { clientX, clientY }] = [swipe.current, event.touches[0]];
        if (!start) return;
        start.vertical ??= Math.abs(clientY - start.y) > Math.abs(clientX - start.x);
        if (start.vertical) event.stopPropagation();
      },
    },
  ];
}
