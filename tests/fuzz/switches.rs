//! Triangle's switch string, up to a line end; the bytes after that make the input. The output
//! must be whole, and name only what it holds.

use crate::tape::Tape;
use delhier::Coordinate;
use delhier::legacy::triangle::{self, Hooks, Input, Output, Switches, Table};

pub const SAMPLES: &[&str] =
    &["zQenv\n", "pcq28.5a1e-2AaS40jo2\n", "zrpqaeuC\n", "-p-s-D-YY-O\n", "rnvo2e\n"];

pub fn run(bytes: &[u8]) {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\n');
    let (text, mut tape) = (parts.next().unwrap(), Tape(parts.next().unwrap_or_default()));
    let mut switches = Switches::default();
    if switches.read(text).is_err() {
        return;
    }
    let (frame, is_single) = (tape.frame(), tape.below(4) == 3);
    let round = |value: f64| if is_single { f64::from(value as f32) } else { value };
    let points = tape.several(16, |tape| tape.nudged(frame).map(round));
    let number = |tape: &mut Tape| {
        tape.below(points.len() + usize::from(!switches.given_triangles)) as i32 + switches.base()
    };
    let segments = tape.several(12, |tape| [(); 2].map(|()| number(tape)));
    let holes = tape.several(2, |tape| tape.nudged(frame));
    let regions = tape.several(2, |tape| {
        let [x, y] = tape.nudged(frame);
        [x, y, 3.0, tape.pick(&[0.0, -1.0, 0.05, f64::NAN])]
    });
    let values: Vec<_> = points.iter().map(|point| point[0]).collect();
    let markers: Vec<_> = (0..segments.len() as i32).map(|index| index % 3 - 1).collect();

    let mut input = Input::default();
    (input.points, input.point_attributes) = (&points, Table { width: 1, values: &values[..] });
    (input.segments, input.segment_markers) = (&segments, &markers);
    (input.holes, input.regions, input.is_single_precision) = (&holes, &regions, is_single);

    // For `r`: a true mesh with some triangles gone, and some that make no sense.
    let mut plain = Switches::default();
    plain.from_zero = switches.from_zero;
    let whole = triangle::triangulate(&plain, &input, Hooks::default()).unwrap_or_default();
    let rows = whole.triangles.values.as_chunks::<3>().0.iter().copied();
    let mut given: Vec<_> = rows.filter(|_| tape.below(8) != 7).collect();
    given.extend(tape.several(2, |tape| [(); 3].map(|()| number(tape))));
    let limits: Vec<_> = given.iter().map(|_| tape.pick(&[0.0, 0.01, f64::NAN])).collect();
    input.triangles = Table { width: 3, values: given.as_flattened() };
    (input.triangle_attributes, input.triangle_areas) =
        (Table { width: 1, values: &limits[..] }, &limits);
    check_call(switches, &input);
}

/// Calls with a small budget, so that the fuzzer does not spend its time on large meshes.
pub fn check_call(mut switches: Switches, input: &Input) {
    switches.budget = Some(switches.budget.map_or(100, |budget| budget.min(100)));
    switches.check = true;
    let mut is_large = |corners: [&[f64]; 3], area: f64| area > 0.1 && corners[0][0] > 0.0;
    let mut hooks = Hooks::default();
    hooks.unsuitable = Some(&mut is_large);
    match triangle::triangulate(&switches, input, hooks) {
        Ok(output) => check_output(&switches, input, &output),
        Err(failure) => assert!(!failure.to_string().is_empty()),
    }
}

fn check_output(switches: &Switches, input: &Input, output: &Output) {
    let (points, triangles, base) = (output.points.len(), output.triangle_count, switches.base());
    let names = |numbers: &[i32], count: usize, may_be_none: bool| {
        let is_item = |&number: &i32| (base..base + count as i32).contains(&number);
        numbers.iter().all(|number| is_item(number) || (may_be_none && *number == -1))
    };
    assert_eq!(output.remarks.defect, None);
    assert_eq!(output.point_markers.len(), points);
    assert_eq!(output.point_attributes.values.len(), points * output.point_attributes.width);
    assert_eq!(output.triangles.values.len(), triangles * output.triangles.width);
    assert_eq!(
        output.triangle_attributes.values.len(),
        triangles * output.triangle_attributes.width
    );
    assert_eq!([output.segments.len(), output.segment_markers.len()], [output.segment_count; 2]);
    assert!(
        !switches.edges
            || [output.edges.len(), output.edge_markers.len()] == [output.edge_count; 2]
    );
    assert!(!switches.neighbors || output.neighbors.len() == triangles);
    assert!(!switches.voronoi || output.voronoi.edges.len() == output.edge_count);
    assert!(names(&output.triangles.values, points, false));
    assert!(names(output.segments.as_flattened(), points, false));
    assert!(names(output.edges.as_flattened(), points, false));
    assert!(names(output.neighbors.as_flattened(), triangles, true));
    assert!(names(output.voronoi.edges.as_flattened(), triangles, true));
    for nodes in output.triangles.values.chunks(output.triangles.width) {
        let [a, b, c] = [0, 1, 2].map(|corner| output.points[(nodes[corner] - base) as usize]);
        assert!(switches.given_triangles || f64::orient(a, b, c).is_gt());
        assert!(!input.is_single_precision || a == a.map(|value| f64::from(value as f32)));
    }
}
