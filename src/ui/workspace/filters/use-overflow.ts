import { type RefObject, useLayoutEffect, useState } from 'react';

/** How many of the `count` children of a wrapping list are not on the same line as the last one. */
export function useOverflow(list: RefObject<HTMLElement | null>, count: number): number {
  const [overflow, setOverflow] = useState(0);
  useLayoutEffect(() => {
    if (!list.current) return undefined;
    const items = [...list.current.children] as HTMLElement[];
    const measure = (): void =>
      setOverflow(items.filter((item) => item.offsetTop !== items.at(-1)?.offsetTop).length);
    const observer = new ResizeObserver(measure);
    for (const element of [list.current, ...items]) observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [list, count]);
  return overflow;
}
