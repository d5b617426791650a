import { isScalar, parseDocument, visit } from 'yaml';
import { messageOf } from '../../errors.ts';
import { checkNestedText, occurrences } from '../bounds.ts';
import { parseNumber } from './numbers.ts';
import { quoted, type Source } from '../source.ts';

/** The YAML parser can take a second over this much. Lists of numbers in brackets do not count. */
const LONGEST_STRUCTURE = 100_000;
const LIST_MARK = '\ue000';

/** Replaces each long list of plain numbers by a mark and its position in `lists`, keeping the line count. */
function withoutLongLists(text: string, lists: number[][]): string {
  return text.replace(/\[[^[\]]*\]/g, (list) => {
    if (list.length < 200) return list;
    const values = list
      .slice(1, -1)
      .split(',')
      .map((cell) => parseNumber(cell.trim()));
    if (values.includes(NaN)) return list;
    return `${LIST_MARK}${lists.push(values) - 1}${'\n'.repeat(Math.min(occurrences(list, '\n'), 1000))}`;
  });
}

/** YAML, with what OpenCV adds to it: a directive of its own, tags, and no space after a key in braces. */
export function parseYaml(source: Source, text: string): unknown {
  checkNestedText(source.name, text);
  const lists: number[][] = [];
  const structure = withoutLongLists(text, lists);
  if (structure.length > LONGEST_STRUCTURE) {
    throw source.error(
      'more than 100 kB of YAML besides its long lists of numbers; save the data as CSV or .npy',
    );
  }
  if (structure.includes('$base64$'))
    throw source.error('the matrices are in Base64; write the file without that flag');
  const standard = structure
    .replace(/^ {0,40}%YAML.*/gm, '')
    .replace(/!!opencv-[a-z-]+/g, '')
    .replace(/^ {0,40}\t[ \t]*/gm, (indent) => indent.replaceAll('\t', '    '))
    .replace(/([{,] {1,40}\w{1,40}):(?=[-\d.])/g, '$1: ');
  try {
    // The parser's own check for repeated keys takes quadratic time.
    const document = parseDocument(standard, { uniqueKeys: false, logLevel: 'silent', prettyErrors: false });
    const [error] = document.errors;
    if (error)
      throw new Error(`line ${occurrences(standard.slice(0, error.pos[0]), '\n') + 1}: ${error.message}`);
    visit(document, {
      Map(_, { items }) {
        const keys = new Set<string>();
        for (const key of items.map((item) => (isScalar(item.key) ? String(item.key.value) : ''))) {
          if (keys.has(key)) throw new Error(`the key ${quoted(key)} is there twice`);
          keys.add(key);
        }
      },
    });
    return document.toJS({
      reviver: (_, value) =>
        typeof value === 'string' && value[0] === LIST_MARK ? lists[+value.slice(1)] : value,
    });
  } catch (error) {
    throw source.error(`not valid YAML (${messageOf(error).slice(0, 200)})`);
  }
}
