//! The command line: words such as `Qt`, of which those with one capital prefix may be fused.

use super::message::{Code, Message};
use std::ffi::OsString;
use std::path::PathBuf;

/// One of the output formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    /// `i`
    Incidences,
    /// `Fv`
    Vertices,
    /// `Fn`
    Neighbors,
    /// `Fx`
    Hull,
    /// `o`
    Off,
    /// `p`
    Points,
    /// `FN`
    Fans,
    /// `Fa`
    Areas,
    /// `Fc`
    Duplicates,
}

#[derive(Debug, Default)]
pub struct Options {
    /// In the order of the command line, each once.
    pub blocks: Vec<Block>,
    /// `s`
    pub reports_summary: bool,
    /// `Qt`
    pub cuts_polygons: bool,
    /// `QJn`, with zero for the default.
    pub joggle: Option<f64>,
    /// `Qz`
    pub has_artificial_point: bool,
    /// `Qa`
    pub allows_other_count: bool,
    /// `Qw`
    pub allows_unknown_options: bool,
    /// `Pp`
    pub hides_precision_warnings: bool,
    /// `TI`
    pub input: Option<PathBuf>,
    /// `TO`
    pub output: Option<PathBuf>,
}

/// After each prefix, the letters that mean nothing to Qhull either. Only these may be skipped:
/// ignoring a real option would give a script something other than it asked for.
fn meaningless_letters(prefix: &str) -> &'static str {
    match prefix {
        "F" => "befghjklqruwyzBEGHJKLRTUWXYZ0123456789",
        "P" => "abcefhijklmnqrstuvwxyzBCEHIJKLNOPQRSTUVWXYZ0123456789",
        "Q" => "dehjklnopqyACDEFHIKLMNOPQSUWXYZ",
        "T" => "bdeghijklmnopqrtuwxyBDEGHJKLNQSTUXYZ",
        _ => "abceghjklqrtuwxyzBDIJKLMNOSXYZ0123456789",
    }
}

impl Options {
    pub fn parse(
        mut arguments: impl Iterator<Item = OsString>,
        mut warn: impl FnMut(Message),
    ) -> Result<Self, Message> {
        let (mut options, mut unknown) = (Self::default(), Vec::new());
        while let Some(word) = arguments.next() {
            let word = word.to_string_lossy();
            if !options.take_word(word.strip_prefix('-').unwrap_or(&word), &mut arguments)? {
                unknown.push(format!("unknown option {word:?}{}", hint_for_unknown(&word)));
            }
        }
        for complaint in unknown {
            if !options.allows_unknown_options {
                return Err(Code::BadOption.says(complaint));
            }
            warn(Code::OptionIgnored.says(complaint));
        }
        Ok(options)
    }

    /// Applies a word up to anything unknown in it, and says whether that was all of it.
    fn take_word(
        &mut self,
        word: &str,
        following: &mut impl Iterator<Item = OsString>,
    ) -> Result<bool, Message> {
        let (prefix, mut rest) = word.split_at(usize::from(word.starts_with(['F', 'P', 'Q', 'T'])));
        if rest.is_empty() || (prefix.is_empty() && is_not_one_option(word)) {
            return Ok(false);
        }
        while let Some(letter) = rest.chars().next() {
            rest = &rest[letter.len_utf8()..];
            match (prefix, letter) {
                ("", 'i') => self.print(Block::Incidences),
                ("", 'o') => self.print(Block::Off),
                ("", 'p') => self.print(Block::Points),
                ("", 's') => self.reports_summary = true,
                ("F", 'a') => self.print(Block::Areas),
                ("F", 'c') => self.print(Block::Duplicates),
                ("F", 'n') => self.print(Block::Neighbors),
                ("F", 'N') => self.print(Block::Fans),
                ("F", 'v') => self.print(Block::Vertices),
                ("F", 'x') => self.print(Block::Hull),
                ("P", 'p') => self.hides_precision_warnings = true,
                ("Q", 'a') => self.allows_other_count = true,
                ("Q", 'J') => self.joggle = Some(take_reach(&mut rest)?),
                ("Q", 't') => self.cuts_polygons = true,
                ("Q", 'w') => self.allows_unknown_options = true,
                ("Q", 'z') => self.has_artificial_point = true,
                ("T", 'I') => self.input = Some(take_file(letter, &mut rest, following)?),
                ("T", 'O') => self.output = Some(take_file(letter, &mut rest, following)?),
                // These cope with rounding, of which there is none.
                ("Q", 's') | ("T", 'v') => {}
                ("Q", '1') if rest.starts_with('2') => rest = &rest[1..],
                _ if !letter.is_ascii_alphanumeric() => return Ok(false),
                _ if meaningless_letters(prefix).contains(letter) => return Ok(false),
                _ => return Err(lacking(prefix, letter, word)),
            }
        }
        Ok(true)
    }

    fn print(&mut self, block: Block) {
        if !self.blocks.contains(&block) {
            self.blocks.push(block);
        }
    }
}

/// Without a prefix only capitals take more letters, so `points.txt` is not `p`.
fn is_not_one_option(word: &str) -> bool {
    word.len() > 1 && !word.starts_with(|letter: char| letter.is_ascii_uppercase())
}

fn hint_for_unknown(word: &str) -> &'static str {
    if word.contains(char::is_whitespace) {
        "; each option is an argument of its own"
    } else if word.contains(['.', '/']) {
        "; to read a file, put TI before its name"
    } else {
        "; --help lists the options"
    }
}

fn lacking(prefix: &str, letter: char, word: &str) -> Message {
    let reason = match (prefix, letter) {
        ("Q", 'b' | 'c' | 'x') | ("", 'd') => "it is for qhull, not qdelaunay; leave it out",
        ("Q", 'u') => "there is no furthest-site triangulation",
        _ => "--help lists those that are",
    };
    Code::LackingOption.says(format!("option {word:?} is not supported: {reason}"))
}

fn take_reach(rest: &mut &str) -> Result<f64, Message> {
    let length = rest.find(|letter| !"0123456789.eE+-".contains(letter)).unwrap_or(rest.len());
    let number;
    (number, *rest) = rest.split_at(length);
    let reach = if number.is_empty() { Some(0.0) } else { number.parse().ok() };
    reach.filter(|reach| (0.0..f64::INFINITY).contains(reach)).ok_or_else(|| {
        Code::BadOption.says(format!("QJ takes a finite, positive distance, not {number:?}"))
    })
}

/// The rest of the word, or else the next argument. Single quotes around it are dropped.
fn take_file(
    letter: char,
    rest: &mut &str,
    following: &mut impl Iterator<Item = OsString>,
) -> Result<PathBuf, Message> {
    let name = match std::mem::take(rest).trim_start() {
        "" => following.next().filter(|name| !name.is_empty()),
        attached => Some(attached.into()),
    };
    let name = name.ok_or_else(|| Code::BadOption.says(format!("T{letter} needs a file name")))?;
    let unquoted = name.to_str().and_then(|name| name.strip_prefix('\'')?.strip_suffix('\''));
    Ok(unquoted.map_or_else(|| PathBuf::from(&name), PathBuf::from))
}
