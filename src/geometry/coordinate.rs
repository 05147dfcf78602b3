//! What a coordinate must offer, and the order of points.

use crate::error::Result;
use bytemuck::Pod;
use std::cmp::Ordering;
use std::fmt::Debug;

/// A point of the plane: `[x, y]`.
pub type Point<C> = [C; 2];

mod sealed {
    pub trait Sealed {
        /// Whether the library may construct points of this kind.
        const IS_FLOAT: bool;
        fn from_double(value: f64) -> Self;
    }

    impl Sealed for i32 {
        const IS_FLOAT: bool = false;
        fn from_double(value: f64) -> Self {
            value as Self
        }
    }

    impl Sealed for f64 {
        const IS_FLOAT: bool = true;
        fn from_double(value: f64) -> Self {
            value
        }
    }
}

/// A kind of coordinate, with predicates that are exact on all the values that pass
/// [`check`](Self::check): `i32` within 24 bits, and every finite `f64`.
pub trait Coordinate:
    sealed::Sealed + Copy + Debug + PartialOrd + Into<f64> + Pod + Send + Sync + 'static
{
    /// Refuses a value that the predicates cannot take.
    fn check(self) -> Result<()>;

    /// `Greater` if `c` is left of the line from `a` to `b`, `Equal` on it, `Less` right of it.
    fn orient(a: Point<Self>, b: Point<Self>, c: Point<Self>) -> Ordering;

    /// `Greater` if `d` is inside the circle through the counterclockwise `a`, `b`, `c`, `Equal`
    /// on it, `Less` outside. Swapping any two points reverses the answer.
    fn in_circle(a: Point<Self>, b: Point<Self>, c: Point<Self>, d: Point<Self>) -> Ordering;

    /// Whether [`in_circle`](Self::in_circle) is `Greater`, and whether that is certain.
    #[doc(hidden)]
    fn quick_in_circle(
        a: Point<Self>,
        b: Point<Self>,
        c: Point<Self>,
        d: Point<Self>,
    ) -> (bool, bool);

    /// [`in_circle`](Self::in_circle), where the quick test was not certain.
    #[doc(hidden)]
    fn slow_in_circle(points: [Point<Self>; 4]) -> Ordering;

    /// Compares the distance from `query` to `a` with that to `b`.
    fn compare_distances(query: Point<Self>, a: Point<Self>, b: Point<Self>) -> Ordering;
}

#[inline(always)]
pub fn as_doubles<C: Coordinate>([x, y]: Point<C>) -> Point<f64> {
    [x.into(), y.into()]
}

#[inline]
pub fn check_point<C: Coordinate>([x, y]: Point<C>) -> Result<()> {
    x.check().and(y.check())
}

/// Whether `a` comes before `b` by x, then by y. Along any line this is the order of the line.
#[inline]
pub fn precedes<C: Coordinate>(a: Point<C>, b: Point<C>) -> bool {
    (a[0] < b[0]) | ((a[0] == b[0]) & (a[1] < b[1]))
}

/// The order of [`precedes`], for sorting.
#[inline]
pub fn compare_points<C: Coordinate>(a: Point<C>, b: Point<C>) -> Ordering {
    precedes(b, a).cmp(&precedes(a, b))
}

/// Whether `middle` is strictly between `a` and `b`, given that the three are on one line.
#[inline]
pub fn is_between<C: Coordinate>(a: Point<C>, middle: Point<C>, b: Point<C>) -> bool {
    (precedes(a, middle) && precedes(middle, b)) || (precedes(b, middle) && precedes(middle, a))
}
