//! Attributes, a row for each item.

/// Rows of equal width, end to end.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Table<Values> {
    /// The number of values in a row, which may be 0.
    pub width: usize,
    /// All the rows.
    pub values: Values,
}

impl<Values> Table<Values> {
    /// The same rows, borrowed.
    pub fn borrowed<T>(&self) -> Table<&[T]>
    where
        Values: AsRef<[T]>,
    {
        Table { width: self.width, values: self.values.as_ref() }
    }

    /// One row.
    pub fn row<T>(&self, index: usize) -> &[T]
    where
        Values: AsRef<[T]>,
    {
        &self.values.as_ref()[index * self.width..][..self.width]
    }
}
