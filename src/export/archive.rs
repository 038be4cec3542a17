//! Zip files.

use std::io::Write;

use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter, crc32};

pub fn zip(entries: &[(String, Vec<u8>)]) -> Result<Vec<u8>, String> {
    let write = || -> Result<Vec<u8>, rawzip::Error> {
        let mut archive = ZipArchiveWriter::new(Vec::new());
        for (name, bytes) in entries {
            // Sizes follow the data, and Java's reader allows that only in deflated entries.
            let (mut entry, _) = archive
                .new_file(name.as_str())
                .compression_method(CompressionMethod::DEFLATE)
                .start()?;
            entry.write_all(&miniz_oxide::deflate::compress_to_vec(bytes, 6))?;
            entry.finish(DataDescriptorOutput::new(crc32(bytes), bytes.len() as u64))?;
        }
        archive.finish()
    };
    write().map_err(|error| format!("The package could not be written: {error}."))
}
