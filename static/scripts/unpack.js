// Gives back the wasm that scripts/rust/finish_site/pack.rs packed.
/* global decodeLzma */
/* exported unpackWasm */

/**
 * A packed file is a module with one custom section, so that hosts need know no new file type and
 * the browser notices a download that was cut short. A development build is not packed.
 * @param {BufferSource} bytes
 * @returns {Promise<BufferSource | WebAssembly.Module>}
 */
async function unpackWasm(bytes) {
  const module = await WebAssembly.compile(bytes);
  const [section] = WebAssembly.Module.customSections(module, "packed");
  if (!section) return module;
  const dealt = decodeLzma(new Uint8Array(section, 4), new DataView(section).getUint32(0, true));

  // It starts with 32-bit words: the number of states, where the code lies, and each stream's length.
  const view = new DataView(dealt.buffer);
  const [states, codeStart, codeEnd] = [0, 4, 8].map((at) => view.getUint32(at, true));
  const streamOf = dealt.subarray(12 + 4 * states);
  const nextState = streamOf.subarray(states);
  const streams = nextState.subarray(256 * states);
  const cursors = new Int32Array(states + 1);
  for (let at = 0; at < states; at++) cursors[at + 1] = cursors[at] + view.getUint32(12 + 4 * at, true);

  const wasm = new Uint8Array(streams.length);
  wasm.set(streams.subarray(0, codeStart));
  wasm.set(streams.subarray(codeStart, cursors[1]), codeEnd);
  for (let at = codeStart, state = 0; at < codeEnd; at++) {
    wasm[at] = streams[cursors[streamOf[state]]++];
    state = nextState[256 * state + wasm[at]];
  }
  return wasm;
}
