//! What a mesh of small integer points must answer, by brute force.

use delhier::TieRule;
use std::collections::BTreeMap;

pub type Cell = [i32; 2];

pub fn area(a: Cell, b: Cell, c: Cell) -> i128 {
    let [a, b, c] = [a, b, c].map(|point| point.map(i128::from));
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

pub fn squared_distance(a: Cell, b: Cell) -> i128 {
    i128::from(a[0] - b[0]).pow(2) + i128::from(a[1] - b[1]).pow(2)
}

pub fn is_on_segment(a: Cell, b: Cell, point: Cell) -> bool {
    area(a, b, point) == 0 && a.min(b) <= point && point <= a.max(b)
}

pub struct Oracle {
    pub tie_rule: TieRule,
    /// Each vertex's point, and when it was put there.
    pub vertices: BTreeMap<u32, (Cell, usize)>,
    clock: usize,
}

impl Oracle {
    pub fn new(tie_rule: TieRule) -> Self {
        Self { tie_rule, vertices: BTreeMap::new(), clock: 0 }
    }

    pub fn put(&mut self, vertex: u32, point: Cell) {
        self.clock += 1;
        self.vertices.insert(vertex, (point, self.clock));
    }

    pub fn point(&self, vertex: u32) -> Cell {
        self.vertices[&vertex].0
    }

    pub fn ids(&self) -> Vec<u32> {
        self.vertices.keys().copied().collect()
    }

    pub fn vertex_at(&self, point: Cell) -> Option<u32> {
        self.ids().into_iter().find(|&vertex| self.point(vertex) == point)
    }

    pub fn nearest(&self, query: Cell) -> Option<u32> {
        self.ids().into_iter().min_by_key(|vertex| {
            let (point, time) = self.vertices[vertex];
            let recency = if self.tie_rule == TieRule::Coordinates { 0 } else { usize::MAX - time };
            (squared_distance(query, point), recency, point)
        })
    }

    /// Whether `d` is in the circle of the counterclockwise `a`, `b`, `c`. On a tie, one point's
    /// lifted height is nudged: the last by coordinates up, or the latest down.
    pub fn encircles(&self, [a, b, c]: [u32; 3], d: u32) -> bool {
        let vertices = [a, b, c, d].map(|vertex| self.vertices[&vertex]);
        let [a, b, c, d] = vertices.map(|(point, _)| point);
        let cofactors = [area(d, b, c), area(a, d, c), area(a, b, d), -area(a, b, c)];
        let exact: i128 = (0..4).map(|i| squared_distance(vertices[i].0, d) * cofactors[i]).sum();
        let nudge = match self.tie_rule {
            TieRule::Coordinates => cofactors[(0..4).max_by_key(|&i| vertices[i].0).unwrap()],
            _ => -cofactors[(0..4).max_by_key(|&i| vertices[i].1).unwrap()],
        };
        (exact, nudge) > (0, 0)
    }

    /// Every counterclockwise triple whose circle is empty.
    pub fn triangles(&self) -> Vec<[u32; 3]> {
        let (ids, mut triangles) = (self.ids(), Vec::new());
        for (index, &a) in ids.iter().enumerate() {
            for &b in &ids[index + 1..] {
                for &c in &ids[index + 1..] {
                    let is_outside =
                        |&d: &u32| [a, b, c].contains(&d) || !self.encircles([a, b, c], d);
                    if area(self.point(a), self.point(b), self.point(c)) > 0
                        && ids.iter().all(is_outside)
                    {
                        triangles.push([a, b, c]);
                    }
                }
            }
        }
        triangles
    }

    /// The directed edges that have no vertex on their right, nor on them.
    pub fn hull_edges(&self) -> Vec<[u32; 2]> {
        let ids = self.ids();
        let pairs = ids.iter().flat_map(|&a| ids.iter().map(move |&b| [a, b]));
        let is_hull = |&[a, b]: &[u32; 2]| {
            let (from, to) = (self.point(a), self.point(b));
            let mut others = ids.iter().filter(|&&c| c != a && c != b).map(|&c| self.point(c));
            a != b
                && others.all(|point| area(from, to, point) >= 0 && !is_on_segment(from, to, point))
        };
        pairs.filter(is_hull).collect()
    }
}
