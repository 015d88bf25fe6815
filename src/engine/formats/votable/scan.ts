import { SaxesParser } from 'saxes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import type { Attributes, Declarations, Piece } from './declarations';
import { ElementFollower } from './elements';
import { withoutSimbadPreamble } from './simbad';
import type { XmlSource } from './xml-source';

/** saxes holds text back until markup follows, and one STREAM may be gigabytes. This is markup. */
const FLUSH = '<?flush?>';
const ENDS_IN_BASE64 = /^[\w+/=\s]{64}$/;

const NO_ATTRIBUTES: Attributes = {};

function lowerCased(attributes: Record<string, string>): Attributes {
  let lowered = NO_ATTRIBUTES;
  for (const name in attributes) lowered = { ...lowered, [name.toLowerCase()]: attributes[name] };
  return lowered;
}

/**
 * Streams the data of every table, and fills in `declared` on the way. saxes reads no DTD, so it
 * expands no entity that a file defines and fetches nothing.
 */
export async function* scanVotable(
  source: XmlSource,
  declared: Declarations,
): AsyncGenerator<Piece> {
  const parser = new SaxesParser();
  const refuse = (cause: string, remedy: string): InputError =>
    new InputError({ file: source.name, place: `line ${parser.line}`, cause, remedy });
  const follower = new ElementFollower(declared, refuse);
  let heldChars = 0;
  let rootSeen = false;
  const onText = (text: string): void => {
    heldChars = 0;
    follower.text(text);
  };
  parser.on('opentag', ({ name, attributes }) => {
    heldChars = 0;
    rootSeen = true;
    follower.open(name.slice(name.indexOf(':') + 1), lowerCased(attributes), parser.line);
  });
  parser.on('closetag', () => follower.close());
  parser.on('text', onText);
  parser.on('comment', (text) => {
    declared.byAstropy ||= text.includes('Produced with astropy');
  });
  parser.on('cdata', (text) =>
    onText(follower.path.at(-1) === 'STREAM' ? text.replaceAll(FLUSH, '') : text),
  );
  parser.on('error', ({ message }) => {
    // Blank lines ahead of the declaration do no harm, nor do stray bytes after the document.
    if (/XML declaration must be at the start/i.test(message)) return;
    if (rootSeen && follower.path.length === 0 && /outside of root|disallowed/.test(message))
      return;
    const cause = `The XML is not well formed: ${message.replace(/^\d+:\d+: /, '').slice(0, 200)}`;
    throw refuse(cause.replace(/\.?$/, '.'), 'Correct it there, or download the file again.');
  });

  for await (const text of source.texts()) {
    heldChars += text.length;
    parser.write(rootSeen ? text : withoutSimbadPreamble(text));
    if (follower.path.at(-1) === 'STREAM' && ENDS_IN_BASE64.test(text.slice(-64))) {
      parser.write(FLUSH);
    }
    if (heldChars > LIMITS.lineBytes) throw follower.tooLong();
    yield* follower.pieces.splice(0);
  }
  if (!rootSeen || follower.path.length > 0) {
    const where = rootSeen ? `inside <${follower.path.at(-1)}>` : 'before its first element';
    throw refuse(`The file is truncated: it ends ${where}.`, 'Download or copy it again.');
  }
}
