declare module '*?assemblyscript' {
  const wasm: Uint8Array<ArrayBuffer>;
  export default wasm;
}
