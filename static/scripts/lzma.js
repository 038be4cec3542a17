// Browsers can undo only deflate, and a ready-made LZMA decoder is several times the size of this one.
/* exported decodeLzma */

/**
 * Decodes a raw LZMA stream with lc = 3, lp = 0 and pb = 0.
 * @param {Uint8Array} input
 * @param {number} size Of the output.
 * @returns {Uint8Array<ArrayBuffer>}
 */
function decodeLzma(input, size) {
  // Where each group of adaptive probabilities starts. The first six have one for each of 12 states.
  const [IS_MATCH, IS_REPEAT, IS_OLDER, IS_OLDER_STILL, IS_OLDEST, IS_LONG] = [0, 12, 24, 36, 48, 60];
  const [SLOT, NEAR, ALIGN, MATCH_LENGTH, REPEAT_LENGTH, LITERAL] = [72, 328, 444, 460, 734, 1008];
  const chances = new Uint16Array(LITERAL + 8 * 0x300).fill(1024);
  // The range decoder lives in an array, where numbers of 32 bits are never boxed.
  const [RANGE, CODE, READ] = [0, 1, 2];
  const coder = Uint32Array.of(0xffffffff, new DataView(input.buffer, input.byteOffset).getUint32(1), 5);

  function refill() {
    if (coder[RANGE] >>> 24) return;
    coder[RANGE] <<= 8;
    coder[CODE] = (coder[CODE] << 8) | input[coder[READ]++];
  }

  /** @param {number} at @returns {number} */
  function bit(at) {
    const chance = chances[at];
    const bound = Math.imul(coder[RANGE] >>> 11, chance) >>> 0;
    const one = coder[CODE] >= bound ? 1 : 0;
    coder[RANGE] = one ? coder[RANGE] - bound : bound;
    if (one) coder[CODE] -= bound;
    chances[at] = one ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    refill();
    return one;
  }

  /** Highest bit first. @param {number} start @param {number} bits @returns {number} */
  function tree(start, bits) {
    let node = 1;
    for (let left = bits; left > 0; left--) node = 2 * node + bit(start + node);
    return node - (1 << bits);
  }

  /** Lowest bit first. @param {number} start @param {number} bits @returns {number} */
  function reversedTree(start, bits) {
    let value = 0;
    for (let place = 0, node = 1; place < bits; place++) {
      node = 2 * node + bit(start + node);
      value |= (node & 1) << place;
    }
    return value;
  }

  /** @param {number} start @returns {number} */
  function length(start) {
    if (!bit(start)) return 2 + tree(start + 2, 3);
    return bit(start + 1) ? 18 + tree(start + 18, 8) : 10 + tree(start + 10, 3);
  }

  /** @param {number} count The match's length. @returns {number} How far back it starts. */
  function distance(count) {
    const slot = tree(SLOT + 64 * Math.min(count - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    let back = (2 + (slot & 1)) << bits;
    if (slot < 14) return back + reversedTree(NEAR + back - slot, bits) + 1;
    for (let place = bits - 1; place >= 4; place--) {
      coder[RANGE] >>>= 1;
      if (coder[CODE] >= coder[RANGE]) {
        coder[CODE] -= coder[RANGE];
        back += 1 << place;
      }
      refill();
    }
    return back + reversedTree(ALIGN, 4) + 1;
  }

  /** @param {number} before @param {number} guess The byte that the last match would give, or -1. @returns {number} */
  function literal(before, guess) {
    const start = LITERAL + 0x300 * (before >> 5);
    let node = 1;
    for (let place = 7; place >= 0; place--) {
      const isOnCourse = guess >= 0 && (guess + 256) >> (place + 1) === node;
      node = 2 * node + bit(start + node + (isOnCourse ? 256 << ((guess >> place) & 1) : 0));
    }
    return node - 256;
  }

  const output = new Uint8Array(size);
  const recent = Int32Array.of(1, 1, 1, 1);
  for (let at = 0, state = 0; at < size; ) {
    if (!bit(IS_MATCH + state)) {
      output[at] = literal(at ? output[at - 1] : 0, state < 7 ? -1 : output[at - recent[0]]);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    const isNew = !bit(IS_REPEAT + state);
    const age = isNew ? 3 : bit(IS_OLDER + state) && 1 + (bit(IS_OLDER_STILL + state) && 1 + bit(IS_OLDEST + state));
    const isShort = age === 0 && !bit(IS_LONG + state);
    const count = isShort ? 1 : length(isNew ? MATCH_LENGTH : REPEAT_LENGTH);
    const back = isNew ? distance(count) : recent[age];
    for (let older = age; older > 0; older--) recent[older] = recent[older - 1];
    recent[0] = back;
    state = state < 7 ? (isNew ? 7 : isShort ? 9 : 8) : isNew ? 10 : 11;
    for (const end = at + count; at < end; at++) output[at] = output[at - back];
  }
  return output;
}
