import type { ComponentType } from 'react';
import type { FigureName } from '../state/display.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';

/** Its code is fetched when it is first shown. */
function figure<Name extends string, Props extends object>(
  label: string,
  load: () => Promise<Record<Name, ComponentType<Props>>>,
  name: Name,
  props = {} as Props,
) {
  const Loaded = onDemand(async () => ({ default: (await load())[name] }));
  return { label, Content: () => <Loaded {...props} /> };
}

const images = () => import('../panels/images/ImagePair.tsx');
const bougnoux = () => import('../panels/solver/BougnouxTab.tsx');
const book = () => import('../panels/scene/why/BookFigures.tsx');

/** Every figure of the lab in context, for the tabs, the first screen, lessons, slides and embeds. */
export const FIGURE_TABLE: Record<FigureName, { label: string; Content: ComponentType }> = {
  scene: figure('3D scene', () => import('../panels/scene/Scene.tsx'), 'Scene'),
  images: figure('Images', images, 'ImagePair'),
  photos: figure('Photos', images, 'ImagePair', { simple: true }),
  field: figure('Assumed principal point', bougnoux, 'default', { fieldOnly: true }),
  evidence: figure('Evidence', () => import('./EvidenceFigure.tsx'), 'default'),
  world: figure('Another world', () => import('../panels/scene/why/WorldFigure.tsx'), 'default'),
  ray: figure('A ray', book, 'RayFigure'),
  page: figure('One page', book, 'PageFigure'),
  pages: figure('The pages', book, 'PagesFigure'),
  formula: figure('The formula', book, 'FormulaFigure'),
  motions: figure('Every critical motion', () => import('../panels/scene/why/Gallery.tsx'), 'default'),
  band: figure('Every height', () => import('../panels/band/HeightBandPlot.tsx'), 'HeightBandPlot'),
  table: figure('Estimates', () => import('../panels/estimates/EstimatesPanel.tsx'), 'EstimatesPanel'),
  spread: figure('Spread', () => import('../panels/estimates/SpreadPlot.tsx'), 'SpreadPlot'),
  convergence: figure(
    'Iterations',
    () => import('../panels/iterations/ConvergencePlot.tsx'),
    'ConvergencePlot',
  ),
  cost: figure('Cost', () => import('../panels/iterations/CostTab.tsx'), 'default'),
  map: figure('Map', () => import('../panels/map/MapTab.tsx'), 'default'),
  plane: figure('Valley', () => import('../panels/solver/PlaneTab.tsx'), 'default'),
  weight: figure('Weight', () => import('../panels/solver/WeightTab.tsx'), 'default'),
  roots: figure('Roots', () => import('../panels/solver/RootsTab.tsx'), 'default'),
  bougnoux: figure('Bougnoux', bougnoux, 'default'),
  shape: figure('Worlds', () => import('../panels/scene/why/WorldTab.tsx'), 'default'),
  equations: figure('Equations', () => import('../panels/solver/EquationsTab.tsx'), 'default'),
};

/** It lays itself out by the size of the nearest container named `tab`. */
export function NamedFigure({ name }: { name: FigureName }) {
  const { label, Content } = FIGURE_TABLE[name];
  return (
    <Boundary key={name} name={`The figure “${label}”`}>
      <Content />
    </Boundary>
  );
}
