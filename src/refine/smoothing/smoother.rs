//! Trying the vertices in turn, and keeping the moves that do no harm.

use super::slide::slide_along_segment;
use super::star::Star;
use super::tally::Tally;
use crate::edit::{Transaction, Triangulation, VertexId};
use crate::error::Result;
use crate::geometry::vector::dot;
use crate::geometry::{Point, check_point, compare_points};
use crate::refine::criteria::Criteria;
use crate::refine::shape::Shape;
use crate::refine::sizes::Sizes;
use crate::refine::state::Notes;
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// The squared sine of 40 degrees. No move lowers the worst angle around it to less.
const GOOD: f64 = 0.4132;

/// The parts of a step that are tried, in turn.
const SHARES: [f64; 3] = [1.0, 0.5, 0.25];

pub struct Smoother<'a, 'b> {
    criteria: Criteria,
    sizes: Sizes<'a, 'b>,
    notes: &'a mut Notes,
    /// Whether there is a limit on size that cannot be asked.
    lacks_function: bool,
    /// The squared sine of the angle down to which a move may lower the worst around it.
    floor: f64,
    star: Star,
}

impl<'a, 'b> Smoother<'a, 'b> {
    pub fn new(
        criteria: Criteria,
        sizes: Sizes<'a, 'b>,
        notes: &'a mut Notes,
        lacks_function: bool,
    ) -> Self {
        Self { criteria, sizes, notes, lacks_function, floor: GOOD, star: Star::default() }
    }

    pub fn run(
        &mut self,
        transaction: &mut Transaction<f64>,
        chosen: &[(VertexId, Slot)],
        passes: usize,
    ) -> Result<()> {
        transaction.start_journal();
        let mut worst = 1.0;
        for &(_, vertex) in chosen {
            if self.star.read(transaction, vertex)? {
                worst = self
                    .star
                    .shapes(self.star.center)
                    .fold(worst, |worst, it| it.squared_sine().min(worst));
            }
        }
        self.floor = GOOD.max(worst).max(self.criteria.bound.squared_sine);

        // From left to right, so that neither ids nor storage decide anything.
        let (view, mut order) = (transaction.view(), memory::copy(chosen)?);
        order.sort_unstable_by(|a, b| compare_points(view.point(a.1), view.point(b.1)));
        // By id: whether nothing has moved around a vertex since it was last tried.
        let mut is_at_rest = memory::zeroed::<bool>(transaction.ids.limit())?;
        for _ in 0..passes {
            let revision = transaction.revision;
            for &(id, _) in &order {
                if !std::mem::replace(&mut is_at_rest[id as usize], true)
                    && self.improve(transaction, id)?
                {
                    let (view, vertex) = (transaction.view(), transaction.ids.slot(id)?);
                    for near in view.neighbors(vertex).chain([vertex]) {
                        is_at_rest[view.label(near) as usize] = false;
                    }
                }
            }
            if transaction.revision == revision {
                break;
            }
        }
        Ok(())
    }

    /// Returns whether the vertex has moved.
    fn improve(&mut self, transaction: &mut Transaction<f64>, id: VertexId) -> Result<bool> {
        let vertex = transaction.ids.slot(id)?;
        let is_protected = |[rail, _]: [HalfEdge; 2]| self.criteria.is_protected(transaction, rail);
        if !self.star.read(transaction, vertex)? || self.star.rails.is_some_and(is_protected) {
            return Ok(false);
        }
        let (view, scale, center) = (transaction.view(), self.star.scale(), self.star.center);
        let ends = self.star.rails.map(|rails| rails.map(|rail| view.links.destination(rail)));
        let line = ends.map(|ends| ends.map(|end| view.point(end)));
        let Some(step) = self.star.step(scale, line.map(|[from, to]| scale.vector(from, to)))
        else {
            return Ok(false);
        };
        let corners = std::mem::take(&mut self.star.corners);
        let before = self.tally(transaction, corners.iter().map(|corner| corner.triangle()));
        self.star.corners = corners;

        let places = SHARES.map(|share| {
            let point = scale.offset(center, step.map(|part| part * share));
            // From an end, so that the error of the old place is not handed on.
            let on_line = line.map(|[from, to]| {
                let along = scale.vector(from, to);
                let parameter = dot(scale.vector(from, point), along) / dot(along, along);
                scale.offset(from, along.map(|part| part * parameter))
            });
            self.criteria.precision.round(on_line.unwrap_or(point))
        });
        for point in places {
            if self.is_promising(point, &before)
                && self.try_move(transaction, vertex, ends, point, &before)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the star would gain, before any flips. Those only raise the smallest angles.
    fn is_promising(&self, point: Point<f64>, before: &Tally) -> bool {
        let sum =
            |point| self.star.shapes(point).fold(Tally::EMPTY, |sum, it| sum.with(&it, [false; 3]));
        let (old, new) = (sum(self.star.center), sum(point));
        let gains = new.sines > old.sines || (old.worst < self.floor && new.worst > old.worst);
        gains
            && check_point(point).is_ok()
            && new.worst > before.worst.min(self.floor).max(0.0)
            && new.largest_area <= self.sizes.max_area.max(before.largest_area)
    }

    /// `ends` are the neighbours of the vertex along its segment, if it is on one.
    fn try_move(
        &mut self,
        transaction: &mut Transaction<f64>,
        vertex: Slot,
        ends: Option<[Slot; 2]>,
        point: Point<f64>,
        before: &Tally,
    ) -> Result<bool> {
        let slots = transaction.view().vertices.len() + 1;
        self.notes.cover(slots)?;
        self.sizes.fields.lengths.iter_mut().try_for_each(|lengths| lengths.cover(slots))?;
        let old_length = self.sizes.fields.lengths.as_ref().map_or(0.0, |it| it.at(vertex));
        let moved = match ends {
            Some(ends) => slide_along_segment(transaction, vertex, ends, point)?,
            None => transaction.slide_vertex(self.star.corners[0], point)?,
        };
        if let Some(moved) = moved {
            if let Some(lengths) = &mut self.sizes.fields.lengths {
                lengths.interpolate(transaction, moved);
            }
            let after = self.tally(transaction, transaction.saved_triangles());
            if self.keeps_goals(before, &after) {
                transaction.commit(|_, _| Ok(()))?;
                if moved.vertex != vertex {
                    self.notes.replace(moved.vertex, self.notes.at(vertex));
                }
                return Ok(true);
            }
            self.sizes.fields.lengths.iter_mut().for_each(|it| it.set(vertex, old_length));
        }
        transaction.roll_back();
        Ok(false)
    }

    fn tally(&mut self, mesh: &Triangulation<f64>, triangles: impl Iterator<Item = u32>) -> Tally {
        let inside =
            triangles.filter(|&it| mesh.constraints.is_inside(mesh.view(), HalfEdge::first_of(it)));
        inside.fold(Tally::EMPTY, |tally, triangle| {
            let shape = Shape::of_triangle(mesh.view(), triangle);
            let is_large =
                self.sizes.excess(mesh, &shape, mesh.constraints.region(triangle)).is_some();
            let is_thin = self.criteria.bound.is_missed_by(&shape);
            tally.with(&shape, [is_thin, is_large, self.criteria.must_conform(mesh, &shape)])
        })
    }

    fn keeps_goals(&self, before: &Tally, after: &Tally) -> bool {
        let may_grow = after.misses[1] == 0 && !self.lacks_function;
        after.worst >= before.worst.min(self.floor)
            && (0..3).all(|goal| after.misses[goal] <= before.misses[goal])
            && (may_grow || after.largest_area <= before.largest_area)
            && after.shortest_edge >= before.shortest_edge.min(self.criteria.goals.min_edge)
    }
}
