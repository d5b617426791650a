/**
 * The MAGSAC++ loss and weight (Barath et al., CVPR 2020), as functions of r²/τ². Both marginalise
 * over a noise level between zero and σ = τ/k.
 */
const K = 3.64;
const CELLS = 1024;

/** With u = r²/(2σ²): w ∝ Γ(3/2, u) − Γ(3/2, k²/2), the integral of √t e⁻ᵗ from u to k²/2, and dρ/du ∝ w. */
function tabulate(): { weights: Float64Array; losses: Float64Array } {
  const weights = new Float64Array(CELLS + 1);
  const losses = new Float64Array(CELLS + 1);
  for (let cell = CELLS - 1; cell >= 0; cell--) {
    const t = ((cell + 0.5) / CELLS) * (K ** 2 / 2);
    weights[cell] = weights[cell + 1] + Math.sqrt(t) * Math.exp(-t);
  }
  for (let cell = 1; cell <= CELLS; cell++) {
    losses[cell] = losses[cell - 1] + (weights[cell - 1] + weights[cell]) / 2;
  }
  return {
    weights: weights.map((weight) => (weight * CELLS) / losses[CELLS]),
    losses: losses.map((loss) => loss / losses[CELLS]),
  };
}

const { weights: WEIGHTS, losses: LOSSES } = tabulate();

function interpolate(table: Float64Array, share: number): number {
  const position = share * CELLS;
  const cell = position | 0;
  return table[cell] + (position - cell) * (table[cell + 1] - table[cell]);
}

/** From zero for a perfect match to one at the threshold and beyond. */
export const magsacLoss = (share: number): number => (share < 1 ? interpolate(LOSSES, share) : 1);

/** The derivative of the loss with respect to r²/τ². */
export const magsacWeight = (share: number): number => (share < 1 ? interpolate(WEIGHTS, share) : 0);

/** Both at once: replaces `count` squared errors by their weights in Gauss–Newton, and returns their loss. */
export function toMagsacWeights(squares: Float64Array, count: number, inverseSquare: number): number {
  const cellsPerSquare = CELLS * inverseSquare;
  let loss = 0;
  for (let k = 0; k < count; k++) {
    const position = squares[k] * cellsPerSquare;
    if (position < CELLS) {
      const cell = position | 0;
      const part = position - cell;
      loss += LOSSES[cell] + part * (LOSSES[cell + 1] - LOSSES[cell]);
      squares[k] = 2 * inverseSquare * (WEIGHTS[cell] + part * (WEIGHTS[cell + 1] - WEIGHTS[cell]));
    } else {
      loss++;
      squares[k] = 0;
    }
  }
  return loss;
}
