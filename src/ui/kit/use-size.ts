import { type RefCallback, useCallback, useState } from 'react';

export interface Size {
  width: number;
  height: number;
  /** The size of 1rem, which presentation mode enlarges. Charts measure their margins in it. */
  remPx: number;
}

/** The size of the element that is given the returned ref. It is 0 by 0 until measured. */
export function useSize(): [RefCallback<HTMLElement>, Size] {
  const [size, setSize] = useState({ width: 0, height: 0, remPx: 16 });
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return undefined;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const remPx = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize({ width: contentRect.width, height: contentRect.height, remPx });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
