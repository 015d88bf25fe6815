import { X } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffectEvent,
  useLayoutEffect,
  useRef,
} from 'react';
import { Button } from '../../kit/Button';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';

const GAP_PX = 6;

/** Floating panels would cover each other, so each closes the one before it. */
let closeFloating: (() => void) | undefined;

function placeBeside(panel: HTMLElement, tile: DOMRect): void {
  const room = panel.offsetWidth + GAP_PX;
  const left = tile.left >= room ? tile.left - room : tile.right + GAP_PX;
  const top = Math.min(tile.top + GAP_PX, innerHeight / 3);
  Object.assign(panel.style, {
    left: `${Math.min(left, innerWidth - room)}px`,
    top: `${top}px`,
    maxHeight: `${innerHeight - top - GAP_PX}px`,
  });
}

interface PanelProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/**
 * A view's options. Where the style sheet finds its tile too narrow for both them and the picture,
 * they float beside the tile.
 */
export function OptionsPanel({ title, onClose, children }: PanelProps): ReactElement {
  const words = useText(common);
  const ref = useRef<HTMLDivElement>(null);
  const giveWay = useEffectEvent(onClose);
  useLayoutEffect(() => {
    const panel = ref.current;
    const tile = panel?.closest('.tile');
    if (!panel || !tile) return;
    const close = (): void => void (panel.isConnected && panel.popover && giveWay());
    const observer = new ResizeObserver(() => {
      const floats = getComputedStyle(panel).getPropertyValue('--floats') === '1';
      panel.popover = floats ? 'manual' : null;
      if (!floats) return panel.removeAttribute('style');
      if (closeFloating !== close) closeFloating?.();
      closeFloating = close;
      panel.togglePopover(true);
      placeBeside(panel, tile.getBoundingClientRect());
    });
    observer.observe(tile);
    return () => observer.disconnect();
  }, []);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    onClose();
  }
  return (
    <div ref={ref} className="stack chart-options" onKeyDown={onKeyDown}>
      <div className="heading">
        <strong>{title}</strong>
        <Button icon={X} label={words.close} onClick={onClose} />
      </div>
      {children}
    </div>
  );
}
