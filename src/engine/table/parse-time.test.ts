import { expect, test } from 'vitest';
import { cellText } from './cell-text';
import { dateOrderOf, type DateOrder, parseTime } from './parse-time';

function iso(text: string, order?: DateOrder) {
  const time = parseTime(text, order);
  return time && cellText({ type: time.dateOnly ? 'date' : 'timestamp' }, time.unixMicros);
}

test.each([
  ...['2024-01-31', '2024/1/31', '31/01/2024', '1/31/24', '31.01.2024', '31-01-2024', '31.01.24'],
  ...['31 Jan 2024', 'Jan 31, 2024', '31-Jan-24', '31 de enero de 2024', '31 janv. 2024'],
  ...['2024-Jan-31', 'Wednesday, January 31st, 2024', ' 2024-01-31 '],
])('reads the date %s', (text) => expect(iso(text)).toBe('2024-01-31'));

test.each([
  ['2024-01-31T01:02:03.123456789', '2024-01-31T01:02:03.123456'],
  ['2024-01-31 23:30Z', '2024-01-31T23:30:00'],
  ['2024-01-31T23:30:00-03:00', '2024-02-01T02:30:00'],
  ['Wed, 31 Jan 2024 01:00:00 GMT+0130', '2024-01-30T23:30:00'],
  ['1/31/2024 12:05 AM', '2024-01-31T00:05:00'],
  ['31/01/2024 1:05:09 p. m.', '2024-01-31T13:05:09'],
  ['1er août 1969 10:00', '1969-08-01T10:00:00'],
  ['2016-12-31T23:59:60', '2017-01-01T00:00:00'],
  ['2020:166:23:59:40.250', '2020-06-14T23:59:40.250'],
  ['2020:366:00:01', '2020-12-31T00:01:00'],
  ['0099-01-01 00:00', '0099-01-01T00:00:00'],
])('reads the time %s', (text, expected) => expect(iso(text)).toBe(expected));

test.each([
  ...['2023-02-29', '2024-13-01', '31/04/2024', '2024-01-31T25:00', '2024-01-31 13:00 PM'],
  ...['12:30:45', '10 11 12', '-00:30:00', '12-10-45', '1.2.10', '20240131', '2024-01-31b'],
  ...['2021:366:00:00', '2021:000:00:00', '2021:100'],
  ...['60.A-9284(A)', '1234-5678-1', 'Mar 1', '3 jui 2024', '12 Cyg 20', '', '01/02/2024'],
])('%s is not a time', (text) => expect(iso(text)).toBeNull());

test('a stated order is kept to, even where only the other one fits', () => {
  expect(iso('01/02/2024', 'dmy')).toBe('2024-02-01');
  expect(iso('01/02/2024', 'mdy')).toBe('2024-01-02');
  expect(iso('31/01/2024', 'mdy')).toBeNull();
});

test('the order of day and month comes from the dates that allow only one', () => {
  expect(dateOrderOf(['01/02/2024', '13/02/2024'])).toBe('dmy');
  expect(dateOrderOf(['01/02/2024', '2/13/24 1:00 PM'])).toBe('mdy');
  expect(dateOrderOf(['01/02/2024'])).toBe('ambiguous');
  expect(dateOrderOf(['13/02/2024', '02/13/2024'])).toBe('ambiguous');
  expect(dateOrderOf(['2024-01-02', '45/45/2024', 'M31'])).toBeUndefined();
});
