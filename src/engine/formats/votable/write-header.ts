/** The part of a VOTable ahead of its rows. With no rows it is the metadata of VOParquet. */
import { equinoxOf, type SkySystem } from '../../sky/system-names';
import { type ColumnType, type Field, isNumeric, isTime } from '../../table/field';
import { JD_ORIGIN_MJD, timeUnitOf } from '../named-system';
import { PRIVATE_KEY, privateText } from '../private-metadata';
import { withStandardLabels } from '../standard-labels';
import type { Attributes } from './declarations';
import { coosysSystem } from './systems';

export interface WrittenField {
  field: Field;
  /** Undefined for what is written as text. */
  datatype?: string;
  /** What stands for a null item in a list of integers. */
  marker?: bigint;
  /** Set when every list is known to have this shape. */
  shape?: number[];
}

export const DATATYPES: Partial<Record<ColumnType, string>> = {
  bool: 'boolean',
  int32: 'int',
  int64: 'long',
  uint64: 'long',
  float32: 'float',
  float64: 'double',
};

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML has no way at all to write most control characters; they become U+FFFD. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]|[^ -\ufffd]/g, (letter) => ENTITIES[letter] ?? '\ufffd');
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([key, value]) => (value ? ` ${key}="${escaped(value)}"` : ''))
    .join('');
}

/** VOTable has no name for FK4 without its E-terms, which is within 0.35 arcseconds of FK4. */
function coosysOf(system: SkySystem): Attributes {
  const [{ frame, epoch }, year] = [system, equinoxOf(system)];
  if (!year) return { system: frame === 'icrs' ? 'ICRS' : frame, epoch };
  const isOld = frame === 'ecliptic' ? year.startsWith('B') : frame !== 'fk5';
  return {
    system: `${frame === 'ecliptic' ? 'ecl' : 'eq'}_FK${isOld ? 4 : 5}`,
    equinox: year,
    epoch,
  };
}

/** TIMESYS counts in the field's unit, so a number in no unit that has a symbol gets none. */
function timesysOf({ type, time }: Field): { timesys: Attributes; unit?: string } | undefined {
  if (!time) return undefined;
  const timesys = { timescale: time.system ?? 'UTC', refposition: 'UNKNOWN' };
  if (!isNumeric(type)) return type === 'list' ? undefined : { timesys };
  const unit = timeUnitOf(time.unitSeconds);
  if (time.originMjd === undefined || !unit) return undefined;
  return { timesys: { timeorigin: String(time.originMjd - JD_ORIGIN_MJD), ...timesys }, unit };
}

/** `refer` gives the ID of a COOSYS or TIMESYS with these attributes. */
function fieldElement(
  { field, datatype, marker, shape }: WrittenField,
  refer: (kind: string, values: Attributes) => string,
): string {
  const { unit, ucd, sky: { system } = {} } = withStandardLabels(field);
  const coosys = system && 'frame' in system ? coosysOf(system) : undefined;
  const clock = coosys ? undefined : timesysOf(field);
  const time = isTime(field.type);
  const arraysize = shape?.toReversed().join('x') ?? '*';
  const declared = attributes({
    name: field.name,
    datatype: datatype ?? (time ? 'char' : 'unicodeChar'),
    arraysize: !datatype || field.type === 'list' ? arraysize : undefined,
    xtype: time ? 'timestamp' : undefined,
    unit: field.sky?.unit ? unit : (clock?.unit ?? unit),
    ucd,
    ref: coosys ? refer('COOSYS', coosys) : clock && refer('TIMESYS', clock.timesys),
  });
  const description =
    field.description && `<DESCRIPTION>${escaped(field.description)}</DESCRIPTION>`;
  const values = marker === undefined ? '' : `<VALUES null="${marker}"/>`;
  const value = privateText(field, { stated: coosys && coosysSystem(coosys) });
  const link = value && `<LINK${attributes({ title: PRIVATE_KEY, value })}/>`;
  return `<FIELD${declared}>${description ?? ''}${values}${link ?? ''}</FIELD>\n`;
}

export const DOCUMENT_END = '</TABLE>\n</RESOURCE>\n</VOTABLE>\n';

/** The document as far as its last FIELD. `table` has the attributes of TABLE. */
export function documentStart(table: Attributes, fields: readonly WrittenField[]): string {
  const systems = new Map<string, { id: string; element: string }>();
  // astropy takes the name of a field for its ID.
  const taken = new Set(fields.map(({ field }) => field.name));
  const refer = (kind: string, values: Attributes): string => {
    const known = systems.get(kind + attributes(values));
    if (known) return known.id;
    let id = kind.toLowerCase();
    for (let copy = 2; taken.has(id); copy++) id = `${kind.toLowerCase()}${copy}`;
    taken.add(id);
    systems.set(kind + attributes(values), {
      id,
      element: `<${kind}${attributes({ ID: id, ...values })}/>\n`,
    });
    return id;
  };
  const elements = fields.map((field) => fieldElement(field, refer));
  return (
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
    '<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">\n' +
    `<RESOURCE type="results">\n${Array.from(systems.values(), ({ element }) => element).join('')}` +
    `<TABLE${attributes(table)}>\n${elements.join('')}`
  );
}
