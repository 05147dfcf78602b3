//! Random edit histories where ties abound, against the oracle and against a fresh build.

use crate::support::oracle::{Cell, Oracle, area, is_on_segment};
use crate::support::{METHODS, build, canonical, options, seeded};
use delhier::{
    Coordinate, Descent, Error, Location, MAX_INTEGER, Mesh, NONE, Options, Point, TieRule,
};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::BTreeSet;
use std::sync::Mutex;

#[derive(Clone, Debug)]
enum Edit {
    Insert(Cell),
    InsertMany(Vec<Cell>),
    Remove(Index),
    RemoveMany(Index, usize),
    Move(Index, Cell),
    Clone,
    Clear,
}

/// Families of points, each full of collinear and cocircular subsets.
pub fn families() -> Vec<Vec<Cell>> {
    let square =
        |reach: i32| (-reach..=reach).flat_map(move |x| (-reach..=reach).map(move |y| [x, y]));
    let circle = |squared: i32| square(33).filter(move |[x, y]| x * x + y * y == squared);
    vec![
        square(1).collect(),
        square(2).collect(),
        square(20).collect(),
        square(2).map(|cell| cell.map(|value| value * (MAX_INTEGER / 2))).collect(),
        (-8..8).map(|step| [0, step]).collect(),
        (-8..8).map(|step| [3 * step, -2 * step]).chain([[1, 1], [-5, 0]]).collect(),
        (-6..6).flat_map(|step| [[step, 0], [0, step]]).collect(),
        circle(1105).chain([[0, 0]; 4]).collect(),
        circle(25).chain(circle(100)).chain([[0, 0]]).collect(),
        (-9..9).map(|x| [x, x * x]).collect(),
    ]
}

fn history() -> impl Strategy<Value = Vec<(Edit, Cell)>> {
    select(families()).prop_flat_map(|family| {
        let point = || select(family.clone());
        let edit = prop_oneof![
            20 => point().prop_map(Edit::Insert),
            4 => prop::collection::vec(point(), 0..12).prop_map(Edit::InsertMany),
            16 => any::<Index>().prop_map(Edit::Remove),
            2 => (any::<Index>(), 0..9usize).prop_map(|(first, count)| Edit::RemoveMany(first, count)),
            8 => (any::<Index>(), point()).prop_map(|(vertex, to)| Edit::Move(vertex, to)),
            1 => prop_oneof![Just(Edit::Clone), Just(Edit::Clear)],
        ];
        let midpoint = (point(), point()).prop_map(|(a, b)| [0, 1].map(|axis| (a[axis] + b[axis]) / 2));
        prop::collection::vec((edit, prop_oneof![point(), midpoint]), 0..50)
    })
}

/// Small thresholds, so that meshes this small have several levels.
fn settings() -> impl Strategy<Value = Options> {
    let choices = (
        select(&[Descent::NearestVertex, Descent::NearestCorner][..]),
        select(&[TieRule::Coordinates, TieRule::InsertionOrder][..]),
    );
    (choices, 2..4u8, 0..4u32, 0..4u32, any::<u64>()).prop_map(
        |(choices, alpha, minimum, levels, seed)| {
            options(|options| {
                (options.descent, options.tie_rule) = choices;
                (options.min_hierarchy_size, options.min_msz_size) = (minimum, minimum);
                (options.alpha, options.max_levels, options.seed) = (alpha.into(), levels, seed);
            })
        },
    )
}

struct Replay<C, F> {
    mesh: Mesh<C>,
    oracle: Oracle,
    /// Maps cells to points exactly, keeping their shapes and their order.
    place: F,
}

impl<C: Coordinate, F: Fn(Cell) -> Point<C>> Replay<C, F> {
    fn run(options: Options, history: &[(Edit, Cell)], place: F) {
        let mut replay = Self {
            mesh: Mesh::with_options(options).unwrap(),
            oracle: Oracle::new(options.tie_rule),
            place,
        };
        for (edit, query) in history {
            replay.apply(edit);
            replay.mesh.validate().unwrap();
            replay.check_query(*query);
        }
        replay.check_triangles(options);
        replay.check_edges();
        replay.check_adjacency();
    }

    fn apply(&mut self, edit: &Edit) {
        let ids = self.oracle.ids();
        match edit {
            Edit::Insert(cell) => {
                let insertion = self.mesh.insert((self.place)(*cell)).unwrap();
                assert_eq!(insertion.is_new, self.record(*cell, insertion.vertex));
            }
            Edit::InsertMany(cells) => {
                let points: Vec<_> = cells.iter().map(|&cell| (self.place)(cell)).collect();
                let mut vertices = vec![NONE; cells.len()];
                self.mesh
                    .insert_many_with(&points, |index, vertex| vertices[index] = vertex)
                    .unwrap();
                for (index, (&cell, vertex)) in cells.iter().zip(vertices).enumerate() {
                    let is_new = self.record(cell, vertex);
                    assert!(!is_new || !ids.is_empty() || vertex == index as u32);
                }
            }
            Edit::Clone => self.mesh = self.mesh.try_clone().unwrap(),
            Edit::Clear => {
                self.mesh.clear();
                self.oracle.vertices.clear();
            }
            _ if ids.is_empty() => assert_eq!(self.mesh.remove(0), Err(Error::NoSuchVertex)),
            Edit::Remove(choice) => {
                self.mesh.remove(*choice.get(&ids)).unwrap();
                self.oracle.vertices.remove(choice.get(&ids));
            }
            Edit::RemoveMany(first, count) => {
                let doomed: Vec<_> =
                    ids[first.index(ids.len())..].iter().copied().take(*count).collect();
                self.mesh.remove_many(&doomed).unwrap();
                self.oracle.vertices.retain(|id, _| !doomed.contains(id));
            }
            Edit::Move(choice, cell) => {
                let (vertex, occupant) = (*choice.get(&ids), self.oracle.vertex_at(*cell));
                let expected = if occupant.unwrap_or(vertex) == vertex {
                    Ok(())
                } else {
                    Err(Error::Occupied)
                };
                assert_eq!(self.mesh.move_vertex(vertex, (self.place)(*cell)), expected);
                if occupant.is_none() {
                    self.oracle.put(vertex, *cell);
                }
            }
        }
    }

    /// Notes that `cell` was given `vertex`, and says whether that is new.
    fn record(&mut self, cell: Cell, vertex: u32) -> bool {
        if let Some(old) = self.oracle.vertex_at(cell) {
            assert_eq!(vertex, old);
            return false;
        }
        assert!(!self.oracle.vertices.contains_key(&vertex));
        self.oracle.put(vertex, cell);
        true
    }

    fn check_query(&self, cell: Cell) {
        let (mesh, oracle, query) = (&self.mesh, &self.oracle, (self.place)(cell));
        assert_eq!(mesh.nearest(query).ok(), oracle.nearest(cell));
        let location = mesh.locate(query).unwrap();
        assert!(oracle.ids().into_iter().all(|hint| mesh.locate_from(hint, query) == Ok(location)));
        let batch = Mutex::new(Vec::new());
        mesh.locate_many(&[query; 2], |_, location| batch.lock().unwrap().push(location)).unwrap();
        assert_eq!(batch.into_inner().unwrap(), [location; 2]);

        let sides = |[a, b, c]: [u32; 3]| {
            [[a, b], [b, c], [c, a]]
                .map(|[from, to]| area(oracle.point(from), oracle.point(to), cell))
        };
        let holds = |corners| sides(corners).iter().all(|&side| side >= 0);
        let is_on =
            |[from, to]: [u32; 2]| is_on_segment(oracle.point(from), oracle.point(to), cell);
        let touching = match location {
            Location::Outside => {
                assert!(
                    !mesh.triangles().any(holds)
                        && !mesh.edges().any(is_on)
                        && oracle.vertex_at(cell).is_none()
                );
                return;
            }
            Location::InTriangle { triangle, vertices } => {
                assert!(sides(vertices).iter().all(|&side| side > 0));
                assert_eq!(mesh.triangle_corners(triangle), Ok(vertices));
                return;
            }
            Location::OnEdge { triangle, vertices } => {
                assert!(is_on(vertices) && oracle.vertex_at(cell).is_none());
                assert!(
                    mesh.vertex_neighbors(vertices[0]).unwrap().any(|other| other == vertices[1])
                );
                triangle
            }
            Location::OnVertex { triangle, vertex } => {
                assert_eq!(Some(vertex), oracle.vertex_at(cell));
                triangle
            }
        };
        assert_eq!(touching.is_some(), mesh.triangle_count() > 0);
        assert!(touching.is_none_or(|triangle| holds(mesh.triangle_corners(triangle).unwrap())));
    }

    fn check_triangles(&self, options: Options) {
        let expected = self.oracle.triangles();
        assert_eq!(canonical(self.mesh.triangles()), expected);
        assert_eq!(self.mesh.triangle_count(), expected.len());
        let mut ids = self.oracle.ids();
        assert!(
            self.mesh
                .vertices()
                .eq(ids.iter().map(|&id| (id, (self.place)(self.oracle.point(id)))))
        );
        ids.sort_by_key(|id| self.oracle.vertices[id].1);
        let points: Vec<_> = ids.iter().map(|&id| self.mesh.point(id).unwrap()).collect();
        let fresh = build(&points, options);
        assert_eq!(
            canonical(fresh.triangles().map(|corners| corners.map(|index| ids[index as usize]))),
            expected
        );
    }

    fn check_edges(&self) {
        let (hull_edges, hull): (_, Vec<_>) =
            (self.oracle.hull_edges(), self.mesh.hull().collect());
        assert_eq!(
            hull.first().copied(),
            self.oracle.ids().into_iter().min_by_key(|&id| self.oracle.point(id))
        );
        assert!(hull.windows(2).all(|pair| hull_edges.contains(&[pair[0], pair[1]])));
        let is_flat = self.mesh.triangle_count() == 0;
        assert_eq!(hull.len(), if is_flat { self.oracle.vertices.len() } else { hull_edges.len() });

        let undirected = |[a, b]: [u32; 2]| [a.min(b), a.max(b)];
        let sides = self.mesh.triangles().flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
        let expected: BTreeSet<_> = sides.chain(hull_edges).map(undirected).collect();
        assert_eq!(self.mesh.edges().map(undirected).collect::<BTreeSet<_>>(), expected);
        assert_eq!([self.mesh.edges().count(), self.mesh.edge_count()], [expected.len(); 2]);
        for vertex in self.oracle.ids() {
            let mut spokes: Vec<_> = self
                .mesh
                .vertex_neighbors(vertex)
                .unwrap()
                .map(|end| undirected([vertex, end]))
                .collect();
            spokes.sort_unstable();
            assert!(spokes.iter().eq(expected.iter().filter(|edge| edge.contains(&vertex))));
        }
    }

    fn check_adjacency(&self) {
        let (triangles, ids): (Vec<_>, Vec<_>) =
            (self.mesh.triangles().collect(), self.mesh.triangle_ids().collect());
        let rows: Vec<_> = self.mesh.triangle_rows().collect();
        for (row, neighbors) in self.mesh.neighbors().unwrap().enumerate() {
            let [a, b, c] = triangles[row];
            let expected = [[c, b], [a, c], [b, a]].map(|side| {
                let has_side = |&[a, b, c]: &[u32; 3]| [[a, b], [b, c], [c, a]].contains(&side);
                triangles.iter().position(has_side).map_or(NONE, |row| row as u32)
            });
            assert_eq!(neighbors, expected);
            let by_id = self.mesh.triangle_neighbors(ids[row]).unwrap();
            assert_eq!(by_id.map(|id| if id == NONE { NONE } else { rows[id as usize] }), expected);
        }
        for vertex in self.oracle.ids() {
            let count = triangles.iter().filter(|corners| corners.contains(&vertex)).count();
            assert_eq!(self.mesh.vertex_triangles(vertex).unwrap().count(), count);
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn integer_histories_match_the_oracle(history in history(), mut options in settings()) {
        for method in METHODS {
            options.method = method;
            Replay::run(options, &history, |cell| cell);
        }
    }

    #[test]
    fn double_histories_match_the_oracle(
        history in history(),
        mut options in settings(),
        (unit, offset) in select(vec![(1.0, 0.0), (5e-324, 0.0), (2f64.powi(990), 0.0), (2f64.powi(-30), 4_649_776.0)]),
    ) {
        for method in METHODS {
            options.method = method;
            Replay::run(options, &history, |cell| cell.map(|value| f64::from(value) * unit + offset));
        }
    }
}
