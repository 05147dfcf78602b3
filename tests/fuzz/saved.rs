//! Saved meshes, forged and given a right checksum. Each must be refused, or load as a valid mesh
//! that can be edited and saved again.

use crate::tape::Tape;
use delhier::{Coordinate, Error, Goals, Mesh};
use std::any::Any;

const SAMPLES: [&[u8]; 2] = [
    include_bytes!("../rust/saving/version-1-integers.delhier"),
    include_bytes!("../rust/saving/version-1-doubles.delhier"),
];

/// A mesh that the library has made always loads, as the same mesh.
pub fn check_round_trip<C: Coordinate>(mesh: &Mesh<C>) {
    let bytes = mesh.to_bytes().unwrap();
    let loaded = Mesh::<C>::from_bytes(&bytes).unwrap();
    loaded.validate().unwrap();
    assert!(loaded.to_bytes().unwrap() == bytes && loaded.triangles().eq(mesh.triangles()));
    assert!(loaded.triangle_labels().eq(mesh.triangle_labels()));
}

pub fn run(bytes: &[u8]) {
    let mut tape = Tape(bytes);
    let original = match tape.below(3) {
        2 => {
            // In so small a mesh, a few forged numbers can make quite another.
            let mut mesh = Mesh::new();
            mesh.insert_many(&tape.several(5, Tape::cell)).unwrap();
            mesh.to_bytes().unwrap()
        }
        sample => SAMPLES[sample].to_vec(),
    };
    let mut words = Vec::from_iter(original.as_chunks().0.iter().copied().map(u32::from_le_bytes));
    for _ in 0..=tape.pick(&[0, 0, 0, 1, 1, 3, 20]) {
        forge(&mut words, &mut tape);
    }
    words[2] = 4 * words.len() as u32;
    let mut forged = Vec::from_iter(words.into_iter().flat_map(u32::to_le_bytes));
    let (body, checksum) = forged.split_last_chunk_mut().unwrap();
    *checksum = crc32fast::hash(body).to_le_bytes();
    load::<i32>(&forged, &mut tape);
    load::<f64>(&forged, &mut tape);
}

/// Changes something after the magic number and the length.
fn forge(words: &mut [u32], tape: &mut Tape) {
    let [at, other] = [(); 2].map(|()| {
        4 + usize::from(u16::from_le_bytes([tape.byte(), tape.byte()])) % (words.len() - 4)
    });
    match tape.below(8) {
        0 => words[at] = u32::from_le_bytes([(); 4].map(|()| tape.byte())),
        1 => words[at] = tape.pick(&[u32::MAX, 1 << 31, 1 << 29, 0x7ff0_0000, 0x7fe0_0000]),
        2 => words[at] = tape.byte().into(),
        3 => words[at] = words[at].wrapping_add_signed(tape.cell()[0]),
        4 => words[at] = words[other],
        5 => words.swap(at, other),
        // Every use of a number in a stretch, such as that of a region.
        6 => {
            let (old, new) = (words[at], tape.byte().into());
            words[at..=at.max(other)].iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
        }
        // This moves a word from one list to another, and leaves all sections as long as they were.
        _ => words[at.min(other)..=at.max(other)].rotate_left(1),
    }
}

fn load<C: Coordinate>(bytes: &[u8], tape: &mut Tape) {
    let mut mesh = match Mesh::<C>::from_bytes(bytes) {
        Ok(mesh) => mesh,
        Err(Error::BadBytes | Error::NewerFormat | Error::WrongCoordinates) => return,
        Err(other) => panic!("{other}"),
    };
    assert!(mesh.memory_used() < 4096 + 16 * bytes.len());
    for _ in 0..=tape.below(4) {
        mesh.validate().unwrap();
        check_round_trip(&mesh);
        edit(&mut mesh, tape);
    }
    mesh.validate().unwrap();
}

fn edit<C: Coordinate>(mesh: &mut Mesh<C>, tape: &mut Tape) {
    let (id, point) = (tape.below(32) as u32, tape.cell().map(|it| C::from_double(it.into())));
    let _may_be_refused = match tape.below(8) {
        0 => mesh.insert(point).is_ok(),
        1 => mesh.remove(id).is_ok(),
        2 => mesh.move_vertex(id, point).is_ok(),
        3 => mesh.remove_segment(id).is_ok(),
        4 => mesh.remove_polygon(id % 4).is_ok(),
        5 => mesh.reorder().is_ok(),
        kind => (mesh as &mut dyn Any).downcast_mut().is_some_and(|mesh: &mut Mesh<f64>| {
            let goals = Goals::default().with_min_angle(33.0).with_budget(20);
            if kind == 6 { mesh.smooth().is_ok() } else { mesh.refine(goals).is_ok() }
        }),
    };
}
