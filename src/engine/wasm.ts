const PAGE_BYTES = 1 << 16;

export interface WithMemory {
  memory: WebAssembly.Memory;
}

/**
 * A function that gives a module's exports, and starts it when first asked. It gives null where
 * WebAssembly or its SIMD is missing or forbidden, and the caller's plain code then does the job.
 */
export function lazyKernel<Kernel extends WithMemory>(binary: BufferSource): () => Kernel | null {
  let kernel: Kernel | null | undefined;
  function start(): Kernel | null {
    try {
      return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Kernel;
    } catch {
      return null;
    }
  }
  return () => (kernel === undefined ? (kernel = start()) : kernel);
}

/** The memory, grown to at least this size. Growing empties every earlier view of it. */
export function reserve({ memory }: WithMemory, bytes: number): ArrayBuffer {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return memory.buffer;
}
