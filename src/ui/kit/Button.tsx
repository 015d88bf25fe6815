import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'primary' | 'plain' | 'quiet';
  /** For a button that shows only its icon: its name, also shown as a tooltip. */
  label?: string;
}

export function Button({
  icon: Icon,
  look,
  label,
  children,
  className = '',
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={`button ${className}`}
      data-look={look ?? (children ? 'plain' : 'quiet')}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
