import { useLayoutEffect, useMemo } from 'react';
import { reportIgnored } from '../../state/navigation.ts';
import { setLinkParams, useLinkParams } from '../../state/page.ts';
import { LessonIndex } from './LessonIndex.tsx';
import { LessonPlayer } from './LessonPlayer.tsx';
import { stageStep } from './moves.ts';
import { readPlace } from './place.ts';

export default function LessonsView() {
  const params = useLinkParams('lesson');
  const { place, staged, inGarden, ignored } = useMemo(() => readPlace(params), [params]);

  useLayoutEffect(() => {
    reportIgnored(ignored);
    if (place && !staged) stageStep(place, inGarden);
    else if (!place && ignored.length > 0) setLinkParams('lesson', {});
  }, [place, staged, inGarden, ignored]);

  return place ? <LessonPlayer place={place} staged={staged} /> : <LessonIndex />;
}
