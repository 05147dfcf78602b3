//! Errors that say where and why.

use std::{fmt, io};

/// What is wrong with a text. A reader sees no file, so its caller adds the name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// Counted from 1. Absent if no one line is to blame.
    pub line: Option<usize>,
    /// A phrase in lower case, without a full stop.
    pub cause: String,
}

impl Fault {
    /// A fault of one line.
    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    /// A fault of the text as a whole.
    pub fn whole(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    /// A failure to read the file.
    pub fn unreadable(error: io::Error) -> Self {
        Self::whole(format!("cannot read: {error}"))
    }

    /// What another crate says of a file, which may quote it at any length.
    pub fn reported(kind: &str, error: impl fmt::Display) -> Self {
        const LONGEST: usize = 200;
        let text = error.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
        let cause: String = text.chars().take(LONGEST).collect();
        Self::whole(format!("{kind} cannot be read: {}", printable(&cause)))
    }

    /// Names the file that the text came from.
    pub fn in_file(self, file: impl fmt::Display) -> FileError {
        FileError { file: file.to_string(), fault: self }
    }
}

/// Prints as `file:line: cause`, which editors can jump to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    /// As the user wrote it.
    pub file: String,
    /// The line and the cause.
    pub fault: Fault,
}

impl FileError {
    /// A failure to `action` ("read", "write") a file.
    pub fn io(file: impl fmt::Display, action: &str, error: &io::Error) -> Self {
        Fault::whole(format!("cannot {action}: {error}")).in_file(file)
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = printable(&self.file);
        match self.fault.line {
            Some(line) => write!(formatter, "{file}:{line}: {}", self.fault.cause),
            None => write!(formatter, "{file}: {}", self.fault.cause),
        }
    }
}

impl std::error::Error for FileError {}

const QUOTED_LETTERS: usize = 40;

/// [`quoted`] looks no further into a text.
pub const QUOTED_BYTES: usize = (QUOTED_LETTERS + 1) * size_of::<char>();

/// A piece of the input for a message: in quotes, cut short, and with nothing invisible in it.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_LETTERS) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// The text on one line, with nothing that a terminal would take for a command.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// `1 row` or `2 rows`.
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Faults of one kind: the first of them, and their number.
#[derive(Debug, Default)]
pub struct Tally(Option<(Fault, usize)>);

impl Tally {
    pub fn add(&mut self, fault: impl FnOnce() -> Fault) {
        self.0.get_or_insert_with(|| (fault(), 0)).1 += 1;
    }

    /// One fault for all of them, if there were any. `advice` follows it.
    pub fn report(self, advice: &str) -> Option<Fault> {
        self.0.map(|(fault, count)| {
            let more = if count > 1 { format!(" (and {} more)", count - 1) } else { String::new() };
            let colon = if advice.is_empty() { "" } else { ": " };
            Fault { cause: format!("{}{more}{colon}{advice}", fault.cause), ..fault }
        })
    }
}
