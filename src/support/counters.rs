//! Step counts for checking the paper's cost model. Without the `counters` feature they
//! compile to nothing.

/// A step of the straight walk, which the paper calls a march.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// One march, on one level.
    March,
    /// An orientation test while turning about the start vertex (phase 1).
    TurnTest,
    /// An edge crossed on the way to the query (phase 2).
    EdgeCrossed,
}

#[cfg(feature = "counters")]
thread_local! {
    static COUNTS: [std::cell::Cell<u64>; 3] = Default::default();
}

#[inline(always)]
pub(crate) fn count(_step: Step) {
    #[cfg(feature = "counters")]
    COUNTS.with(|counts| counts[_step as usize].update(|count| count + 1));
}

/// How often this thread took `step` since the last call.
#[cfg(feature = "counters")]
pub fn take(step: Step) -> u64 {
    COUNTS.with(|counts| counts[step as usize].take())
}
