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
        match self.fault.line {
            Some(line) => write!(formatter, "{}:{line}: {}", self.file, self.fault.cause),
            None => write!(formatter, "{}: {}", self.file, self.fault.cause),
        }
    }
}

impl std::error::Error for FileError {}

/// A piece of the input for a message: in quotes, cut short, and with nothing invisible in it.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
