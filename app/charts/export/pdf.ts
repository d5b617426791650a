import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import regular from '../../ui/styles/inter-regular.ttf?url';
import semibold from '../../ui/styles/inter-semibold.ttf?url';
import type { Size } from '../../ui/useSize.ts';
import { dataUrlOf } from './render.ts';

/** A PDF falls back on no other font, so the signs that our cut of Inter lacks get their nearest. */
const STAND_INS: Record<string, string> = {
  ᵀ: 'T',
  '●': '•',
  '○': 'o',
  '★': '*',
  '\u2009': ' ',
  '\u202f': ' ',
};

/** One page of `points`, with the text as text. jsPDF reads only static TrueType, hence the two extra fonts. */
export async function toPdf(svg: SVGElement, points: Size, title: string): Promise<Blob> {
  const { width, height } = points;
  const orientation = width > height ? 'landscape' : 'portrait';
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation,
    compress: true,
    putOnlyUsedFonts: true,
  });
  for (const [style, url] of Object.entries({ normal: regular, bold: semibold })) {
    pdf.addFileToVFS(style, (await dataUrlOf(url)).split(',')[1]);
    pdf.addFont(style, 'Inter', style);
  }
  svg.querySelector('style')?.remove();
  for (const text of svg.querySelectorAll('text, tspan')) {
    text.setAttribute('font-weight', Number(text.getAttribute('font-weight')) > 500 ? 'bold' : 'normal');
    text.setAttribute('font-style', 'normal');
    for (const part of text.childNodes)
      if (part instanceof Text) part.data = part.data.replace(/./gu, (sign) => STAND_INS[sign] ?? sign);
  }
  await svg2pdf(svg, pdf.setProperties({ title }), points);
  return pdf.output('blob');
}
