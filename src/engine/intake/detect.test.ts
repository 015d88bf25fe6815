import { expect, test } from 'vitest';
import { memoryFile } from '../testing/files';
import { detectReader } from './detect';

test.each([
  ['json', '\ufeff [{"ra": 1}]'],
  ['json', '```json\n// stars\n{"ra": [1]}'],
  ['json', '["ra", "dec"]\n[1, 2]\n'],
  ['votable', '<?xml version="1.0"?><VOTABLE/>'],
  ['votable', '::console::::\n\nsimbatch done\n\n::data::::\n\n<?xml version="1.0"?><VOTABLE/>'],
  ['text', '::data::::\n\nM 31|10.68|41.27\n'],
  ['fits', 'SIMPLE  =                    T'],
  ['parquet', 'PAR1\x15\x04'],
  ['text', 'PAR1,PAR2\n1,2\n'],
  ['text', '[Fe/H],[a/Fe]\n1,2\n'],
  ['text', '// stars\nra,dec\n1,2\n'],
  ['text', '<?xml version="1.0"?><html>Not found</html>'],
])('the %s reader gets %j, whatever the name says', async (reader, content) => {
  expect(await detectReader(memoryFile('data.xlsx', content))).toBe(reader);
});
