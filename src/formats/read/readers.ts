import { decodeText } from '../decode.ts';
import { isMat, parseMat } from './arrays/mat.ts';
import { isNpy, readNpy } from './arrays/npy.ts';
import { readNpz } from './arrays/npz.ts';
import { foreignFile, foreignText } from './foreign.ts';
import type { Source } from './source.ts';
import type { Parsed } from './tables/content.ts';
import { isHuginProject, readHuginProject } from './text/hugin.ts';
import { plainCharacters } from './text/numbers.ts';
import { readCodeOrTable, readJson, readOpenCvXml, readYaml, type Text } from './text/text.ts';
import { arraysIn } from './text/tree.ts';
import { isZip } from './zip.ts';

const HEAD_CHARACTERS = 8192;
const MARKDOWN_FENCE = /^```\w{0,20}$/gm;

/** Gives nothing for a file of another kind. Files are told apart by what they hold. */
type Reader<Input> = (source: Source, input: Input) => Parsed | false | undefined;

function refuse(source: Source, cause: string | undefined): undefined {
  if (cause) throw source.error(cause);
}

function readMat(source: Source, bytes: Uint8Array): Parsed {
  source.preview.format = 'MATLAB file';
  return { arrays: arraysIn(source, parseMat(source, bytes)) };
}

/** Every reader of one pair's data, in the order in which they are tried. What none takes is code or a table. */
const READERS: { binary: Reader<Uint8Array>[]; text: Reader<Text>[] } = {
  binary: [
    (source, bytes) => isMat(bytes) && readMat(source, bytes),
    (source, bytes) => refuse(source, foreignFile(bytes)),
    (source, bytes) => isZip(bytes) && { arrays: readNpz(source, bytes) },
    (source, bytes) => isNpy(bytes) && { arrays: readNpy(source, bytes) },
  ],
  text: [
    (source, { body }) => refuse(source, body ? foreignText(body) : 'the file is empty'),
    readOpenCvXml,
    (source, { whole, body }) => isHuginProject(body) && { content: readHuginProject(source, whole) },
    readJson,
    readYaml,
  ],
};

function firstReading<Input>(readers: Reader<Input>[], source: Source, input: Input): Parsed | null {
  for (const read of readers) {
    const parsed = read(source, input);
    if (parsed) return parsed;
  }
  return null;
}

export function parseFile(source: Source, bytes: Uint8Array): Parsed {
  const binary = firstReading(READERS.binary, source, bytes);
  if (binary) return binary;
  const decoded = decodeText(source.name, bytes);
  source.preview.encoding = decoded.encoding;
  const whole = plainCharacters(decoded.text).replace(MARKDOWN_FENCE, '');
  const body = whole.trim();
  const text = { whole, body, head: body.slice(0, HEAD_CHARACTERS) };
  return firstReading(READERS.text, source, text) ?? readCodeOrTable(source, text);
}
