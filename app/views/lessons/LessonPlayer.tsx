import { Workbench } from '../../workbench/Workbench.tsx';
import { LessonCard } from './LessonCard.tsx';
import { stepAt, type Place } from './place.ts';
import './player.css';

export function LessonPlayer({ place, staged }: { place: Place; staged: boolean }) {
  const { panels } = stepAt(place);
  return (
    <div className="lesson" data-watch={panels[0]}>
      <Workbench sidebar={<LessonCard place={place} staged={staged} />} panels={panels} wideSidebar />
    </div>
  );
}
