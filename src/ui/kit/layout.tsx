import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useText } from './text';
import { common } from './messages';

export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}): ReactElement {
  return (
    <section className="stack">
      <div className="heading">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** Depth that appears when asked for. */
export function More({
  title,
  open,
  children,
}: {
  title?: string;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  const words = useText(common);
  return (
    <details className="more" open={open}>
      <summary>{title ?? words.moreOptions}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

/** Says why there is nothing here, and what to do next. */
export function Empty({
  icon: Icon,
  children,
}: {
  icon?: LucideIcon;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden />}
      {children}
    </div>
  );
}

/** A row of headline numbers. */
export function Figures({
  figures,
}: {
  figures: { label: string; value: string }[];
}): ReactElement {
  return (
    <dl className="figures">
      {figures.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
