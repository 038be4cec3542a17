//! Writes CSV that spreadsheets open safely.

/// UTF-8 with a byte-order mark, which Excel needs. A cell that could start a formula gets an apostrophe.
pub fn csv(rows: impl Iterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{FEFF}".as_bytes().to_vec());
    for row in rows {
        // Writing to memory cannot fail.
        let _ = writer.write_record(row.into_iter().map(defused));
    }
    writer.into_inner().unwrap_or_default()
}

fn defused(cell: String) -> String {
    const STARTERS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    let is_number = cell.parse::<f64>().is_ok_and(f64::is_finite);
    // Spreadsheets in some locales split on semicolons or tabs, whatever the quotes.
    let defuse = |piece: &str| {
        if piece.trim_start_matches([' ', '"']).starts_with(STARTERS) {
            format!("'{piece}")
        } else {
            piece.into()
        }
    };
    if is_number {
        cell
    } else {
        cell.split_inclusive([';', '\t', '\r', '\n']).map(defuse).collect()
    }
}
