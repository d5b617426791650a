import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

type Outcome<Props> = { Content: ComponentType<Props> } | { failure: unknown };

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would hold it back for 300 ms
 * after its placeholder appears. A failed fetch is thrown, for a `Boundary` to report.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: ReactNode = (
    <p className="placeholder" data-waiting>
      Loading…
    </p>
  ),
) {
  let loaded: Outcome<Props> | null = null;
  return function OnDemand(props: Props) {
    const [outcome, setOutcome] = useState(loaded);
    useEffect(() => {
      if (outcome) return;
      load().then(
        ({ default: Content }) => setOutcome((loaded = { Content })),
        (failure: unknown) => setOutcome({ failure }),
      );
    }, [outcome]);
    if (!outcome) return placeholder;
    if ('failure' in outcome) throw outcome.failure;
    return <outcome.Content {...props} />;
  };
}
