import { type ReactElement, type RefObject, useLayoutEffect, useRef } from 'react';
import { useText } from '../text';
import type { Suggestion } from './complete';
import { expressionMessages } from './messages';

interface SuggestionsProps {
  id: string;
  anchor: RefObject<HTMLElement | null>;
  suggestions: Suggestion[];
  /** The highlighted one, or -1. */
  active: number;
  onPick(suggestion: Suggestion): void;
}

const GAP_PX = 4;
const MIN_WIDTH_PX = 280;

function place(list: HTMLElement, { top, bottom, left, width }: DOMRect): void {
  const below = innerHeight - bottom;
  const up = below < list.offsetHeight && top > below;
  const wide = Math.min(Math.max(width, MIN_WIDTH_PX), innerWidth - 2 * GAP_PX);
  Object.assign(list.style, {
    width: `${wide}px`,
    left: `${Math.min(left, innerWidth - wide - GAP_PX)}px`,
    top: up ? 'auto' : `${bottom + GAP_PX}px`,
    bottom: up ? `${innerHeight - top + GAP_PX}px` : 'auto',
  });
}

/** The list under an expression box. It is in the top layer, so no panel or dialog clips it. */
export function Suggestions(props: SuggestionsProps): ReactElement {
  const { id, anchor, suggestions, active, onPick } = props;
  const words = useText(expressionMessages);
  const ref = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const [list, input] = [ref.current, anchor.current];
    if (!list || !input) return undefined;
    const follow = (): void => place(list, input.getBoundingClientRect());
    list.togglePopover(true);
    follow();
    list.children[Math.max(0, active)]?.scrollIntoView({ block: 'nearest' });
    addEventListener('scroll', follow, true);
    return () => removeEventListener('scroll', follow, true);
  }, [anchor, active, suggestions]);
  return (
    <ul
      id={id}
      ref={ref}
      popover="manual"
      role="listbox"
      tabIndex={-1}
      className="suggestions"
      aria-label={words.suggestions}
      // The box keeps the focus.
      onMouseDown={(event) => event.preventDefault()}
    >
      {suggestions.map((suggestion, index) => (
        <li
          key={index}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          data-kind={suggestion.kind}
          title={suggestion.detail}
          onClick={() => onPick(suggestion)}
        >
          <code>{suggestion.title}</code> <span>{suggestion.detail}</span>
        </li>
      ))}
    </ul>
  );
}
