import { afterEach, expect, test, vi } from 'vitest';
import { blobStore, sourceOfBlob } from './store';

afterEach(() => void vi.useRealTimers());

type Then = (controller: ReadableByteStreamController) => void;

/** Reads a file of 1, 2, 3, 4 whose stream gives `pieces` and `then` does something else. */
function read(
  pieces: number[][],
  then: Then,
  plainly = async () => Uint8Array.of(1, 2, 3, 4).buffer,
) {
  const pull = (controller: ReadableByteStreamController) =>
    pieces.length > 0 ? controller.enqueue(Uint8Array.from(pieces.shift()!)) : then(controller);
  const part = {
    size: 4,
    stream: () => new ReadableStream({ type: 'bytes', pull }),
    arrayBuffer: plainly,
  };
  const blob = { size: 4, slice: () => part } as unknown as Blob;
  return blobStore.open(sourceOfBlob('stars.csv', blob)).readInto!(new ArrayBuffer(64), 0, 4);
}

const end: Then = (controller) => (controller.close(), controller.byobRequest?.respond(0));
const fail: Then = (controller) => controller.error(new TypeError('network error'));

test('a file is streamed into the memory given', async () => {
  const bytes = await read([[1], [2, 3, 4]], end);
  expect([[...bytes], bytes.buffer.byteLength]).toEqual([[1, 2, 3, 4], 64]);
});

test.each([
  ['ends early', end],
  ['fails', fail],
  ['stalls', () => undefined],
])('when the stream %s, the file is read in the plain way', async (_, then) => {
  vi.useFakeTimers();
  const reading = read([[1, 2]], then);
  await vi.advanceTimersByTimeAsync(10_000);
  expect([...(await reading)]).toEqual([1, 2, 3, 4]);
});

test('a file that changed is reported, even if its stream gave every byte', async () => {
  const refuse = () => Promise.reject(new DOMException('', 'NotReadableError'));
  await expect(read([[9, 9, 9, 9]], fail, refuse)).rejects.toThrow(/stars\.csv.*changed/s);
});
