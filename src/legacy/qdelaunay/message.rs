//! Errors and warnings, with Qhull's codes.

use std::fmt;

/// A line for stderr. Scripts match on the code, so it is Qhull's for the same cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub code: Code,
    pub text: String,
}

/// Errors are numbered from 6000, warnings from 7000.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    JoggleTooSmall = 6006,
    SameX = 6013,
    LackingOption = 6029,
    BadOption = 6035,
    CannotRead = 6041,
    CannotWrite = 6044,
    OutOfMemory = 6080,
    Flat = 6154,
    TooFewPoints = 6214,
    BadInput = 6410,
    CountOverruled = 7073,
    FlatBeforeJoggle = 7089,
    OptionIgnored = 7094,
}

impl Code {
    pub fn says(self, text: impl ToString) -> Message {
        Message { code: self, text: text.to_string() }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = self.code as u32;
        let kind = if code < 7000 { "error" } else { "warning" };
        write!(formatter, "QH{code} delhier-qdelaunay {kind}: {}", self.text)
    }
}
