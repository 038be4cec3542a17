//! Bytes to text, however an editor or a spreadsheet saved them.

use std::str::Utf8Chunk;

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("This is a workbook or a zip archive, not a text file. Save it as CSV or plain text.")]
    Archive,
    #[error("This is not a text file. Save it as plain text in UTF-8.")]
    Binary,
    #[error("This file is marked as Unicode but is damaged. Save it again as UTF-8.")]
    Damaged,
    #[error(
        "This file is in an old code page that is not Western European, and which one cannot be told. Save it again \
            as UTF-8, or say which it is."
    )]
    UnknownCodePage,
}

/// As [`decode`], for text whose every letter matters: other code pages are refused, not garbled.
pub fn decode_prose(bytes: &[u8]) -> Result<String, DecodeError> {
    let text = decode(bytes)?;
    // Western words have an accent here and there; Cyrillic, Greek and East Asian ones are all high bytes.
    let is_foreign_word = |run: &[u8]| run.iter().all(|byte| *byte >= 0xA1) && run[0] != run[1];
    let is_unassigned = |byte: &u8| [0x81, 0x8D, 0x8F, 0x90, 0x9D].contains(byte);
    match is_legacy(bytes)
        && (bytes.windows(4).any(is_foreign_word) || bytes.iter().any(is_unassigned))
    {
        true => Err(DecodeError::UnknownCodePage),
        false => Ok(text),
    }
}

/// Whether `bytes` are text in some code page, rather than in Unicode.
pub fn is_legacy(bytes: &[u8]) -> bool {
    !bytes.contains(&0) && !is_mostly_utf8(bytes)
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let sound =
        |chunk: &Utf8Chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize;
    let surplus: isize =
        bytes.utf8_chunks().map(|chunk| sound(&chunk) - chunk.invalid().len() as isize).sum();
    surplus >= 0
}

/// Windows-1252, or else UTF-8 into which a few such bytes have been pasted.
fn western(bytes: &[u8]) -> String {
    let legacy = |bytes| yore::code_pages::CP1252.decode(bytes);
    match is_mostly_utf8(bytes) {
        true => bytes
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())])
            .collect(),
        false => legacy(bytes).into_owned(),
    }
}

/// Reads UTF-8, UTF-16 or, failing those, Windows-1252. Every line of the result ends in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(DecodeError::Archive),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) if bytes.starts_with(b"\xEF\xBB\xBF") => return Err(DecodeError::Damaged),
            Err(_) => western(bytes),
        },
    };
    // Old DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    if text.contains('\0') {
        return Err(DecodeError::Binary);
    }
    if !text.contains('\r') {
        return Ok(text.to_owned());
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return Err(DecodeError::Damaged);
    };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .map_err(|_| DecodeError::Damaged)
}
