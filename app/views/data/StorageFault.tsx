import { useStorage } from './storage.ts';

export function StorageFault() {
  const fault = useStorage((storage) => storage.fault);
  return (
    fault && (
      <p className="callout warning" role="alert">
        {fault}
      </p>
    )
  );
}
