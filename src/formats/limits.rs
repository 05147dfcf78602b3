//! What no real file needs. Beyond these, a file is refused before it has used up the memory.

/// The bytes in a line, in formats that are read by lines. A coastline in WKT takes the most.
pub const LINE_BYTES: usize = 64 << 20;

/// The bytes in a quoted cell that runs over lines, in a table that is read in blocks. Without it,
/// a stray quote would bring the rest of the file into memory.
pub const QUOTED_LINES_BYTES: usize = 1 << 20;

/// The cells in a row of a table.
pub const COLUMNS: usize = 100_000;

/// Brackets within brackets. It is also the limit of `serde_json`.
pub const NESTING: usize = 128;

/// How many times its size compressed data may expand to. Points in text reach about 10 with gzip,
/// and in LAZ about 20; a sparse or flat grid reaches far more.
pub const GZIP_RATIO: u64 = 200;
pub const LAZ_RATIO: u64 = 1000;

/// Small files may expand as much as they like.
const ALLOWANCE: u64 = 64 << 20;

/// What to say of a line of more than [`LINE_BYTES`].
pub fn long_line() -> String {
    format!("the line passes the limit of {} MiB", LINE_BYTES >> 20)
}

/// Says why not, if `packed` bytes may not give so many.
pub fn check_expansion(packed: u64, expanded: u64, ratio: u64) -> Result<(), String> {
    if expanded <= packed.saturating_mul(ratio).saturating_add(ALLOWANCE) {
        return Ok(());
    }
    Err(format!("it expands beyond the limit of 64 MiB and {ratio} times its size"))
}
