import AssumeSlider from './AssumeSlider.tsx';
import WorldFigure from './WorldFigure.tsx';

export default function WorldTab() {
  return (
    <section className="world-tab" aria-label="Another world">
      <WorldFigure />
      <AssumeSlider />
    </section>
  );
}
