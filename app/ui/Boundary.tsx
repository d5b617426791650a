import { Component, type ReactNode } from 'react';
import { messageOf } from '../../src/errors.ts';
import { Button } from './Button.tsx';

type Props = { /** Starts a sentence: "The map". */ name: string; children: ReactNode };

/** Keeps the failure of one part from taking the page down. */
export class Boundary extends Component<Props, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (this.state.failure === null) return this.props.children;
    return (
      <div className="placeholder" role="alert">
        <p>
          {this.props.name} could not be shown: {this.state.failure}
        </p>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    );
  }
}
