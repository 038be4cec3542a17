//! The hash behind variants, students' numbers, and the names of sets and releases.

/// FNV-1a, which unlike the standard hasher is the same everywhere and for ever.
pub fn stable_hash(text: &str) -> u64 {
    text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}
