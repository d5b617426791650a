import { MAX_MATCHES } from '../../../limits.ts';
import { checkMatchCount, checkValueCount, MAX_NESTING, occurrences } from '../../bounds.ts';
import { BASE64_MARK } from './base64.ts';
import { mergeDocuments } from './documents.ts';
import { parseNumber } from './numbers.ts';
import { quoted, type Source } from '../source.ts';

type Element = { name: string; isBinary?: boolean; children: [name: string, value: unknown][]; text: string };

/** An opening and a closing tag for each point of both images. */
const TAGS_PER_MATCH = 5;

function valueOf(source: Source, { name, isBinary, children, text }: Element): unknown {
  if (isBinary) return BASE64_MARK + text;
  if (children.length > 0) {
    if (children.every(([key]) => key === '_')) return children.map(([, value]) => value);
    const record = Object.fromEntries(children);
    if (Object.keys(record).length < children.length)
      throw source.error(`${quoted(name)} holds a name twice`);
    return record;
  }
  const cells = (text.match(/\S+/g) ?? []).map((cell) => {
    const number = parseNumber(cell);
    return Number.isNaN(number) ? cell.replaceAll('"', '') : number;
  });
  return cells.length === 1 && name !== 'data' ? cells[0] : cells;
}

/**
 * The XML of cv::FileStorage as plain values. Its elements hold only numbers, words and other elements,
 * and "_" names the items of a list. Entities are never expanded.
 */
export function parseOpenCvXml(source: Source, xml: string): unknown {
  if (!xml.includes('<opencv_storage'))
    throw source.error('XML, but not from OpenCV: it has no <opencv_storage>');
  checkMatchCount(source.name, occurrences(xml, '<', TAGS_PER_MATCH * MAX_MATCHES) / TAGS_PER_MATCH);
  let words = 0;
  for (const _ of xml.matchAll(/\S+/g)) checkValueCount(source.name, ++words);
  const open: Element[] = [{ name: '', children: [], text: '' }];
  const markup = xml.replace(/<!--[^]*?(?:-->|$)/g, ' ');
  for (const [, tag, text] of markup.matchAll(/<([^<>]*)>([^<]*)/g)) {
    const name = /[^\s/]+/.exec(tag)?.[0] ?? '';
    if (tag.startsWith('/')) {
      const element = open.pop();
      if (element?.name !== name || open.length === 0)
        throw source.error(`the XML closes ${quoted(name)} out of turn`);
      open[open.length - 1].children.push([name, valueOf(source, element)]);
    } else if (
      !/^[?!]/.test(tag) &&
      !tag.endsWith('/') &&
      open.push({ name, isBinary: tag.includes('type_id="binary"'), children: [], text }) > MAX_NESTING
    ) {
      throw source.error('the XML is nested too deeply');
    }
  }
  if (open.length > 1)
    throw source.error(`the XML is cut short inside ${quoted(open[open.length - 1].name)}`);
  return mergeDocuments(open[0].children.map(([, root]) => root));
}
