//! The fields of a Shapefile, which are a dBASE table, through the crate `dbase`.

use super::features::{Features, Value};
use crate::formats::store::Store;
use crate::formats::text::{Fault, is_utf8};
use dbase::encoding::DynEncoding;
use dbase::{FieldError, FieldIterator, FieldValue, ReadableRecord, Reader, ReaderBuilder};
use std::io::{Cursor, Read, Seek};

/// The size of the file's header, and of each description of a field after it.
const BLOCK: usize = 32;

pub struct Table {
    store: Store,
    /// All that is before the rows, as the crate is to see it.
    header: Vec<u8>,
    encoding: DynEncoding,
    names: Vec<String>,
    row_bytes: usize,
    /// Where the next batch starts, and the rows that the header declares from there on.
    position: u64,
    rows_left: usize,
    /// The crate reads a batch of rows as a table of its own.
    batch: Batch,
    /// For each row of it that is still to come.
    is_deleted: std::vec::IntoIter<bool>,
}

type Batch = Reader<Cursor<Vec<u8>>>;

struct Record(Vec<Value<'static>>);

impl ReadableRecord for Record {
    fn read_using<S: Read + Seek, M: Read + Seek>(
        fields: &mut FieldIterator<S, M>,
    ) -> Result<Self, FieldError> {
        let values = fields.map(|field| {
            Ok(match field?.value {
                FieldValue::Character(Some(text)) => Value::Text(text.into()),
                FieldValue::Numeric(Some(number)) | FieldValue::Double(number) => {
                    Value::Number(number)
                }
                FieldValue::Integer(number) => Value::Number(number.into()),
                _ => Value::Missing,
            })
        });
        values.collect::<Result<_, _>>().map(Self)
    }
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::reported("its .dbf", error)
}

fn open(bytes: Vec<u8>, encoding: DynEncoding) -> Result<Batch, Fault> {
    ReaderBuilder::new().with_encoding(encoding).build(Cursor::new(bytes)).map_err(damaged)
}

impl Table {
    /// `code_page` is the contents of a `.cpg` file.
    pub fn new(store: Store, code_page: Option<&[u8]>) -> Result<Self, Fault> {
        let lossy = || DynEncoding::from(dbase::UnicodeLossy);
        let mut header = store.read(0, u16::MAX.into()).map_err(damaged)?.into_owned();
        let declared = *open(header.clone(), lossy())?.header();
        header.truncate(declared.offset_to_first_record.into());
        let position = header.len() as u64;
        // The crate would round `F` to single precision, and refuse a bad date or an absent memo.
        for field in header.chunks_exact_mut(BLOCK).skip(1) {
            field[11] = match field[11] {
                b'F' => b'N',
                b'D' | b'M' => b'L',
                kind => kind,
            };
        }
        let named =
            code_page.and_then(|name| DynEncoding::from_name(str::from_utf8(name).ok()?.trim()));
        let encoding = match named {
            Some(encoding) => encoding,
            None if is_utf8(&store, position)? => lossy(),
            None => {
                let marked = declared.code_page_mark.to_encoding().filter(|_| header[29] != 0);
                marked.or_else(|| DynEncoding::from_name("1252")).unwrap_or_else(lossy)
            }
        };
        let batch = open(header.clone(), encoding.clone())?;
        Ok(Self {
            store,
            header,
            encoding,
            names: batch.fields().iter().map(|field| field.name().into()).collect(),
            row_bytes: usize::from(declared.size_of_record).max(1),
            position,
            rows_left: declared.num_records as usize,
            batch,
            is_deleted: Vec::new().into_iter(),
        })
    }

    /// Starts a feature with the next row, unless that is deleted.
    pub fn begin(&mut self, features: &mut Features) -> Result<bool, Fault> {
        let too_few = || damaged("it has fewer rows than there are shapes");
        let is_deleted = self.next_row()?.ok_or_else(too_few)?;
        let Record(values) =
            self.batch.iter_records_as().next().ok_or_else(too_few)?.map_err(damaged)?;
        if !is_deleted {
            features.begin(&Vec::from_iter(self.names.iter().map(|name| &name[..]).zip(values)))?;
        }
        Ok(!is_deleted)
    }

    pub fn finish(mut self) -> Result<(), Fault> {
        self.next_row()?.map_or(Ok(()), |_| Err(damaged("it has more rows than there are shapes")))
    }

    /// Makes sure that the batch has the next row, if there is one, and tells if that is deleted.
    fn next_row(&mut self) -> Result<Option<bool>, Fault> {
        if self.is_deleted.len() == 0 {
            let count = self.store.block_bytes().div_ceil(self.row_bytes).min(self.rows_left);
            let rows = self.store.read(self.position, count * self.row_bytes).map_err(damaged)?;
            self.position += rows.len() as u64;
            self.rows_left -= count;
            let mut bytes = [&self.header, &*rows].concat();
            // The crate would skip deleted rows in silence, and so give shapes the wrong fields.
            let flags = bytes[self.header.len()..].iter_mut().step_by(self.row_bytes);
            let flags = flags.map(|flag| std::mem::replace(flag, b' ') == b'*');
            self.is_deleted = Vec::from_iter(flags).into_iter();
            self.batch = open(bytes, self.encoding.clone())?;
        }
        Ok(self.is_deleted.next())
    }
}
