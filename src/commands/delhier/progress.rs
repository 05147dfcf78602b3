//! A progress bar on a terminal, which appears only once the work has proved long.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{IsTerminal, stderr};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(100);

/// The bar is wiped when this is dropped.
pub struct Progress {
    bar: ProgressBar,
    /// The thread that draws, which stops when its channel closes.
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// Draws nothing unless it `is_wanted` and standard error is a terminal.
    pub fn new(is_wanted: bool) -> Self {
        let bar = ProgressBar::hidden();
        let (stop, stopped) = channel();
        let shown = bar.clone();
        let paint = move || {
            if stopped.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    shown.tick();
                }
            }
        };
        let thread =
            (is_wanted && stderr().is_terminal()).then(|| thread::Builder::new().spawn(paint));
        Self { bar, painter: thread.and_then(Result::ok).map(|thread| (stop, thread)) }
    }

    /// Starts a step of unknown length.
    pub fn step(&self, name: &'static str) {
        self.style("{spinner} {msg} {elapsed}");
        self.bar.unset_length();
        self.bar.set_message(name);
    }

    /// Shows how much of the refinement that is known to be needed has been done.
    pub fn refining(&self, added: usize, waiting: usize) {
        if self.bar.length().is_none() {
            self.style("{spinner} refining [{bar:30}] {human_pos} vertices added {elapsed}");
        }
        self.bar.set_length((added + waiting) as u64);
        self.bar.set_position(added as u64);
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
