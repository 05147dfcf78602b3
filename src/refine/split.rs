//! Giving one bad triangle its new vertex.

use super::corners::span_of;
use super::goals::Excuse;
use super::shape::Shape;
use super::{Brake, Protect, Refiner, Task};
use crate::constraints::{Birth, Constraints, Surgery};
use crate::delaunay::{Position, View};
use crate::error::Result;
use crate::geometry::vector::dot;
use crate::geometry::{Coordinate, Point, check_point, measure};
use crate::support::arena::NO_ID;
use crate::topology::{Edge, Topology};

type Attempt = Result<Result<Birth, Excuse>>;

/// Why a point was not inserted.
enum Obstacle {
    Wall(Edge),
    Rounding,
}

impl Refiner {
    #[inline]
    pub(super) fn choose_and_split(
        &self,
        surgery: &mut Surgery<f64>,
        task: Task,
        shape: &Shape,
    ) -> Attempt {
        let (view, marks) = (surgery.view(), &*surgery.marks);
        let corners = view.links.corners(shape.shortest);
        let points = [view.point(corners[0]), view.point(corners[1]), view.point(corners[2])];
        let resolution = points
            .iter()
            .fold(0.0, |most: f64, &point| most.max(self.gauge.squared_resolution(point)));
        let has_height =
            shape.twice_area > 0.0 && shape.twice_area.powi(2) > resolution * shape.squares[2];
        if !has_height {
            return Ok(Err(Excuse::Precision));
        }
        let must_conform = self.faces_wall_obtusely(marks, shape);
        if must_conform && !self.is_protected(view, marks, shape.longest) {
            return self.split_wall(surgery, shape.longest);
        }
        let (length, mut floor) = (self.gauge.true_length(shape.squares[0]), 0.0);
        if self.brake.is_fitted() && !task.is_large {
            floor =
                marks.notes[corners[1] as usize].floor.max(marks.notes[corners[2] as usize].floor);
        }
        if !task.is_large {
            if !self.gauge.is_thin(shape) {
                return Ok(Err(Excuse::Protected));
            } else if self.is_in_sharp_corner(view, marks, shape) {
                return Ok(Err(Excuse::SharpCorner));
            } else if length < floor && self.brake.holds(shape) {
                return Ok(Err(Excuse::BeyondReach));
            }
        }

        let raise_floor = |surgery: &mut Surgery<f64>, birth: &Birth| {
            surgery.marks.notes[birth.vertex as usize].floor = Brake::next_floor(floor, length);
        };
        let mut outcome =
            self.try_point(surgery, task.first, self.gauge.new_point(points, shape), true)?;
        if let Err(Obstacle::Wall(wall)) = outcome {
            if !self.is_protected(surgery.view(), surgery.marks, wall) {
                return Ok(self
                    .split_wall(surgery, wall)?
                    .inspect(|birth| raise_floor(surgery, birth)));
            } else if !task.is_large {
                return Ok(Err(Excuse::Protected));
            }
            // The area can be met even so.
            let centroid = self.gauge.precision.round(measure::centroid(points));
            outcome = self.try_point(surgery, task.first, centroid, false)?;
        }
        Ok(outcome.inspect(|birth| raise_floor(surgery, birth)).map_err(|_| Excuse::Precision))
    }

    fn is_protected(&self, view: View<f64>, marks: &Constraints, wall: Edge) -> bool {
        match self.goals.protect {
            Protect::Nothing => false,
            Protect::Boundary => {
                !marks.is_inside(view, wall) || !marks.is_inside(view, view.links.twin(wall))
            }
            Protect::Segments => true,
        }
    }

    /// Inserts `point`, unless a wall hides it from the triangle of `start`, or it crowds one.
    #[inline]
    fn try_point(
        &self,
        surgery: &mut Surgery<f64>,
        start: Edge,
        point: Point<f64>,
        minds_walls: bool,
    ) -> Result<Result<Birth, Obstacle>> {
        let position = check_point(point)
            .map_err(|_| Obstacle::Rounding)
            .and_then(|()| approach(surgery, start, point));
        let (edge, is_on_edge) = match position {
            Ok(Position::Edge(edge)) if surgery.marks.is_wall(edge) => {
                return Ok(Err(Obstacle::Wall(edge)));
            }
            Ok(Position::Edge(edge)) => (edge, true),
            Ok(Position::Triangle(edge)) => (edge, false),
            Ok(_) => return Ok(Err(Obstacle::Rounding)),
            Err(obstacle) => return Ok(Err(obstacle)),
        };
        let vertex = surgery.stage(point, NO_ID)?;
        if is_on_edge {
            surgery.dig_from_edge(edge)?
        } else {
            surgery.dig_from_triangle(edge)?
        }
        let view = surgery.view();
        let mut walls =
            surgery.rim().filter(|side| minds_walls && surgery.marks.is_wall(side.outer));
        let crowded =
            walls.find(|side| self.gauge.crowds(point, view.point(side.from), view.point(side.to)));
        drop(walls);
        if let Some(side) = crowded {
            surgery.unstage();
            return Ok(Err(Obstacle::Wall(side.outer)));
        }
        let parents = view.links.corners(edge);
        let weights = measure::barycentric(
            [view.point(parents[0]), view.point(parents[1]), view.point(parents[2])],
            point,
        );
        surgery.fill()?;
        Ok(Ok(Birth { vertex, parents, weights }))
    }

    fn split_wall(&self, surgery: &mut Surgery<f64>, wall: Edge) -> Attempt {
        let (view, marks) = (surgery.view(), &*surgery.marks);
        let (ends, span) = (view.links.ends(wall), span_of(view, marks, wall));
        let [from, to] = ends.map(|end| view.point(end));
        let along = self.gauge.vector(from, to);
        let is_divisible = dot(along, along)
            > self.gauge.squared_resolution(from).max(self.gauge.squared_resolution(to));
        if !is_divisible {
            return Ok(Err(Excuse::Precision));
        }
        let share = self.split_share(
            view,
            marks,
            wall,
            self.gauge.true_length(dot(along, along)).min(f64::MAX),
        );
        let point = self.gauge.offset(from, along.map(|value| value * share));
        let Some(vertex) = surgery.split_wall(wall, point)? else {
            return Ok(Err(Excuse::Precision));
        };
        surgery.marks.notes[vertex as usize].span = span;
        Ok(Ok(Birth::between(vertex, ends, share)))
    }
}

/// The position of `point`, by a straight walk from the triangle of `start` that stops at walls.
#[inline]
fn approach(surgery: &Surgery<f64>, start: Edge, point: Point<f64>) -> Result<Position, Obstacle> {
    let view = surgery.view();
    let side_of = |edge: Edge| {
        f64::orient(
            view.point(view.links.origin(edge)),
            view.point(view.links.destination(edge)),
            point,
        )
    };
    let (mut edge, mut sides) = (start, start.and_following().map(side_of));
    let mut source = None;
    loop {
        let exit = match sides.map(|side| side.is_lt()) {
            [false, false, false] => {
                return Ok(view.position_within(edge, sides.map(|side| side.is_eq())));
            }
            [true, ..] => edge,
            [false, true, false] => edge.next(),
            [false, false, true] => edge.previous(),
            [false, true, true] => {
                let far = view.point(view.links.apex(edge));
                let is_left = source.is_none_or(|source| f64::orient(source, point, far).is_gt());
                if is_left { edge.next() } else { edge.previous() }
            }
        };
        if surgery.marks.is_wall(exit) {
            return Err(Obstacle::Wall(exit));
        }
        source = source.or(Some(view.point(view.links.apex(exit))));
        edge = view.links.twin(exit);
        sides = [std::cmp::Ordering::Greater, side_of(edge.next()), side_of(edge.previous())];
    }
}
