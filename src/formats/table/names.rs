//! What the words of a header mean.

/// The names of x and of y, the surest first.
pub const PLANE: [[&[&str]; 2]; 3] = [
    [&["x", "xcoord"], &["y", "ycoord"]],
    [&["easting", "east", "e", "rechtswert"], &["northing", "north", "n", "hochwert"]],
    [&["longitude", "long", "lon", "lng"], &["latitude", "lat"]],
];

/// The names of z, the surest first.
pub const HEIGHT: [&[&str]; 2] =
    [&["z", "zcoord"], &["elevation", "elev", "ele", "height", "altitude", "alt", "depth", "h"]];

/// The names of columns that number the rows.
pub const COUNTER: &[&str] = &["id", "index", "fid", "objectid", "no", "nr", "row"];

/// What a spreadsheet's last row may be called.
pub const SUMMARY: &[&str] = &["total", "totals", "sum", "average", "mean"];

const UNITS: &[&str] = &[
    "m", "mm", "cm", "km", "ft", "in", "deg", "dd", "metre", "metres", "meter", "meters", "feet",
    "degree", "degrees", "px", "°",
];

const FILLERS: &[&str] = &["coord", "coordinate", "point", "pos", "position", "utm", "decimal"];

/// The word that tells a column's meaning: `x` for `X (m)`, `x_m` and `POINT_X`.
pub fn keyword(name: &str) -> String {
    let name = name.split(['(', '[', '（']).next().unwrap_or(name).to_lowercase();
    let is_telling =
        |word: &&str| !word.is_empty() && !UNITS.contains(word) && !FILLERS.contains(word);
    let words = name.split(|letter: char| !letter.is_alphanumeric()).filter(is_telling);
    words.collect::<Vec<_>>().join(" ")
}

/// Whether a cell is a unit, as in a row of them under the header.
pub fn is_unit(cell: &str) -> bool {
    let bare = cell.trim_matches(['(', ')', '[', ']']).to_lowercase();
    UNITS.contains(&bare.trim_end_matches("_east").trim_end_matches("_north"))
}
