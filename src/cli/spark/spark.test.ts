import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { checkInputs, uriOf, widenAfter } from './inputs';
import { findSpark } from './install';
import { sparkOptionsOf } from './options';
import { launchFailure } from './submit';

test.skipIf(process.platform === 'win32')(
  'missing Spark and Java are named, with what to install',
  async () => {
    await expect(findSpark({ PATH: '' })).rejects.toThrow(
      /needs Apache Spark and Java.*pip install "pyspark>=4".*Install Java 17/,
    );
  },
);

test('a Spark that does not start gives its cause and no stack trace', () => {
  const log = [
    'Exception in thread "main" SparkException: Master must be known',
    '\tat org.X(X.scala:1)',
  ];
  expect(launchFailure(log, 'status 1').message).toMatch(
    /Master must be known\. Set SKYSIFT_DEBUG/,
  );
  expect(launchFailure(['java.lang.UnsupportedClassVersionError'], '').message).toMatch(/Java 17/);
});

test('options for Spark need that engine', () => {
  expect(() => sparkOptionsOf({ saveJob: 'job.py' })).toThrow('--save-job needs --engine spark.');
  expect(sparkOptionsOf({ engine: 'local' })).toBeUndefined();
});

test.each([
  ['-', 'read a pipe'],
  ['stars.zip', 'read an archive'],
  ['https://127.0.0.1/stars.csv', 'read a web address'],
  ['hdfs:///stars', 'Add --like'],
])('the input %s is refused', async (input, message) => {
  await expect(checkInputs([input])).rejects.toThrow(message);
});

test('a URI goes to Spark as it is', () => {
  expect(uriOf('s3a://bucket/a b')).toBe('s3a://bucket/a b');
});

test('a value that shows late widens its column, once', async () => {
  const [table] = (await openTable('a,b\n1,2\n3,4\n')).tables;
  const reason = (value: string) => `Column "b" holds "${value}", which is not int64. Give…`;
  expect(widenAfter(reason('2.5'), table)).toBe(true);
  expect(table.fields.map(({ type }) => type)).toEqual(['int64', 'float64']);
  expect(widenAfter(reason('2.5'), table)).toBe(false);
  expect(widenAfter('The disk is full.', table)).toBe(false);
  expect(widenAfter(reason('many'), table)).toBe(true);
  expect(table.fields[1].type).toBe('text');
});
