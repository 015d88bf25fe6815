import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { Button, type ButtonProps } from './Button';

const GAP_PX = 6;

interface PopoverProps {
  button: ButtonProps & { 'data-testid'?: string };
  children(close: () => void): ReactNode;
}

function place(panel: HTMLElement, anchor: DOMRect): void {
  const below = innerHeight - anchor.bottom;
  const up = below < panel.scrollHeight + 2 * GAP_PX && anchor.top > below;
  const left = Math.min(anchor.left, innerWidth - panel.offsetWidth - GAP_PX);
  Object.assign(panel.style, {
    left: `${Math.max(GAP_PX, left)}px`,
    top: up ? 'auto' : `${anchor.bottom + GAP_PX}px`,
    bottom: up ? `${innerHeight - anchor.top + GAP_PX}px` : 'auto',
    maxHeight: `${(up ? anchor.top : below) - 2 * GAP_PX}px`,
  });
}

/** A button and the panel that it opens. The browser handles Escape, outside clicks and focus. */
export function Popover({ button, children }: PopoverProps): ReactElement {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (open && panel.current && anchor.current)
      place(panel.current, anchor.current.getBoundingClientRect());
  }, [open]);
  return (
    <>
      <Button {...button} ref={anchor} popoverTarget={id} aria-expanded={open} />
      <div
        id={id}
        ref={panel}
        popover="auto"
        className="popover"
        onToggle={(event) => event.target === panel.current && setOpen(event.newState === 'open')}
      >
        {open && children(() => panel.current?.hidePopover())}
      </div>
    </>
  );
}
