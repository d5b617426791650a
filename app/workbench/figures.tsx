import type { ComponentType } from 'react';
import type { FigureName } from '../state/display.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';

function figure<Module>(label: string, load: () => Promise<Module>, pick: (module: Module) => ComponentType) {
  return { label, Content: onDemand(async () => ({ default: pick(await load()) })) };
}

const main = (module: { default: ComponentType }) => module.default;
const book = () => import('../panels/scene/why/BookFigures.tsx');

/** Every figure of the lab in context, for the tabs, the first screen, lessons, slides and embeds. */
export const FIGURE_TABLE: Record<FigureName, { label: string; Content: ComponentType }> = {
  scene: figure(
    '3D scene',
    () => import('../panels/scene/Scene.tsx'),
    ({ Scene }) => Scene,
  ),
  images: figure(
    'Images',
    () => import('../panels/images/ImagePair.tsx'),
    ({ ImagePair }) => ImagePair,
  ),
  photos: figure(
    'Photos',
    () => import('../panels/images/ImagePair.tsx'),
    ({ ImagePair }) =>
      () => <ImagePair simple />,
  ),
  field: figure(
    'Assumed principal point',
    () => import('../panels/solver/BougnouxTab.tsx'),
    ({ default: Tab }) =>
      () => <Tab fieldOnly />,
  ),
  evidence: figure('Evidence', () => import('./EvidenceFigure.tsx'), main),
  world: figure('Another world', () => import('../panels/scene/why/WorldFigure.tsx'), main),
  ray: figure('A ray', book, ({ RayFigure }) => RayFigure),
  page: figure('One page', book, ({ PageFigure }) => PageFigure),
  pages: figure('The pages', book, ({ PagesFigure }) => PagesFigure),
  formula: figure('The formula', book, ({ FormulaFigure }) => FormulaFigure),
  motions: figure('Every critical motion', () => import('../panels/scene/why/Gallery.tsx'), main),
  band: figure(
    'Every height',
    () => import('../panels/band/HeightBandPlot.tsx'),
    ({ HeightBandPlot }) => HeightBandPlot,
  ),
  table: figure(
    'Estimates',
    () => import('../panels/estimates/EstimatesPanel.tsx'),
    ({ EstimatesPanel }) => EstimatesPanel,
  ),
  spread: figure(
    'Spread',
    () => import('../panels/estimates/SpreadPlot.tsx'),
    ({ SpreadPlot }) => SpreadPlot,
  ),
  convergence: figure(
    'Iterations',
    () => import('../panels/iterations/ConvergencePlot.tsx'),
    ({ ConvergencePlot }) => ConvergencePlot,
  ),
  cost: figure('Cost', () => import('../panels/iterations/CostTab.tsx'), main),
  map: figure('Map', () => import('../panels/map/MapTab.tsx'), main),
  plane: figure('Valley', () => import('../panels/solver/PlaneTab.tsx'), main),
  weight: figure('Weight', () => import('../panels/solver/WeightTab.tsx'), main),
  roots: figure('Roots', () => import('../panels/solver/RootsTab.tsx'), main),
  bougnoux: figure('Bougnoux', () => import('../panels/solver/BougnouxTab.tsx'), main),
  shape: figure('Worlds', () => import('../panels/scene/why/WorldTab.tsx'), main),
  equations: figure('Equations', () => import('../panels/solver/EquationsTab.tsx'), main),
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
