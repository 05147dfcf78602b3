//! The paper's parameters, and ours.

use crate::error::{Error, Result};
use crate::geometry::Precision;
use crate::support::builder::builder_methods;
use crate::support::cores;
use crate::support::simd::{self, Simd};

/// How a point is located. Every method gives the same answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// A short walk from a table of starting places; failing that, `HierarchyMsz`.
    #[default]
    Auto,
    /// A walk from the last vertex changed.
    Walk,
    /// A walk from the nearest of a random sample, after Mücke, Saias and Zhu.
    Msz,
    /// A descent through the levels.
    Hierarchy,
    /// A descent that starts with `Msz` on its top level.
    HierarchyMsz,
}

/// Which vertex a descent takes down to the next level: the paper's phase 3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Descent {
    /// The nearest corner of the triangle that holds the query. It is as good for queries far
    /// from all vertices as for those among them.
    #[default]
    NearestCorner,
    /// The vertex nearest to the query, for which the paper proves its bound on insertions.
    NearestVertex,
}

/// How four or more points on one circle are triangulated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TieRule {
    /// By coordinates, so that the triangles depend on the set of points alone.
    #[default]
    Coordinates,
    /// The paper's: the point inserted or moved last counts as inside the circle of the others.
    InsertionOrder,
}

/// The settings of a mesh. Start from `Options::default()`.
///
/// ```
/// use delhier::{Mesh, Options, TieRule};
///
/// let options = Options::default().with_threads(0).with_tie_rule(TieRule::InsertionOrder);
/// let mesh = Mesh::<f64>::with_options(options)?;
/// # Ok::<(), delhier::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// How a point is located.
    pub method: Method,
    /// Threads for batches. The default is 1; 0 means one for each core that the process may use
    /// when the mesh is created, within a container's CPU quota.
    pub threads: u32,
    /// The most levels, the full triangulation among them. The default, 0, sets no limit.
    pub max_levels: u32,
    /// One vertex in `alpha` goes up a level. At least 2; the default is 30.
    pub alpha: f64,
    /// A descent skips levels with fewer vertices. The default is 20.
    pub min_hierarchy_size: u32,
    /// No sample is drawn from a level with fewer vertices. The default is 20.
    pub min_msz_size: u32,
    /// The sample of `n` vertices has `beta * n^(1/3)`. Positive; the default is 1.
    pub beta: f64,
    /// Seeds all random choices. It never changes the triangles.
    pub seed: u64,
    /// The paper's phase 3.
    pub descent: Descent,
    /// How cocircular points are triangulated.
    pub tie_rule: TieRule,
    /// What the vertices that a mesh of doubles makes are rounded to.
    pub precision: Precision,
    /// Whether batches use the processor's vector instructions, AVX2 or NEON, if it has them. It
    /// never changes the triangles. On by default.
    pub simd: bool,
    /// Whether an edit may end with [`Mesh::reorder`](crate::Mesh::reorder), once enough edits have
    /// paid for it. On by default. Turn it off if no call may pause, and call that yourself.
    pub auto_reorder: bool,
    /// What 0 threads stands for. Counting reads files, so a mesh does it once.
    pub(crate) cores: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            threads: 1,
            max_levels: 0,
            alpha: 30.0,
            min_hierarchy_size: 20,
            min_msz_size: 20,
            beta: 1.0,
            seed: 0,
            descent: Descent::default(),
            tie_rule: TieRule::default(),
            precision: Precision::default(),
            simd: true,
            auto_reorder: true,
            cores: 1,
        }
    }
}

impl Options {
    builder_methods! {
        with_method(method: Method);
        with_threads(threads: u32);
        with_max_levels(max_levels: u32);
        with_alpha(alpha: f64);
        with_min_hierarchy_size(min_hierarchy_size: u32);
        with_min_msz_size(min_msz_size: u32);
        with_beta(beta: f64);
        with_seed(seed: u64);
        with_descent(descent: Descent);
        with_tie_rule(tie_rule: TieRule);
        with_precision(precision: Precision);
        with_simd(simd: bool);
        with_auto_reorder(auto_reorder: bool);
    }

    pub(crate) fn check(&self) -> Result<()> {
        let in_range =
            (2.0..=f64::MAX).contains(&self.alpha) && self.beta > 0.0 && self.beta.is_finite();
        in_range.then_some(()).ok_or(Error::BadOption)
    }

    pub(crate) fn with_cores_counted(self) -> Self {
        Self { cores: if self.threads == 0 { cores::usable() } else { self.cores }, ..self }
    }

    pub(crate) fn thread_count(&self) -> usize {
        const MOST: usize = 1024;
        if self.threads == 0 { self.cores } else { self.threads as usize }.min(MOST)
    }

    /// The vector instructions to use, if any.
    pub(crate) fn instructions(&self) -> Option<Simd> {
        self.simd.then(simd::detect).flatten()
    }

    pub(super) fn most_upper_levels(&self) -> usize {
        match self.method {
            Method::Walk | Method::Msz => 0,
            _ => self.max_levels.wrapping_sub(1) as usize,
        }
    }

    pub(super) fn samples_top_level(&self) -> bool {
        matches!(self.method, Method::Auto | Method::Msz | Method::HierarchyMsz)
    }
}
