//! Damaged, cut and forged bytes give an error or a valid mesh.

use super::histories::edit;
use super::samples::{DOUBLES, INTEGERS};
use crate::support::{build, random};
use delhier::{Coordinate, Error, Mesh, Options, Polygon};
use std::ops::Range;

/// Gives forged bytes the length and the checksum that they should have.
fn mended(mut bytes: Vec<u8>) -> Vec<u8> {
    let length = bytes.len() as u64;
    bytes[8..16].copy_from_slice(&length.to_le_bytes());
    let (body, checksum) = bytes.split_last_chunk_mut().unwrap();
    *checksum = crc32fast::hash(body).to_le_bytes();
    bytes
}

fn word(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(*bytes[at..].first_chunk().unwrap())
}

fn with_words(bytes: &[u8], at: usize, words: &[u32]) -> Vec<u8> {
    let (mut bytes, words) = (bytes.to_vec(), words.iter().flat_map(|word| word.to_le_bytes()));
    bytes[at..].iter_mut().zip(words).for_each(|(old, new)| *old = new);
    mended(bytes)
}

/// Each with its tag and its length.
fn sections(bytes: &[u8]) -> Vec<Range<usize>> {
    let from =
        |at: usize| (at + 4 < bytes.len()).then(|| at..at + 12 + word(bytes, at + 4) as usize);
    std::iter::successors(from(24), |section| from(section.end)).collect()
}

/// Where the contents of a section start.
fn start_of(bytes: &[u8], tag: &[u8]) -> usize {
    sections(bytes).into_iter().find(|it| bytes[it.start..].starts_with(tag)).unwrap().start + 12
}

fn refusal<C: Coordinate>(bytes: &[u8]) -> Option<Error> {
    Mesh::<C>::from_bytes(bytes).err()
}

#[test]
fn damage_to_any_byte_and_a_cut_anywhere_are_noticed() {
    for bytes in [INTEGERS, DOUBLES] {
        for at in 0..bytes.len() {
            let mut damaged = bytes.to_vec();
            damaged[at] ^= 1 << (at % 7);
            for bytes in [&damaged, &bytes[..at], &bytes[at + 1..], &[bytes, &bytes[at..]].concat()]
            {
                assert_eq!(
                    [refusal::<i32>(bytes), refusal::<f64>(bytes)],
                    [Some(Error::BadBytes); 2]
                );
            }
        }
    }
}

/// Returns whether they load.
fn is_accepted<C: Coordinate>(forged: &[u8], seed: u64) -> bool {
    let mut mesh = match Mesh::<C>::from_bytes(forged) {
        Ok(mesh) => mesh,
        Err(Error::BadBytes | Error::NewerFormat | Error::WrongCoordinates) => return false,
        Err(other) => panic!("{other}"),
    };
    assert!(mesh.validate().is_ok() && mesh.memory_used() < 16 * forged.len());
    if seed.is_multiple_of(4) {
        edit(&mut mesh, &mut random(seed), 12);
        mesh.validate().unwrap();
        Mesh::<C>::from_bytes(&mesh.to_bytes().unwrap()).unwrap();
    }
    true
}

fn forge_each_word<C: Coordinate>(bytes: &[u8]) {
    let mut verdicts = [0; 2];
    for at in (16..bytes.len() - 8).step_by(4) {
        let (old, next) = (word(bytes, at), word(bytes, at + 4));
        let values = [0, old.wrapping_add(1), old.wrapping_sub(1), next, 1 << 29, u32::MAX];
        for words in values.map(|value| [value, next]).into_iter().chain([[next, old]]) {
            let seed = verdicts[1];
            if words != [old, next] {
                verdicts[usize::from(is_accepted::<C>(&with_words(bytes, at, &words), seed))] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn any_forged_word_gives_an_error_or_a_mesh_that_can_be_edited() {
    forge_each_word::<i32>(INTEGERS);
    forge_each_word::<f64>(DOUBLES);
}

#[test]
fn sections_come_once_each_and_whole_but_in_any_order() {
    let ranges = sections(DOUBLES);
    let with = |parts: &[&[u8]]| mended([&DOUBLES[..24], &parts.concat(), &[0; 4]].concat());
    let parts = Vec::from_iter(ranges.iter().rev().map(|range| &DOUBLES[range.clone()]));
    let saved_again = |bytes: &[u8]| Mesh::<f64>::from_bytes(bytes)?.to_bytes();
    assert!(saved_again(&with(&parts)) == saved_again(DOUBLES));
    for (place, &part) in parts.iter().enumerate() {
        let others = [&parts[..place], &parts[place + 1..]].concat().concat();
        assert_eq!(refusal::<f64>(&with(&[&others, part, part])), Some(Error::BadBytes));
        for length in [part.len() - 16, part.len() - 8] {
            let body = &[&part[12..], &[0; 4]].concat()[..length];
            let resized = [&part[..4], &(length as u64).to_le_bytes(), body].concat();
            assert_eq!(refusal::<f64>(&with(&[&others, &resized])), Some(Error::BadBytes));
        }
        let is_needed =
            [b"OPTS", b"VERT", b"SEGM", b"REGN", b"POLY"].map(|it| part.starts_with(it));
        assert_eq!(is_accepted::<f64>(&with(&[&others]), 0), !is_needed.contains(&true));
    }
}

#[test]
fn a_later_version_may_add_to_the_format() {
    let (body, length) = (&INTEGERS[..INTEGERS.len() - 4], 3u64.to_le_bytes());
    let with_section = |tag: &[u8]| mended([body, tag, &length, b"abc", &[0; 4]].concat());
    let saved_again = |bytes: &[u8]| Mesh::<i32>::from_bytes(bytes)?.to_bytes();
    assert!(saved_again(&with_section(b"hint")) == saved_again(INTEGERS));
    assert_eq!(refusal::<i32>(&with_section(b"Must")), Some(Error::NewerFormat));
    assert_eq!(refusal::<i32>(&with_words(INTEGERS, 16, &[2, 9])), Some(Error::NewerFormat));
    assert_eq!(refusal::<i32>(&with_words(INTEGERS, 16, &[0])), Some(Error::BadBytes));
    assert_eq!(refusal::<i32>(DOUBLES), Some(Error::WrongCoordinates));
}

/// The bytes of the mesh of `points`, with its vertices at `places` instead.
fn with_places(points: &[[i32; 2]], places: &[[i32; 2]]) -> Vec<u8> {
    let mut bytes = build(points, Options::default()).to_bytes().unwrap();
    for at in (start_of(&bytes, b"VERT") + 20..).step_by(16).take(points.len()) {
        let place = places[word(&bytes, at) as usize];
        bytes = with_words(&bytes, at + 8, &place.map(i32::cast_unsigned));
    }
    bytes
}

#[test]
fn triangles_must_be_the_delaunay_triangulation_of_their_points() {
    let wheel = [[0, 0], [100, 0], [31, 95], [-81, 59], [-81, -59], [31, -95]];
    let (wide, tall) = ([[-9, 0], [0, -2], [9, 0], [0, 2]], [[-2, 0], [0, -9], [2, 0], [0, 9]]);
    let square = [[-5, 0], [0, -5], [5, 0], [0, 5]];
    let line = [[0, 0], [1, 1], [2, 2], [3, 3]];
    assert_eq!(refusal::<i32>(&with_places(&wheel, &wheel.map(|[x, y]| [-y, x]))), None);
    for forged in [
        // Every triangle is counterclockwise and every edge legal, but they go round twice.
        with_places(&wheel, &[0, 1, 3, 5, 2, 4].map(|id| wheel[id])),
        with_places(&wheel, &wheel.map(|[x, y]| [y, x])),
        with_places(&wheel, &wheel.map(|[x, y]| [if x == 100 { 20 } else { x }, y])),
        with_places(&wheel, &wheel.map(|[x, y]| [x << 20, y << 20])),
        with_places(&wide, &tall),
        // The other diagonal of the square, which breaks the tie rule.
        with_places(&square, &square.map(|[x, y]| [-y, x])),
        with_places(&line, &[0, 2, 1, 3].map(|id| line[id])),
        with_places(&line, &[0, 1, 1, 3].map(|id| line[id])),
        with_places(&line, &square),
    ] {
        assert_eq!(refusal::<i32>(&forged), Some(Error::BadBytes));
    }
}

#[test]
fn a_polygon_covers_just_what_its_sides_enclose() {
    let at = |x| Polygon { rings: [[[x, 0], [x + 2, 0], [x, 2]]], label: x, cut: false };
    let mut mesh = Mesh::new();
    mesh.insert_polygons([at(0), at(5)]).unwrap();
    let bytes = mesh.to_bytes().unwrap();
    // After one region come the two layers, each over that region.
    let layers = start_of(&bytes, b"REGN") + 24;
    let [one, other] = [4, 12].map(|offset| word(&bytes, layers + offset));
    assert_eq!(refusal::<i32>(&with_words(&bytes, layers, &[0, one, 0, other])), None);
    for forged in [[0, other, 0, one], [0, one, 0, one], [0, one, 1, other]] {
        assert_eq!(refusal::<i32>(&with_words(&bytes, layers, &forged)), Some(Error::BadBytes));
    }
}
