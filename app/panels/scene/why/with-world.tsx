import { useMemo, type ComponentType } from 'react';
import { assumeWorld, findFamily, type AssumedWorld, type Family } from '../../../../src/inspect/family.ts';
import { useLab, type Result } from '../../../state/lab.ts';
import { useDeferredResult } from '../../../state/playback.ts';
import { usePointingWithin } from '../../../state/pointing.ts';
import { useContents } from '../useContents.ts';
import type { Setting } from './solids.ts';
import './why.css';

export type WorldProps = { setting: Setting; world: AssumedWorld };

/** A figure of the lab's assumed world, or a sentence on why there is none. */
export function withWorld<Props extends object>(Figure: ComponentType<Props & WorldProps>) {
  function Found({ analysis, family, props }: { analysis: Result; family: Family; props: Props }) {
    const contents = useContents(analysis, analysis.sceneGeometry!);
    const setting = useMemo(() => ({ family, contents }), [family, contents]);
    usePointingWithin(family);
    const assumed = useLab((lab) => lab.assume);
    return <Figure {...props} setting={setting} world={assumeWorld(family, assumed)} />;
  }
  return function WithWorld(props: Props) {
    const { analysis } = useDeferredResult();
    const failure = useLab((lab) => lab.failure);
    const family = analysis && findFamily(analysis);
    if (family) return <Found {...{ analysis, family, props }} />;
    const cause = analysis ? 'Too few points are in both photos to build a world from.' : 'Computing…';
    return <p className="placeholder">{failure ?? cause}</p>;
  };
}
