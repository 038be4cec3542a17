//! Bytes to text, however an editor or a spreadsheet saved them.

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("This is a workbook or a zip archive, not a text file. Save it as CSV or plain text.")]
    Archive,
    #[error("This is not a text file. Save it as plain text in UTF-8.")]
    Binary,
    #[error("This file is marked as Unicode but is damaged. Save it again as UTF-8.")]
    Damaged,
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
            Err(_) => yore::code_pages::CP1252.decode(bytes).into_owned(),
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
