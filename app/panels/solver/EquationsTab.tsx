import { METHODS } from '../../../src/calibration/methods.ts';
import type { Matrix3 } from '../../../src/types.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/download.ts';
import { counted } from '../../../src/format-number.ts';
import { Formula } from './Formula.tsx';
import type { LiveNumbers } from '../../../src/inspect/equation-values.ts';
import { momentOf } from '../../../src/inspect/input.ts';
import * as tex from './tex.ts';
import { usePlotData, type Draw, type Drawn } from './usePlotData.ts';

type Props = {
  title: string;
  formulae: string[];
  copy?: { name: string; matrix: Matrix3 };
  children: string;
};

function Equation({ title, formulae, copy, children }: Props) {
  return (
    <div className="equation" role="group" aria-label={title}>
      <header className="bar">
        <h3>{title}</h3>
        {copy && (
          <Button onClick={() => void copyText(tex.matrixText(copy.matrix), copy.name)}>
            Copy {copy.name}
          </Button>
        )}
      </header>
      <div className="formulae">
        {formulae.map((formula, index) => (
          <Formula key={index} tex={formula} />
        ))}
      </div>
      <p className="hint">{children}</p>
    </div>
  );
}

function stepNote({ input: { playback }, data }: Drawn<LiveNumbers>): string {
  const rule = 'With the intrinsics s linear in λ, κ₁ = κ₂ = 0 are two quartics.';
  if (data.multipliers) {
    return `${rule} Of ${counted(data.rootCount, 'real root')}, this has the least |λ₁| + |λ₂|.`;
  }
  if (playback?.method === 'iterative') return `${rule} No step has been taken yet.`;
  return `${rule} Follow Iterative to see its multipliers.`;
}

const draw: Draw<LiveNumbers> = (api, input) => api.equations(input);

export default function EquationsTab() {
  const drawn = usePlotData(draw);
  if (typeof drawn === 'string') return <p className="placeholder">{drawn}</p>;
  const { input, data } = drawn;
  const owner = input.playback?.index ? ` of ${METHODS[input.playback.method].label}` : '';
  return (
    <div className="equations">
      <p className="hint">
        The blue numbers are at {momentOf(input)}
        {owner}. The solver seeks the cheapest K₁, K₂ that close E’s gap.
      </p>
      <div className="equation-list">
        <Equation
          title="Fundamental matrix"
          formulae={tex.fundamentalTex(data)}
          copy={{ name: 'F', matrix: data.F }}
        >
          x₂ᵀ F x₁ = 0 in pixels from the top-left corner. F and E are scaled to unit norm.
        </Equation>
        <Equation title="Intrinsics" formulae={tex.intrinsicsTex(data)}>
          The focal length is on the diagonal and the principal point in the last column, in pixels.
        </Equation>
        <Equation
          title="Essential matrix"
          formulae={tex.essentialTex(data)}
          copy={{ name: 'E', matrix: data.E }}
        >
          E is essential when its two singular values are equal.
        </Equation>
        <Equation title="Cost" formulae={tex.costTex(data)}>
          The weighted distance from the priors, which the method minimises.
        </Equation>
        <Equation title="Kruppa equations" formulae={tex.kruppaTex(data)}>
          Here σ, u and v come from the SVD of F, centred on the priors. Each κ is shown as a share of the
          size of its terms; E is essential only if all three are zero.
        </Equation>
        <Equation title="One step" formulae={tex.stepTex(data)}>
          {stepNote(drawn)}
        </Equation>
        <Equation title="Bougnoux’s formula" formulae={tex.bougnouxTex(data)}>
          At the prior principal points p, in units of the prior f, with Ĩ = diag(1, 1, 0) and the epipole e₂.
          Transpose F and swap the indices for f₂.
        </Equation>
      </div>
    </div>
  );
}
