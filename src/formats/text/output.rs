//! Writing files so that a run leaves all of them or none.

use super::drafts::uninterrupted;
use super::error::FileError;
use std::fs::{self, File, OpenOptions, Permissions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use tempfile::{NamedTempFile, TempPath};

/// What a format writes to.
pub type Writer = BufWriter<Box<dyn Write>>;

/// The files of one run. Each is written beside its target, which it replaces on
/// [`commit`](Self::commit); dropping this instead removes them, and so does a signal.
#[derive(Debug, Default)]
pub struct Outputs {
    staged: Vec<Staged>,
}

#[derive(Debug)]
struct Staged {
    name: String,
    draft: TempPath,
    target: PathBuf,
}

impl Outputs {
    /// Has `fill` write a file, or standard output for `None`. Devices and pipes cannot be staged,
    /// so they are written at once. A reader that stops early, as `head` does, is not an error.
    pub fn write(
        &mut self,
        path: Option<&Path>,
        fill: impl FnOnce(&mut Writer) -> io::Result<()>,
    ) -> Result<(), FileError> {
        let name = path.map_or("<stdout>".into(), |path| path.display().to_string());
        let written = self.open(path, &name).and_then(|sink| {
            let mut writer = BufWriter::with_capacity(1 << 17, sink);
            fill(&mut writer)?;
            writer.flush()
        });
        match written {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(FileError::io(name, "write", &error))
            }
            _ => Ok(()),
        }
    }

    /// Puts every file in its place.
    pub fn commit(self) -> Result<(), FileError> {
        let persist = |Staged { name, draft, target }| {
            draft.persist(target).map_err(|failure| FileError::io(name, "write", &failure.error))
        };
        uninterrupted(|_| self.staged.into_iter().try_for_each(persist))
    }

    fn open(&mut self, path: Option<&Path>, name: &str) -> io::Result<Box<dyn Write>> {
        let Some(path) = path.filter(|&path| path != Path::new("/dev/stdout")) else {
            return Ok(Box::new(io::stdout().lock()));
        };
        let target = follow_links(path);
        // Opening what is there finds a folder or a protected file before anything is replaced.
        let permissions = match OpenOptions::new().append(true).open(&target) {
            Ok(file) if is_descriptor(&target) || !file.metadata()?.is_file() => {
                return Ok(Box::new(file));
            }
            Ok(file) => Some(file.metadata()?.permissions()),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let (file, draft) = create_beside(&target, permissions)?.into_parts();
        self.staged.push(Staged { name: name.into(), draft, target });
        Ok(Box::new(file))
    }
}

/// Whether a path stands for a file that the caller holds open, and so must not be replaced.
fn is_descriptor(path: &Path) -> bool {
    path.starts_with("/dev/fd") || path.starts_with("/proc")
}

/// The file that a symbolic link leads to, which need not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    /// A loop is left for `open` to report.
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| {
        let next = fs::read_link(link).ok().filter(|_| !is_descriptor(link))?;
        Some(link.parent()?.join(next))
    };
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    chain.take(MOST_LINKS).last().unwrap_or_default()
}

fn create_beside(target: &Path, permissions: Option<Permissions>) -> io::Result<NamedTempFile> {
    let folder = target.parent().ok_or(ErrorKind::NotFound)?;
    // Made as any new file is, so that the umask decides who may read it.
    let create = |path: &Path| File::create_new(path);
    let draft = uninterrupted(|drafts| {
        let draft = tempfile::Builder::new().prefix(".delhier-").make_in(folder, create)?;
        drafts.add(draft.path()).map(|()| draft)
    })?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    Ok(draft)
}
