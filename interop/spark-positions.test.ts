import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './skysift';
import { PATIENCE_MS, runBoth } from './spark/both';

const folder = scratchFolder();

const TABLES: Record<string, [text: string, position: object]> = {
  'split columns at an old equinox': [
    'id,RAh,RAm,RAs,DEd,DEm,DEs\n1,2,5,10.5,12,30,15\n2,9,22,,-00,15,0\n3,17,3,10,-63,7,30\n4,,1,1,1,1,1\n5,1,99,1,1,1,1\n' +
      [6, 7, 8, 9, 10].map((id) => `${id},${id},1,2,0,-3,4\n`).join(''),
    { equinox: 'J1975' },
  ],
  'hemispheres, dots and fillers': [
    'id,ra,dec\n1,02:05:10.5,12:30:15N\n2,09.22.40.0,00 15 00 S\n3,17h03m10s,S63:07:30\n4,01:00:00,-00.15.00.5\n5,-999d,+10d30m00s\n6,03:00:00,10.5s\n7,04:00:00,-10N\n',
    { frame: 'fk4', equinox: 'B1900' },
  ],
  'packed and dotted angles': [
    'id,ra,dec\n1,205.5,12.3\n2,922,-0.15\n3,1703,-63.07305\n',
    { unit: 'hhmm', latUnit: 'dotted' },
  ],
};

test.each(Object.entries(TABLES))(
  'Spark reads %s as the local engine does',
  async (name, [text, position]) => {
    const input = join(folder, `${name}.csv`);
    writeFileSync(input, text);
    const by = ['id', "sky_lon('icrs')", "sky_lat('icrs')"];
    const recipe = { position, analyses: { rows: ['group', { by }] as [string, object] } };
    const run = await runBoth(join(folder, name), input, recipe, '--workers', '1');
    run.expectSame('rows');
    expect(run.notices.spark).toEqual(run.notices.local);
  },
  PATIENCE_MS,
);
