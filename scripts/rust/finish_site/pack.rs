//! Packs the app's wasm for download. `static/scripts/unpack.js` undoes it, and describes the layout.
//!
//! Operands are dealt into a stream for each kind before LZMA sees them, since like compresses
//! best beside like. The dealing need not parse every instruction rightly: the unpacker follows
//! the same table, so any bytes at all come back as they were.

use std::error::Error;
use std::io::Write;
use std::ops::Range;

use lzma_rust2::{LzmaOptions, LzmaWriter};
use wasm_encoder::{CustomSection, Module};
use wasmparser::{Parser, Payload};

/// What the next byte of code is taken to be.
#[derive(Clone, Copy)]
enum Expected {
    Opcode,
    Index,
    Alignment,
    Offset,
    LocalRead,
    LocalWritten,
    Constant,
    WideConstant,
    Label,
}

use Expected::*;

const STATES: [Expected; 9] =
    [Opcode, Index, Alignment, Offset, LocalRead, LocalWritten, Constant, WideConstant, Label];

impl Expected {
    fn after(self, byte: u8) -> Self {
        match (self, byte) {
            (Opcode, 0x02..=0x04 | 0x10 | 0x11 | 0x23 | 0x24) => Index,
            (Opcode, 0x0C..=0x0E) => Label,
            (Opcode, 0x20) => LocalRead,
            (Opcode, 0x21 | 0x22) => LocalWritten,
            (Opcode, 0x28..=0x3E) => Alignment,
            (Opcode, 0x41) => Constant,
            (Opcode, 0x42) => WideConstant,
            (Alignment, _) => Offset,
            // A number goes on while the top bit is set.
            (_, 0x80..) => self,
            _ => Opcode,
        }
    }

    /// Stream 0 holds all that is not code. Some operands predict the opcodes, so they stay together.
    fn stream(self) -> u8 {
        match self {
            Opcode | Index | Alignment => 1,
            _ => self as u8,
        }
    }
}

/// Gives `None` for a module with no code, such as one that is packed already.
pub fn pack(wasm: &[u8]) -> Result<Option<Vec<u8>>, Box<dyn Error>> {
    let Some(code) = code_section(wasm)? else { return Ok(None) };
    let dealt = deal(wasm, code);
    // These three must be the same as in the unpacker.
    let options = LzmaOptions { lc: 3, lp: 0, pb: 0, nice_len: 273, ..LzmaOptions::with_preset(6) };
    let mut lzma = LzmaWriter::new_no_header(word(dealt.len()).to_vec(), &options, false)?;
    lzma.write_all(&dealt)?;
    let mut module = Module::new();
    module.section(&CustomSection { name: "packed".into(), data: lzma.finish()?.into() });
    Ok(Some(module.finish()))
}

fn code_section(wasm: &[u8]) -> Result<Option<Range<usize>>, Box<dyn Error>> {
    for payload in Parser::new(0).parse_all(wasm) {
        if let Payload::CodeSectionStart { unchecked_range: range, .. } = payload? {
            return Ok(Some(range.start as usize..range.end as usize));
        }
    }
    Ok(None)
}

fn deal(wasm: &[u8], code: Range<usize>) -> Vec<u8> {
    let mut streams = vec![Vec::new(); STATES.len()];
    streams[0] = [&wasm[..code.start], &wasm[code.end..]].concat();
    let mut state = Opcode;
    for &byte in &wasm[code.clone()] {
        streams[usize::from(state.stream())].push(byte);
        state = state.after(byte);
    }
    let header =
        [STATES.len(), code.start, code.end].into_iter().chain(streams.iter().map(Vec::len));
    let next = STATES.iter().flat_map(|state| (0..=u8::MAX).map(|byte| state.after(byte) as u8));
    header
        .flat_map(word)
        .chain(STATES.map(Expected::stream))
        .chain(next)
        .chain(streams.concat())
        .collect()
}

fn word(number: usize) -> [u8; 4] {
    (number as u32).to_le_bytes()
}
