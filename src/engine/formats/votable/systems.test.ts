import { expect, test } from 'vitest';
import { readTable } from '../testing/read';
import { reader } from './reader';

const B1950 = { frame: 'fk4', equinox: 'B1950' };
const OLD = '<COOSYS ID="c" system="eq_FK4" equinox="B1950"/>';
const OTHER = '<COOSYS ID="o" system="ICRS"/>';

const field = (attributes = '') => `<FIELD name="a" ID="a" datatype="double" ${attributes}/>`;
const table = (inside = field(), attributes = '') => `<TABLE ${attributes}>${inside}</TABLE>`;
const resource = (...inside: string[]) => `<RESOURCE>${inside.join('')}</RESOURCE>`;
const read = (xml: string) => readTable(reader, `<VOTABLE>${xml}</VOTABLE>`);

test.each<[string, object | undefined]>([
  ['equinox="J1975"', { frame: 'fk5', equinox: 'J1975' }],
  [
    'system="FK4" equinox="1900." epoch="1955.0"',
    { frame: 'fk4', equinox: 'B1900', epoch: 'B1955' },
  ],
  ['system="ICRS" equinox="J2000" epoch="J2016.0"', { frame: 'icrs', epoch: 'J2016' }],
  ['system="ecl_FK4"', { frame: 'ecliptic', equinox: 'B1950' }],
  ['system="ecl_FK5" equinox="E1601"', { frame: 'ecliptic', equinox: 'J1601' }],
  ['system="galactic"', { frame: 'galactic' }],
  ['system="SUPER_GALACTIC"', { frame: 'supergalactic' }],
  ['system="geo_app"', { unsupported: 'apparent places (geo_app)' }],
  ['system="eq_FK5" equinox="date"', { unsupported: 'eq_FK5 at the equinox "date"' }],
  ['system="UNKNOWN"', undefined],
])('COOSYS with %s is %j', async (attributes, system) => {
  const { fields } = await read(
    resource(`<COOSYS ID="c" ${attributes}/>`, table(field('ref="c"'))),
  );
  expect(fields[0].sky).toEqual(system && { system });
});

test.each([
  [
    'a group that lists it',
    OLD,
    `<GROUP ref="c"><GROUP><FIELDref ref="a"/></GROUP></GROUP>${field()}`,
  ],
  ['a group that it refers to', OLD, `<GROUP ID="g" ref="c"/>${field('ref="g"')}`],
  ['a COOSYS that lists it', OLD.replace('/>', '><FIELDref ref="a"/></COOSYS>'), field()],
])('a field gets its system from %s', async (_, coosys, inside) => {
  const { fields, system } = await read(resource(coosys, OTHER, table(inside)));
  expect([fields[0].sky, system]).toEqual([{ system: B1950 }, undefined]);
});

test.each([
  ['that it refers to', resource(OLD, OTHER, table(field(), 'ref="c"'))],
  ['in DEFINITIONS', `<DEFINITIONS>${OLD}</DEFINITIONS>${resource(table())}`],
  ['of its own resource', resource(OTHER) + resource(OLD, table())],
])('a table gets the system %s', async (_, xml) => {
  const { fields, system } = await read(xml);
  expect([fields[0].sky, system]).toEqual([undefined, B1950]);
});

const param = (attributes: string) => `<PARAM ${attributes}/>`;
const EQUINOX = param('name="eq" ucd="time.equinox" value="B1950"');

test.each<[string, string, object | undefined]>([
  ['in its resource', resource(EQUINOX, table()), B1950],
  [
    'with a frame',
    resource(table(param('ucd="pos.frame" value="FK4"') + field())),
    { frame: 'fk4' },
  ],
  ['named as in FITS', resource(table(param('name="EQUINOX" value="1950."') + field())), B1950],
  ['beside a COOSYS', resource(OTHER, EQUINOX, table()), { frame: 'icrs' }],
  ['of another resource', resource(EQUINOX) + resource(table()), undefined],
  [
    'of an epoch',
    resource(param('name="epoch" ucd="time.epoch" value="1950"'), table()),
    undefined,
  ],
])('a table with a PARAM %s has its system', async (_, xml, system) => {
  expect((await read(xml)).system).toEqual(system);
});

test.each<[string, string, object]>([
  ['timeorigin="2455197.5"', 'unit="s"', { originMjd: 55197, unitSeconds: 1 }],
  ['timeorigin="MJD-origin"', '', { originMjd: 0, unitSeconds: 86400 }],
  ['timeorigin="JD-origin"', 'unit="d"', { originMjd: -2400000.5, unitSeconds: 86400 }],
  ['', 'unit="yr"', { originMjd: -678955.5, unitSeconds: 31557600 }],
])('TIMESYS with %s and %s counts as %j', async (origin, unit, time) => {
  const timesys = `<TIMESYS ID="t" timescale="TCB" ${origin}/>`;
  const { fields } = await read(resource(timesys, table(field(`ref="t" ${unit}`))));
  expect(fields[0].time).toEqual({ ...time, system: 'TCB' });
});

test.each<[string, object]>([
  ['arraysize="2x5"', { shape: [5, 2] }],
  ['arraysize="2x*"', {}],
  ['arraysize="2" xtype="point"', { sky: { axis: 'both' } }],
])('a field with %s declares %j', async (attributes, declared) => {
  const { fields } = await read(resource(table(field(attributes))));
  expect(fields[0]).toEqual({ name: 'a', type: 'list', item: 'float64', ...declared });
});
