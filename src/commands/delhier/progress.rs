//! A progress bar on a terminal, which appears only once the work has proved long.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{IsTerminal, stderr};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(100);

/// The bar is wiped when this is dropped.
pub struct Progress {
    bar: ProgressBar,
    /// How far the step has come.
    pub position: Arc<AtomicU64>,
    /// The thread that draws, which stops when its channel closes.
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// Draws nothing unless it `is_wanted` and standard error is a terminal.
    pub fn new(is_wanted: bool) -> Self {
        let bar = ProgressBar::hidden();
        let (stop, stopped) = channel();
        let position = Arc::new(AtomicU64::new(0));
        let (shown, shown_position) = (bar.clone(), position.clone());
        let paint = move || {
            if stopped.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    shown.set_position(shown_position.load(Relaxed));
                    shown.tick();
                }
            }
        };
        let thread =
            (is_wanted && stderr().is_terminal()).then(|| thread::Builder::new().spawn(paint));
        Self { bar, position, painter: thread.and_then(Result::ok).map(|thread| (stop, thread)) }
    }

    /// Starts a step of unknown length.
    pub fn step(&self, name: &'static str) {
        self.style("{spinner} {msg} {elapsed}");
        self.bar.unset_length();
        self.bar.set_message(name);
    }

    /// Starts a step that goes through points, of which there may be a known number.
    pub fn points(&self, name: &'static str, count: Option<usize>) {
        self.step(name);
        self.position.store(0, Relaxed);
        self.bar.set_position(0);
        self.style(match count {
            Some(_) => "{spinner} {msg} [{bar:30}] {percent}% {elapsed}",
            None => "{spinner} {msg} {human_pos} points {elapsed}",
        });
        count.inspect(|&count| self.bar.set_length(count as u64));
    }

    #[inline]
    pub fn advance(&self, count: usize) {
        // Only one thread counts, and this is faster than an atomic sum.
        self.position.store(self.position.load(Relaxed) + count as u64, Relaxed);
    }

    /// Shows how much of the refinement that is known to be needed has been done.
    pub fn refining(&self, added: usize, waiting: usize) {
        if self.bar.length().is_none() {
            self.style("{spinner} refining [{bar:30}] {human_pos} vertices added {elapsed}");
        }
        self.bar.set_length((added + waiting) as u64);
        self.position.store(added as u64, Relaxed);
    }

    fn style(&self, template: &str) {
        if let Ok(style) = ProgressStyle::with_template(template) {
            self.bar.set_style(style.progress_chars("=> ").tick_chars(r"-\|/ "));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.painter.take() {
            drop(stop);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
