import { useLayoutEffect, useMemo } from 'react';
import { reportIgnored } from '../../state/navigation.ts';
import { setLinkParams, useLinkParams } from '../../state/page.ts';
import { LessonIndex } from './LessonIndex.tsx';
import { LessonPlayer } from './LessonPlayer.tsx';
import { stageStep } from './moves.ts';
import { readPlace } from './place.ts';

export default function LessonsView() {
  const params = useLinkParams('lesson');
  const { step, staged, ignored } = useMemo(() => readPlace(params), [params]);

  useLayoutEffect(() => {
    reportIgnored(ignored);
    if (step && !staged) stageStep(step);
    else if (!step && ignored.length > 0) setLinkParams('lesson', {});
  }, [step, staged, ignored]);

  return step ? <LessonPlayer step={step} staged={staged} /> : <LessonIndex />;
}
