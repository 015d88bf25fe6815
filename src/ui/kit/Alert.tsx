import { CircleAlert } from 'lucide-react';
import { Component, type ReactElement, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../engine/errors';
import { useText } from './text';
import { common } from './messages';

export function Alert({
  message,
  children,
}: {
  message: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="message" data-kind="error">
      <CircleAlert aria-hidden />
      <p role="alert">{message}</p>
      {children}
    </div>
  );
}

export function Working(): ReactElement {
  return <p className="working">{useText(common).working}</p>;
}

function Broken({ error }: { error: unknown }): ReactElement {
  return <Alert message={`${useText(common).broken} (${messageOf(error)})`} />;
}

interface GuardProps {
  /** A failed part is tried again when this changes. */
  resetOn?: unknown;
  children: ReactNode;
}

/** Waits for a part that loads on demand, and keeps its failure from taking the page with it. */
export class Guard extends Component<GuardProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override componentDidUpdate({ resetOn }: GuardProps): void {
    if (this.state.error && resetOn !== this.props.resetOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (this.state.error) return <Broken error={this.state.error} />;
    return <Suspense fallback={<Working />}>{this.props.children}</Suspense>;
  }
}
