//! Finding the two columns that a header names as x and y.
//!
//! One word may mislead: `n` is often a count, and `plate` has `lat` in it. Two names that differ
//! only in such words seldom do, as `stop_lat` and `stop_lon`, or `UTME` and `UTMN`.

use super::names::Name;
use super::vocabulary::{FILLERS, GEOGRAPHIC, PLAIN_FAMILIES, PLANE, UNITS, has};

/// How well two names fit, the best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// Each is one of the plainest words.
    Plain,
    /// They say nothing else.
    Whole,
    /// They say the same besides.
    Alike,
    /// They may fit by chance.
    Doubtful,
}

#[derive(Debug)]
pub struct Pair {
    pub columns: [usize; 2],
    pub fit: Fit,
    pub family: usize,
    /// What both names say besides.
    pub stem: String,
}

/// A word for an axis, found in a name.
struct Mention {
    column: usize,
    /// The rest of the name.
    stem: String,
    /// It is only part of a word, whose rest says something.
    is_joined: bool,
    length: usize,
}

/// All pairs, the best first.
pub fn find_pairs(names: &[Name]) -> Vec<Pair> {
    /// More than any real header has, for one axis.
    const MOST: usize = 64;
    let mut pairs = Vec::new();
    for (family, lists) in PLANE.iter().enumerate() {
        let [xs, ys] = [0, 1].map(|axis| {
            let columns = names.iter().enumerate().filter(|(_, name)| !name.is_other_quantity());
            let words: Vec<_> = lists[axis].split_ascii_whitespace().collect();
            let mut all: Vec<_> = columns.flat_map(|it| mentions(it, &words, axis)).collect();
            all.sort_by_key(|it| (it.is_joined, !it.stem.is_empty()));
            all.truncate(MOST);
            all
        });
        for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
            let (columns, stem) = ([x.column, y.column], &x.stem);
            let is_plain = |axis: usize| names[columns[axis]].is_plainly(lists[axis]);
            let is_plain = family < PLAIN_FAMILIES && is_plain(0) && is_plain(1);
            let fit = fit(x, y).map(|fit| if is_plain { Fit::Plain } else { fit });
            pairs.extend(fit.map(|fit| Pair { columns, fit, family, stem: stem.clone() }));
        }
    }
    // Among longer names, `site_lat` is likelier to be a position than `size_x` is.
    let rank =
        |pair: &Pair| (pair.fit, pair.fit > Fit::Whole && !GEOGRAPHIC.contains(&pair.family));
    pairs.sort_by_key(rank);
    pairs
}

fn fit(x: &Mention, y: &Mention) -> Option<Fit> {
    let (shorter, is_joined) = (x.length.min(y.length), x.is_joined || y.is_joined);
    match x.stem == y.stem {
        _ if x.column == y.column => None,
        true if x.stem.is_empty() => Some(Fit::Whole),
        true if is_joined && shorter < 3 => Some(Fit::Doubtful),
        true => Some(Fit::Alike),
        false => (!is_joined && shorter >= 3).then_some(Fit::Doubtful),
    }
}

fn mentions((column, name): (usize, &Name), words: &[&str], axis: usize) -> Vec<Mention> {
    // In `Easting X` and `lon_E`, the second word only repeats the first.
    let is_for_axis = |word: &str| PLANE.iter().any(|lists| has(lists[axis], word));
    let mut found = Vec::new();
    for (place, word) in name.telling.iter().enumerate() {
        for known in words {
            let Some(rest) = word.strip_prefix(known).or_else(|| word.strip_suffix(known)) else {
                continue;
            };
            let rest =
                if has(FILLERS, rest) || (rest.len() > 1 && has(UNITS, rest)) { "" } else { rest };
            let others = name.telling.iter().enumerate();
            let others = others.filter(|&(other, word)| other == place || !is_for_axis(word));
            let stem =
                others.map(|(other, word)| if other == place { rest } else { word }).collect();
            found.push(Mention { column, stem, is_joined: !rest.is_empty(), length: known.len() });
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    fn best(header: &str) -> Option<([usize; 2], Fit)> {
        let names: Vec<_> = header.split(',').map(Name::new).collect();
        find_pairs(&names).first().map(|pair| (pair.columns, pair.fit))
    }

    #[test]
    fn names_pair_in_any_case_joining_and_language() {
        for header in [
            "UTMN,UTME",
            "ycoordinate,xcoordinate",
            "Northing Y,Easting X",
            "LATDD,LONGDD",
            "Breite [°],Länge [°]",
            "Широта,Долгота",
            "Nord,Øst",
            "Szerokość,Długość",
        ] {
            assert_eq!(best(header), Some(([1, 0], Fit::Whole)), "{header}");
        }
        for header in
            ["LATitude,LONGitude", "Coordinate (Y),Coordinate (X)", "lat,lon,Länge", "y,x,posX"]
        {
            assert_eq!(best(header), Some(([1, 0], Fit::Plain)), "{header}");
        }
        for header in [
            "pickup_latitude,pickup_longitude",
            "siteLat,siteLng",
            "Local_N,Local_E",
            "INTPTLAT,INTPTLONG",
            "Y_LAMB93,X_LAMB93",
            "site.lat,site.lon,size_x,size_y",
            "gps lat,gps lon,lat err,lon err",
        ] {
            assert_eq!(best(header), Some(([1, 0], Fit::Alike)), "{header}");
        }
    }

    #[test]
    fn chance_likenesses_are_doubted_or_refused() {
        assert_eq!(best("may,max"), Some(([1, 0], Fit::Doubtful)));
        assert_eq!(best("lat,long_term_mean"), Some(([1, 0], Fit::Doubtful)));
        for header in ["plate,colony", "n,value", "x1,x2", "vel_x,vel_y", "latency,longevity"] {
            assert_eq!(best(header), None, "{header}");
        }
    }
}
