import type { Matrix3 } from '../../../src/types.ts';
import type { LiveNumbers } from '../../../src/inspect/equation-values.ts';

const tex = String.raw;

/** To so many significant digits, in powers of ten when very large or small. */
export function texNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return tex`\text{--}`;
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return String(Number(value.toPrecision(digits)));
  const [mantissa, exponent] = value.toExponential(Math.min(digits, 3) - 1).split('e');
  return tex`${Number(mantissa)}{\cdot}10^{${Number(exponent)}}`;
}

/** Live numbers stand out from the symbols around them. */
const live = (text: string): string => tex`\htmlClass{live}{${text}}`;
const number = (value: number, digits?: number): string => live(texNumber(value, digits));
const lines = (...rows: string[]): string => tex`\begin{aligned}${rows.join(tex`\\`)}\end{aligned}`;

function matrix(M: Matrix3, digits: number): string {
  const rows = M.map((row) => row.map((entry) => number(entry, digits)).join('&'));
  return tex`\begin{bmatrix*}[r]${rows.join(tex`\\`)}\end{bmatrix*}`;
}

export const fundamentalTex = ({ F }: LiveNumbers): string[] => [tex`\mathbf F = ${matrix(F, 3)}`];

export const intrinsicsTex = ({ K }: LiveNumbers): string[] =>
  K.map((M, camera) => tex`\mathbf K_${camera + 1} = ${matrix(M, 4)}`);

export const essentialTex = ({ E, singularValues: [first, second], gap }: LiveNumbers): string[] => [
  tex`\mathbf E \propto \mathbf K_2^\top \mathbf F \mathbf K_1 \propto ${matrix(E, 3)}`,
  tex`\text{gap} = \frac{\sigma_1 - \sigma_2}{\sigma_1} = \frac{${number(first, 4)} - ${number(second, 4)}}{${number(first, 4)}} = ${number(gap, 2)}`,
];

export function costTex({ costTerms, cost }: LiveNumbers): string[] {
  const rows = costTerms.map(
    ({ focalWeight, f, prior, pointWeight, shift }, camera) =>
      tex`&${camera === 0 ? '=' : tex`\quad+`} ${number(focalWeight)}\,(${number(f, 5)} - ${number(prior, 5)})^2 + ${number(pointWeight)} \cdot (${number(shift)})^2`,
  );
  const [sum, i] = costTerms.length > 1 ? [tex`\textstyle\sum_i`, '_i'] : ['', ''];
  const definition = tex`e &= ${sum} w^f${i} (f${i} - f^p${i})^2 + w^c${i} \lVert \mathbf c${i} - \mathbf c^p${i} \rVert^2`;
  return [lines(definition, ...rows, `&= ${number(cost, 4)}`)];
}

export const kruppaTex = ({ kappas }: LiveNumbers): string[] => [
  lines(
    tex`\kappa_1 &= \sigma_1 a_{11} b_{12} + \sigma_2 a_{12} b_{22} &&\to ${number(kappas[0], 2)}`,
    tex`\kappa_2 &= \sigma_1 a_{12} b_{11} + \sigma_2 a_{22} b_{12} &&\to ${number(kappas[1], 2)}`,
    tex`\kappa_3 &= \sigma_1^2 a_{11} b_{11} - \sigma_2^2 a_{22} b_{22} &&\to ${number(kappas[2], 2)}`,
  ),
  tex`a_{ij} = \mathbf v_i^\top \mathbf K_1 \mathbf K_1^\top \mathbf v_j, \quad b_{ij} = \mathbf u_i^\top \mathbf K_2 \mathbf K_2^\top \mathbf u_j`,
];

export const stepTex = ({ multipliers }: LiveNumbers): string[] => [
  tex`s^k = s^p + \frac{1}{w} \left( \lambda_1 \frac{\partial \kappa_1}{\partial s} + \lambda_2 \frac{\partial \kappa_2}{\partial s} \right)_{s^{k-1}}`,
  ...(multipliers
    ? [tex`\lambda_1 = ${number(multipliers[0])}, \quad \lambda_2 = ${number(multipliers[1])}`]
    : []),
];

export function bougnouxTex({ bougnoux }: LiveNumbers): string[] {
  const shared = tex`\mathbf p_2^\top [\mathbf e_2]_\times \tilde{\mathbf I} \mathbf F`;
  const results = bougnoux.map(({ numerator, denominator, unit, squared }, camera) => {
    const f = `f_${camera + 1}`;
    if (squared === null) return tex`${f}^2 = ${live('0/0')}`;
    const root = squared > 0 ? tex`(${number(Math.sqrt(squared), 5)})^2` : tex`${number(squared, 2)} < 0`;
    const [above, below] = [numerator, denominator].map((term) => number(term * Math.sign(denominator)));
    return tex`${f}^2 = (${number(unit, 5)})^2 \, \frac{${above}}{${below}} = ${root}`;
  });
  return [
    tex`f_1^2 = -\frac{(${shared} \mathbf p_1)(\mathbf p_2^\top \mathbf F \mathbf p_1)}{${shared} \tilde{\mathbf I} \mathbf F^\top \mathbf p_2}`,
    ...results,
  ];
}

/** Every digit, as rows that Python, JavaScript and this lab's own import all read. */
export const matrixText = (M: Matrix3): string => `[${M.map((row) => `[${row.join(', ')}]`).join(',\n ')}]`;
