import type { SVGAttributes } from 'react';

/** Makes a shape on top of a scene a button that stays pressed. */
export function toggleTarget(
  label: string,
  pressed: boolean,
  onPress: () => void,
): SVGAttributes<SVGElement> {
  return {
    className: 'target',
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    'aria-pressed': pressed,
    onClick: onPress,
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onPress();
    },
  };
}
