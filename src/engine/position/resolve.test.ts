import { describe, expect, test } from 'vitest';
import { convertPoint } from '../sky/frames';
import type { Field } from '../table/field';
import type { Position } from '../table/position';
import { DMS, find, HMS, LAT, LON, pair, type Table, type Values } from './testing/find';

/** LON and LAT in galactic coordinates. */
const GALACTIC = pair(
  'glon',
  'glat',
  ...[0, 1].map((axis) =>
    LON.map((lon, row) => convertPoint(lon, LAT[row], 'icrs', 'galactic')[axis]),
  ),
);

describe('names', () => {
  test.each([
    ...[
      'ra|dec',
      ' R.A. |Dec.',
      'RAJ2000|DEJ2000',
      '_RAJ2000|_DEJ2000',
      'RA_ICRS|DE_ICRS',
      'RAdeg|DEdeg',
      'ra_deg|dec_deg',
      'ra|decl',
      'ra_PS|decl_PS',
      'S_RA|S_DEC',
      'raMean|decMean',
      'RAMEAN|DECMEAN',
      'objra|objdec',
      'coord_ra|coord_dec',
      'right_ascension|declination',
      'RightAscension|Declination',
      'RIGHT ASCENSION (J2000)|DECLINATION (J2000)',
      'ALPHA_J2000|DELTA_J2000',
      'ALPHAWIN_J2000|DELTAWIN_J2000',
      'RAmdeg|DEmdeg',
      'racen|deccen',
      'RA (°)|Dec [deg]',
      'AR|DEC',
      'Ascensión recta|Declinación',
      'Ascension droite|Déclinaison',
      'AD|Dec',
      'α|δ',
      'RA (J2000.0)|Dec',
      'Ra|dEC',
      'R_A|DEC',
      'RA_d|DEC_d',
      'RAJD|DECJD',
      'RA of the star|Declination',
    ].map((names) => [names, 'icrs']),
    ...[
      'GLON|GLAT',
      '_Glon|_Glat',
      'gal_l|gal_b',
      'Galactic Longitude|Galactic Latitude',
      'lii|bii',
    ].map((names) => [names, 'galactic']),
    ...['elon|elat', 'ecl_lon|ecl_lat', 'Longitud eclíptica|Latitud eclíptica'].map((names) => [
      names,
      'ecliptic',
    ]),
  ])('%s is %s, with nothing to say', async (names, frame) => {
    const [lon, lat] = names.split('|');
    expect(await find(pair(lon, lat))).toMatchObject({ found: `${names}|${frame}|deg`, said: '' });
  });

  test.each([
    'pmra|pmdec',
    'pmRA|pmDE',
    'ra_error|dec_error',
    'e_RAJ2000|e_DEJ2000',
    'raerr1|decerr1',
    'ra_PS_Sigma|decl_PS_Sigma',
    'delta_ra|delta_dec',
    'a|b',
    'Nov|Dec',
    'radius|decay',
    'l_mag|b_mag',
    '__proto__|constructor',
  ])('%s is no position', async (names) => {
    const [lon, lat] = names.split('|');
    expect(await find(pair(lon, lat))).toMatchObject({ found: null, said: '' });
  });

  test.each<[string, Table, Table]>([
    ['plain over decorated', pair('ra', 'dec'), pair('ra_01', 'dec_01')],
    ['equatorial over galactic', pair('ra_obj', 'dec_obj'), pair('glon', 'glat')],
    ['decimal over sexagesimal', pair('ra', 'dec'), pair('rastr', 'decstr', HMS, DMS)],
    ['J2000 over B1950', pair('RA2000', 'DE2000'), pair('RAB1950', 'DEB1950')],
    ['a pointing over the Sun', pair('fieldRA', 'fieldDec'), pair('sunRA', 'sunDec')],
    ['a centre over a corner', pair('ra_cen', 'dec_cen'), pair('ra1', 'dec1')],
    ['values over none', pair('ra_1', 'dec_1'), pair('ra', 'dec', [null], [null])],
    ['valid over invalid', pair('glon', 'glat'), pair('ra', 'dec', LON, [100, 200, 300])],
    [
      'UCDs over names',
      pair({ name: 'x', ucd: 'POS_EQ_RA_MAIN' }, { name: 'y', ucd: 'pos.eq.dec;meta.main' }),
      pair('ra', 'dec'),
    ],
    [
      'a position over its motion',
      pair('ra', 'dec'),
      pair({ name: 'u', ucd: 'pos.pm;pos.eq.ra' }, { name: 'v', ucd: 'pos.pm;pos.eq.dec' }),
    ],
  ])('%s', async (_, winner, loser) => {
    expect((await find([...loser, ...winner])).found).toBe((await find(winner)).found);
  });

  test('an empty table keeps its position', async () => {
    expect((await find(pair('ra', 'dec', [], []))).found).toBe('ra|dec|icrs|deg');
  });

  test.each([
    ['coord1 (ICRS,J2000/2000)', '05 38 01.1 +07 32 29.1', 'icrs|hour'],
    ['coord1 (FK4,B1950/1950)', '05 38 01.1 +07 32 29.1', 'fk4|hour'],
    ['coord2 (Gal,J2000/2000)', '197.1 -12.7', 'galactic|deg'],
    ['Target Ra Dec', '266.4 -29.0', 'icrs|deg'],
    ['Coordinates', '17:45:40 -29:00:22', 'icrs|hour'],
  ])('%s holds both coordinates', async (name, cell, reading) => {
    expect((await find([[name, [cell]]])).found).toBe(`${name}|${name}|${reading}`);
  });
});

describe('doubt', () => {
  test('l and b are taken with a notice, and only if their values suit', async () => {
    const suited = await find(pair('l', 'b'));
    expect(suited).toMatchObject({
      found: 'l|b|galactic|deg',
      said: expect.stringMatching('name'),
    });
    expect(await find(pair('l', 'b', LON, [5, 6, 120]))).toMatchObject({ found: null, said: '' });
  });

  test('a bare longitude and latitude are offered, and taken once a frame is given', async () => {
    const table = pair('Longitude', 'Latitude');
    expect(await find(table)).toMatchObject({ found: null, offered: { length: 3 } });
    expect((await find(table, { frame: 'galactic' })).found).toBe(
      'Longitude|Latitude|galactic|deg',
    );
  });

  test('the Sun or a pointing is taken only for want of better, and that is said', async () => {
    const table = [...pair('tel_ra', 'tel_dec'), ...pair('lon', 'lat')];
    expect(await find(table)).toMatchObject({
      found: 'tel_ra|tel_dec|icrs|deg',
      reasons: ['subject'],
    });
  });

  test('a choice among decorated names is explained, and the others are offered', async () => {
    const table = [
      ...pair('sun_ra', 'sun_dec', [1, 2, 3], [4, 5, 6]),
      ...pair('target_ra', 'target_dec'),
    ];
    expect(await find(table)).toMatchObject({
      found: 'target_ra|target_dec|icrs|deg',
      said: expect.stringMatching('other positions'),
      offered: ['Use sun_ra and sun_dec'],
    });
    const chosen = await find(table, { lon: 'sun_ra', lat: 'sun_dec' });
    expect(chosen).toMatchObject({
      found: 'sun_ra|sun_dec|icrs|deg',
      said: '',
      reasons: ['chosen'],
    });
  });

  test('two plain pairs that disagree are a question, and two that agree are not', async () => {
    const other = await find([...pair('ra', 'dec'), ...pair('glon', 'glat')]);
    expect(other).toMatchObject({ found: 'ra|dec|icrs|deg', offered: ['Use glon and glat'] });
    expect(await find([...pair('ra', 'dec'), ...GALACTIC])).toMatchObject({ said: '' });
  });

  test.each([
    'sun_ra|target_dec',
    'ra_1|dec_2',
    'H_alpha|dec',
    'a/R*|dec',
    'dRA|dDec',
    'ra|glat',
    'RA1950|DE2000',
  ])('%s do not belong together', async (names) => {
    const [lon, lat] = names.split('|');
    expect((await find(pair(lon, lat))).found).toBeNull();
  });

  test.each(['Ar|Dec', 'alpha|dec', 'alpha|delta'])(
    '%s is never taken in silence',
    async (names) => {
      const [lon, lat] = names.split('|');
      expect((await find(pair(lon, lat))).reasons).toEqual(['name']);
    },
  );
});

describe('systems', () => {
  const described = (description: string) => pair({ name: 'RA', description }, 'DE');

  test.each<[Table, string]>([
    [pair('RA1950', 'DE1950'), 'fk4'],
    [pair('RAB1900', 'DEB1900'), 'fk4|B1900'],
    [pair('RA (J2025)', 'Dec (J2025)'), 'fk5|J2025'],
    [pair('ra_j2016', 'dec_j2016'), 'icrs|J2016'],
    [pair('ra_2019', 'dec_2019'), 'icrs'],
    [pair('elon_B1950', 'elat_B1950'), 'ecliptic|B1950'],
    [pair('RA50', 'DEC50'), 'fk4'],
    [pair('RA (2025.5)', 'Dec (2025.5)'), 'fk5|J2025.5'],
    [pair('RA (epoch 2010.5)', 'Dec (epoch 2010.5)'), 'icrs'],
    [pair('RA_B50', 'DEC_B50'), 'fk4'],
    [[...pair('ra', 'dec'), ['Equinox', ['B1950', null, 'B1950']]], 'fk4'],
    [[...pair('col2', 'col3', HMS, DMS), ['col4', [1950, 1950, 1950]]], 'fk4'],
    [[...pair('ra', 'dec'), ['epoch', [1950, 1962, 1950]]], 'icrs'],
    [pair('SGL', 'SGB'), 'supergalactic'],
    [described('Right ascension (B1950)'), 'fk4'],
    [described('Right ascension, 1950.0'), 'fk4'],
    [described('Right Ascension 1855 (hours)'), 'fk4|B1855'],
    [described('Right ascension (FK5, Equinox=J1975.0)'), 'fk5|J1975'],
    [described('Right ascension (FK5, Equinox=J2000.0) at Epoch=B1950'), 'icrs'],
    [described('Right ascension (ICRS) at Ep=1991.25'), 'icrs'],
    [described('Right ascension (J2000), precessed from B1950'), 'icrs'],
    [described('Right ascension, from Smith et al. (1975)'), 'icrs'],
  ])('%j is %s', async (table, system) => {
    expect((await find(table)).found!.split('|').slice(2, -1).join('|')).toBe(system);
  });

  test('rows with several equinoxes are a question', async () => {
    const mixed = await find([...pair('ra', 'dec'), ['equinox', [1950, 2000, 2000]]]);
    expect(mixed).toMatchObject({ found: null, said: expect.stringMatching('several equinoxes') });
  });

  test('an equinox that only words give can be declined', async () => {
    expect((await find(pair('RA1950', 'DE1950'))).offered).toEqual(['Read as J2000']);
  });

  test.each<[Table]>([
    [pair('RA_app', 'DEC_app')],
    [described('Apparent right ascension')],
    [pair({ name: 'RA', sky: { system: { unsupported: 'apparent places (GAPPT)' } } }, 'DEC')],
  ])('apparent places are named and not mapped, unless the user insists: %j', async (table) => {
    const apparent = { said: expect.stringMatching('apparent places') };
    expect(await find(table)).toMatchObject({
      found: null,
      offered: ['Read as J2000'],
      ...apparent,
    });
    expect(await find(table, { frame: 'icrs' })).toMatchObject({
      found: expect.any(String),
      ...apparent,
    });
  });

  test('a declared system gives a frame to columns whose names do not', async () => {
    const sky = { system: { frame: 'galactic' } } as const;
    for (const names of [
      ['lon', 'lat'],
      ['c1', 'c2'],
    ]) {
      const [lon, lat] = names.map((name) => ({ name, unit: 'deg', sky }));
      expect((await find(pair(lon, lat))).found).toBe(`${names.join('|')}|galactic|deg`);
    }
  });

  test('an equatorial system on galactic columns is not about them', async () => {
    const sky = { system: { frame: 'fk4' } } as const;
    expect((await find(pair({ name: 'GLON', sky }, { name: 'GLAT', sky }))).found).toBe(
      'GLON|GLAT|galactic|deg',
    );
  });

  test('other coordinates give away that a plain RA and Dec are for B1950', async () => {
    const old = pair('ra', 'dec', [192.25, 265.6108, 82.88], [27.4, -28.9168, 21.98]);
    const galactic = pair('l', 'b', [0, 0, 184.56], [90, 0, -5.78]);
    expect(await find([...old, ...galactic])).toMatchObject({
      found: 'ra|dec|fk4|deg',
      reasons: ['compared'],
    });
    const modern = pair(
      'ra_icrs',
      'dec_icrs',
      [192.8595, 266.405, 83.633],
      [27.1283, -28.9362, 22.014],
    );
    expect((await find([...old, ...modern])).found).toBe('ra_icrs|dec_icrs|icrs|deg');
  });

  test('a decorated equatorial pair beats a plain galactic one only if it is the same position', async () => {
    expect((await find([...GALACTIC, ...pair('ra_PS', 'decl_PS')])).found).toBe(
      'ra_PS|decl_PS|icrs|deg',
    );
    const elsewhere = pair('ra_PS', 'decl_PS', [1, 2, 3], [4, 5, 6]);
    expect((await find([...GALACTIC, ...elsewhere])).found).toBe('glon|glat|galactic|deg');
  });
});

describe('ways of writing', () => {
  const PLACES = [
    [31.29375, 12.504166666666666],
    [140.66666666666666, -0.25],
    [255.79166666666666, -63.125],
  ];
  const [H, M, S] = [
    [2, 9, 17],
    [5, 22, 3],
    [10.5, 40, 10],
  ];
  const [D, AM, AS] = [
    [12, -0, -63],
    [30, 15, 7],
    [15, 0, 30],
  ];
  const split = (names: string, ...columns: Values[]): Table =>
    names.split('|').map((name, at) => [name, columns[at]]);
  const unsigned = [H, M, S, ['+', '-', '-'], [12, 0, 63], AM, AS];
  const lonText = ['02:05:10.5', '09:22:40', '17:03:10'];
  const [lons, lats] = [0, 1].map((axis) => PLACES.map((place) => place[axis]));
  const latText = (...cells: string[]) => pair('RA', 'Dec', lonText, cells);

  test.each<[string, Table]>([
    ...[
      'RAh|RAm|RAs|DEd|DEm|DEs',
      'RAH|RAM|RAS|DECD|DECM|DECS',
      'ra_h|ra_m|ra_s|dec_d|dec_m|dec_s',
      'ra_hr|ra_min|ra_sec|dec_deg|dec_min|dec_sec',
      'RA (h)|RA (m)|RA (s)|Dec (deg)|Dec (arcmin)|Dec (arcsec)',
      'RA hours|RA minutes|RA seconds|Dec °|Dec ′|Dec ″',
      'RAh2000|RAm2000|RAs2000|DEd2000|DEm2000|DEs2000',
      'RA|m|s|Dec|m_2|s_2',
      'RA|col2|col3|Dec|col5|col6',
      'RA1|RA2|RA3|DE1|DE2|DE3',
    ].map((names): [string, Table] => [names, split(names, H, M, S, D, AM, AS)]),
    ...['DE-', 'DEsign', 'dec_sgn', 'sign', 'DE-2000', 'DE_', 'DecS', 'Unnamed: 3'].map(
      (sign): [string, Table] => [
        `a sign in ${sign}`,
        split(`RAh|RAm|RAs|${sign}|DEd|DEm|DEs`, ...unsigned),
      ],
    ),
    [
      'N or S after the parts',
      split('RAh|RAm|RAs|DEd|DEm|DEs|N/S', H, M, S, [12, 0, 63], AM, AS, ['N', 'S', 'S']),
    ],
    [
      'a sign on the minutes',
      split('RAh|RAm|RAs|DEd|DEm|DEs', H, M, S, [12, 0, -63], [30, -15, 7], AS),
    ],
    [
      'parts as text',
      split('RAh|RAm|RAs|DEd|DEm|DEs', ['02', '09', '17'], M, S, ['+12', '-00', '-63'], AM, AS),
    ],
    ['tenths of a second', split('RAh|RAm|RAds|DEd|DEm|DEs', H, M, [105, 400, 100], D, AM, AS)],
    [
      'tenths of a minute',
      split('RAh|RAdm|DEd|DEdm', H, [51.75, 680 / 3, 95 / 3], D, [302.5, 150, 75]),
    ],
    ['closing N and S', latText('12:30:15N', '00:15:00 S', '63:07:30S')],
    ['small n and s', latText('12 30 15n', '00 15 00s', '63.125s')],
    ['S after marks', latText('12d30m15s', '00d15m00sS', '63°07′30″S')],
    ['opening N and S', latText('N12 30 15', 'S 00 15 00', 'S63:07:30')],
    [
      'dots',
      pair(
        'RA',
        'Dec',
        ['2.05.10.5', '09.22.40', '17.03.10.0'],
        ['+12.30.15', '-00.15.00.0', '-63.07.30'],
      ),
    ],
    ['packed numbers', pair('RA', 'Dec', [20_510.5, 92_240, 170_310], [123_015, -1500, -630_730])],
    [
      'packed text',
      pair('RA', 'Dec', ['020510.5', '092240', '170310'], ['+123015', '001500S', '-630730']),
    ],
    ['packed, in one column', [['radec', ['020510.5+123015', '092240-001500', '170310 -630730']]]],
    [
      'one column with N and S',
      [['radec', ['02 05 10.5 N12 30 15', '09 22 40 S 00 15 00', '17:03:10 63:07:30S']]],
    ],
    [
      'dotted numbers',
      pair('RA (hh.mmss)', 'Dec (dd.mmss)', [2.05105, 9.224, 17.031], [12.3015, -0.15, -63.073]),
    ],
    [
      'hours and minutes',
      pair(
        'RA (hhmm.m)',
        'Dec (ddmm)',
        [205.175, 900 + 68 / 3, 1700 + 19 / 6],
        [1230.25, -15, -6307.5],
      ),
    ],
    ['a J name', [['position', ['J020510.5+123015', 'J092240-001500', 'J170310-630730']]]],
    ['no names', pair('col2', 'col3', lonText, ['+12:30:15', '-00:15:00', '-63:07:30'])],
    [
      'no name, in one column',
      [['col1', ['02 05 10.5 +12 30 15', '09 22 40 -00 15 00', '17 03 10 -63 07 30']]],
    ],
    [
      'degrees beside radians',
      pair(
        { name: 'ra', unit: 'deg' },
        { name: 'dec', unit: 'rad' },
        lons,
        lats.map((lat) => (lat * Math.PI) / 180),
      ),
    ],
    [
      'radians beside degrees',
      pair(
        { name: 'ra', unit: 'rad' },
        { name: 'dec', unit: 'deg' },
        lons.map((lon) => (lon * Math.PI) / 180),
        lats,
      ),
    ],
    [
      'milliarcseconds',
      pair(
        { name: 'x', ucd: 'pos.eq.ra', unit: 'mas' },
        { name: 'y', ucd: 'pos.eq.dec', unit: 'arcsec' },
        lons.map((lon) => lon * 3.6e6),
        lats.map((lat) => lat * 3600),
      ),
    ],
    [
      'hours beside their text',
      [
        ...pair(
          'RA',
          'DEC',
          lons.map((lon) => lon / 15),
          lats,
        ),
        ...pair('RA_STRING', 'DEC_STRING', lonText, lats.map(String)),
      ],
    ],
    ['a band that looks like a unit', pair('RA_H', 'DEC_H', lons, lats)],
    [
      'bounds that look like minutes',
      [...pair('ra', 'dec', lons, lats), ...pair('ra_min', 'dec_min', [1, 2, 3], [1, 2, 3])],
    ],
  ])('%s', async (_, table) => {
    const { places } = await find(table);
    expect(places).toEqual(PLACES.map((place) => place.map((deg) => expect.closeTo(deg, 9))));
  });

  test.each<[Table]>([[pair('ra_min', 'dec_min', [5], [35])], [[['sign', ['-']]]]])(
    'a bound or a flag is no part of the position: %j',
    async (beside) => {
      expect(await find([...pair('ra', 'dec', [10], [40]), ...beside])).toMatchObject({
        places: [[10, 40]],
        said: '',
      });
    },
  );

  test('numbered parts are no positions of their own', async () => {
    const parts = [H, M, S, [12, 1, -63], AM, AS];
    const table = ['RA1', 'RA2', 'RA3', 'DEC1', 'DEC2', 'DEC3'].map((name, at): Table[0] => [
      { name, type: at % 3 === 2 ? 'float64' : 'int32' },
      parts[at],
    ]);
    expect(await find(table)).toMatchObject({ found: 'RA1|DEC1|icrs|hour', reasons: ['split'] });
  });

  test('times of day and time zones are no position', async () => {
    for (const second of [
      ['13:00:00', '14:10:00', '23:00:00'],
      ['+01:00', '-05:00', '+05:30'],
    ]) {
      expect((await find(pair('start', 'other', lonText, second))).found).toBeNull();
    }
  });

  test('fillers leave the sky, however many there are', async () => {
    const filled = await find(pair('ra', 'dec', [-999, -999, 10], [0, -999, 20]));
    expect(filled.places).toEqual([
      [NaN, NaN],
      [NaN, NaN],
      [10, 20],
    ]);
  });

  test('pixels of an event list go through their projection', async () => {
    const projection = {
      code: 'TAN',
      centreDeg: [83.6, 22],
      centrePixel: [4096.5, 4096.5],
      degPerPixel: [-0.00013667, 0, 0, 0.00013667],
    } as NonNullable<Field['sky']>['projection'];
    const [x, y] = (['lon', 'lat'] as const).map((axis, at) => ({
      name: 'XY'[at],
      sky: { axis, projection, system: { frame: 'icrs' as const } },
    }));
    // From astropy.wcs.
    const expected = [
      [83.6, 22],
      [84.19130099861, 22.53239592256],
    ];
    const { places } = await find(pair(x, y, [4096.5, 100], [4096.5, 8000]));
    expect(places).toEqual(expected.map((place) => place.map((deg) => expect.closeTo(deg, 9))));
  });
});

describe('units', () => {
  test.each<[string, Values, Values, string, string[]]>([
    ['radians over the sky', [0.1, 3, 6.2], [-1.5, 0, 1.5], 'rad', ['Read in degrees']],
    ['radians over half of it', [0.1, 3, 6.2], [-1.5, 0, 0.1], 'deg', ['Read in radians']],
    ['a small field', [1.3, 1.31], [0.2, 0.21], 'deg', []],
    ['0 to 24 beside a wide latitude', [0.5, 12, 23], LAT, 'deg', ['Read in hours']],
    ['sexagesimal', HMS, DMS, 'hour', []],
    ['sexagesimal past 24', ['187:30:00', '10:00:00'], DMS, 'deg', ['Read in hours']],
    ['marked degrees', ['10°30′'], DMS, 'deg', []],
    ['a mixture', [...HMS.slice(1), '10.5'], DMS, 'hour', ['Read in degrees']],
  ])('%s', async (_, lons, lats, unit, offered) => {
    const found = `ra|dec|icrs|${unit}`;
    expect(await find(pair('ra', 'dec', lons, lats))).toMatchObject({ found, offered });
  });

  test.each([1, 2, 100])('a late row rules out radians with chunks of %d', async (chunkRows) => {
    const table = pair('ra', 'dec', [0.1, 3, 6.2, 1, 200], [-1.5, 0, 1.5, 0, 0]);
    expect(await find(table, {}, chunkRows)).toMatchObject({ found: 'ra|dec|icrs|deg', said: '' });
  });

  test('a stated unit needs no read, and plain degrees no scan', async () => {
    const stated = await find(pair({ name: 'ra', unit: 'rad' }, 'dec'));
    expect(stated).toMatchObject({ found: 'ra|dec|icrs|rad', reads: [] });
    expect((await find(pair('RA (hours)', 'Dec'))).found).toBe('RA (hours)|Dec|icrs|hour');
    expect((await find(pair('ra', 'dec'))).reads).toEqual(['sample']);
  });

  test('a header may spell out the sexagesimal parts', async () => {
    const names = ['RA (hr min sec)', 'Dec (deg arcmin arcsec)'] as const;
    expect((await find(pair(...names, HMS, DMS))).found).toBe(`${names.join('|')}|icrs|hour`);
  });

  test('a sexagesimal galactic longitude is in degrees', async () => {
    expect((await find(pair('glon', 'glat', HMS, DMS))).found).toBe('glon|glat|galactic|deg');
  });
});

describe('hints', () => {
  const table = [...pair('ra', 'dec'), ...pair('glon', 'glat'), ...pair('x', 'y')];

  test.each<[Partial<Position>, string]>([
    [{ lon: 'X', lat: 'y' }, 'x|y|icrs|deg'],
    [{ lat: 'glat' }, 'glon|glat|galactic|deg'],
    [{ frame: 'galactic' }, 'glon|glat|galactic|deg'],
    [{ frame: 'fk4', unit: 'hour' }, 'ra|dec|fk4|hour'],
  ])('%o gives %s', async (hint, found) => {
    expect(await find(table, hint)).toMatchObject({ found, said: '' });
  });

  test('degrees chosen for what looks like hours are obeyed, with a notice', async () => {
    const chosen = await find(pair('ra', 'dec', HMS, DMS), { unit: 'deg' });
    expect(chosen).toMatchObject({ found: 'ra|dec|icrs|deg', offered: ['Read in hours'] });
  });

  test('columns that cannot be the position are errors', async () => {
    await expect(find(table, { lon: 'raa', lat: 'dec' })).rejects.toThrow('Did you mean "ra"?');
    await expect(find(table, { lon: 'x' })).rejects.toThrow('No latitude column');
    await expect(find(table, { lon: 'x', lat: 'x' })).rejects.toThrow('cannot hold both');
  });
});
