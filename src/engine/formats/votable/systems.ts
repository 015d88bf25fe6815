/** What COOSYS, TIMESYS, PARAM and the attributes of FIELD declare of a table's columns. */
import type { DeclaredSystem } from '../../table/declared';
import type { ColumnMetadata } from '../fields';
import type { Keywords } from '../fits/header';
import { headerSystem } from '../frame-keywords';
import {
  BESSELIAN_YEARS,
  DAY_SECONDS,
  type DeclaredTime,
  JD_ORIGIN_MJD,
  JULIAN_YEARS,
  secondsIn,
  systemNamed,
  timeSystemNamed,
} from '../named-system';
import { cellFormatOf, shapeOf } from './cell-format';
import type {
  Attributes,
  Declarations,
  FieldElement,
  ParamElement,
  SystemElement,
  TableElement,
} from './declarations';

export function coosysSystem({ system, equinox, epoch }: Attributes): DeclaredSystem | undefined {
  // VizieR marks the equinox of an ecliptic with an E.
  const year = equinox?.trim().replace(/^E(?=\d)/, '') || undefined;
  return systemNamed(system?.trim() || 'eq_FK5', year, epoch);
}

function timeOf(
  { timeorigin = '', timescale }: Attributes,
  field: FieldElement,
): DeclaredTime | undefined {
  const { unit } = field.attributes;
  const scale = timeSystemNamed(timescale);
  const system = scale && { system: scale };
  if (/^(text|timestamp)$/.test(cellFormatOf(field).type)) return system;
  const origin = timeorigin.trim().toUpperCase();
  if (origin === '') {
    // Without an origin, the standard allows only years.
    if (unit === 'Ba' || unit === 'byr') return { ...BESSELIAN_YEARS, ...system };
    return secondsIn(unit) === JULIAN_YEARS.unitSeconds ? { ...JULIAN_YEARS, ...system } : system;
  }
  const originMjd =
    origin === 'MJD-ORIGIN' ? 0 : JD_ORIGIN_MJD + (origin === 'JD-ORIGIN' ? 0 : Number(origin));
  const unitSeconds = unit?.trim() ? secondsIn(unit) : DAY_SECONDS;
  return Number.isFinite(originMjd) && unitSeconds ? { originMjd, unitSeconds, ...system } : system;
}

/** What a field refers to, by itself or through the groups that it is in, the nearest first. */
function systemsOf({ systems, refs }: Declarations, { attributes }: FieldElement): SystemElement[] {
  const ids = new Set([
    attributes.ref,
    ...(refs.get(attributes.id ?? attributes.name ?? '') ?? []),
  ]);
  // A set's iterator also visits what is added on the way.
  for (const id of ids) refs.get(id ?? '')?.forEach((further) => ids.add(further));
  return [...ids].flatMap(
    (id) => (id && systems.findLast((one) => one.attributes.id === id)) || [],
  );
}

/** All but the labels of one FIELD. */
export function fieldDeclarations(declared: Declarations, field: FieldElement): ColumnMetadata {
  const systems = systemsOf(declared, field);
  const [coosys, timesys] = ['COOSYS', 'TIMESYS'].map((kind) =>
    systems.find((one) => one.kind === kind),
  );
  const system = coosys && coosysSystem(coosys.attributes);
  const isPoint = field.attributes.xtype?.trim().toLowerCase() === 'point';
  const time = timesys && timeOf(timesys.attributes, field);
  const [shape, { record }] = [shapeOf(field), field];
  return {
    ...((system || isPoint) && {
      sky: { ...(isPoint && { axis: 'both' }), ...(system && { system }) },
    }),
    ...(time && { time }),
    ...(shape && { shape }),
    ...(record && { record }),
  };
}

/** A PARAM counts as the FITS keyword that its UCD stands for or, with no UCD, that it is named as. */
function keywordsOf(params: readonly ParamElement[]): Keywords {
  const pairs = params.flatMap(({ attributes }): [string, string][] => {
    const { name = '', ucd = '', value = '' } = attributes;
    if (/^time[._]equinox/i.test(ucd)) return [['EQUINOX', value]];
    if (/^pos[._]frame/i.test(ucd)) return [['COORDSYS', value]];
    return ucd && /^epoch$/i.test(name) ? [] : [[name.toUpperCase(), value]];
  });
  return { values: new Map(pairs.reverse()), remarks: new Map() };
}

function paramSystem({ params }: Declarations, table: TableElement): DeclaredSystem | undefined {
  const outside = params.filter((one) => one.table === undefined);
  const scopes = [
    params.filter((one) => one.table === table.number),
    ...[undefined, ...table.resources]
      .reverse()
      .map((resource) => outside.filter((one) => one.resource === resource)),
  ];
  return headerSystem(scopes.map(keywordsOf));
}

function onlySystem(elements: readonly SystemElement[]): DeclaredSystem | undefined {
  const systems = elements.map(({ attributes }) => coosysSystem(attributes));
  return new Set(systems.map((one) => JSON.stringify(one))).size === 1 ? systems[0] : undefined;
}

/**
 * The COOSYS that a table refers to, or else the only one in the nearest RESOURCE that has any.
 * PARAMs come before a COOSYS that is elsewhere in the document.
 */
export function tableSystem(
  declared: Declarations,
  table: TableElement,
): DeclaredSystem | undefined {
  const all = declared.systems.filter(({ kind }) => kind === 'COOSYS');
  const { ref } = table.attributes;
  const scopes = [
    all.filter(({ attributes }) => ref && attributes.id === ref),
    ...table.resources
      .toReversed()
      .map((resource) => all.filter((one) => one.resource === resource)),
    all.filter(({ resource }) => resource === undefined),
  ];
  const nearest = scopes.find((scope) => scope.length > 0);
  return nearest ? onlySystem(nearest) : (paramSystem(declared, table) ?? onlySystem(all));
}
