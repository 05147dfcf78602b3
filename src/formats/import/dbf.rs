//! The fields of a Shapefile, which are a dBASE table, through the crate `dbase`.

use super::features::{Features, Value};
use crate::formats::text::Fault;
use dbase::encoding::DynEncoding;
use dbase::{FieldError, FieldIterator, FieldValue, ReadableRecord, Reader, ReaderBuilder};
use std::io::{Cursor, Read, Seek};

/// The size of the file's header, and of each description of a field after it.
const BLOCK: usize = 32;

pub struct Table {
    reader: Reader<Cursor<Vec<u8>>>,
    names: Vec<String>,
    /// For each row that is still to come.
    is_deleted: std::vec::IntoIter<bool>,
}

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

impl Table {
    /// `code_page` is the contents of a `.cpg` file.
    pub fn new(mut bytes: Vec<u8>, code_page: Option<&[u8]>) -> Result<Self, Fault> {
        let open = |bytes, encoding| ReaderBuilder::new().with_encoding(encoding).build(bytes);
        let lossy = || DynEncoding::from(dbase::UnicodeLossy);
        let header = *ReaderBuilder::new()
            .with_encoding(lossy())
            .build(Cursor::new(&bytes[..]))
            .map_err(damaged)?
            .header();
        let start = usize::from(header.offset_to_first_record).min(bytes.len());
        let (descriptions, rows) = bytes.split_at_mut(start);
        // The crate would round `F` to single precision, and refuse a bad date or an absent memo.
        for field in descriptions.chunks_exact_mut(BLOCK).skip(1) {
            field[11] = match field[11] {
                b'F' => b'N',
                b'D' | b'M' => b'L',
                kind => kind,
            };
        }
        let named =
            code_page.and_then(|name| DynEncoding::from_name(str::from_utf8(name).ok()?.trim()));
        let encoding = named
            .or_else(|| str::from_utf8(rows).ok().map(|_| lossy()))
            .or_else(|| header.code_page_mark.to_encoding().filter(|_| descriptions[29] != 0))
            .or_else(|| DynEncoding::from_name("1252"));
        // It would also skip deleted rows in silence, and so pair shapes with the wrong fields.
        let rows = rows.chunks_mut(usize::from(header.size_of_record).max(1));
        let flags = rows.take(header.num_records as usize).map(|row| &mut row[0]);
        let is_deleted: Vec<_> = flags.map(|flag| std::mem::replace(flag, b' ') == b'*').collect();
        let reader = open(Cursor::new(bytes), encoding.unwrap_or_else(lossy)).map_err(damaged)?;
        let names = reader.fields().iter().map(|field| field.name().into()).collect();
        Ok(Self { reader, names, is_deleted: is_deleted.into_iter() })
    }

    /// Starts a feature with the next row, unless that is deleted.
    pub fn begin(&mut self, features: &mut Features) -> Result<bool, Fault> {
        let too_few = || damaged("it has fewer rows than there are shapes");
        let is_deleted = self.is_deleted.next().ok_or_else(too_few)?;
        let Record(values) =
            self.reader.iter_records_as().next().ok_or_else(too_few)?.map_err(damaged)?;
        if !is_deleted {
            features.begin(&Vec::from_iter(self.names.iter().map(|name| &name[..]).zip(values)))?;
        }
        Ok(!is_deleted)
    }

    pub fn finish(self) -> Result<(), Fault> {
        let is_used_up = self.is_deleted.len() == 0;
        if is_used_up { Ok(()) } else { Err(damaged("it has more rows than there are shapes")) }
    }
}
