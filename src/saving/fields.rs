//! Numbers and records as bytes: little-endian, with no padding.

use crate::constraints::Region;
use crate::edit::NewVertex;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use bytemuck::Pod;

/// Refuses the bytes unless something holds of them.
#[inline(always)]
pub fn check(holds: bool) -> Result<()> {
    holds.then_some(()).ok_or(Error::BadBytes)
}

/// A value that takes a fixed number of bytes. Both functions are given at least so many.
pub trait Field: Copy {
    const SIZE: usize;
    fn read(bytes: &[u8]) -> Self;
    fn write(self, bytes: &mut [u8]);
}

trait Number: Pod {}
impl Number for u32 {}
impl Number for u64 {}
impl<C: Coordinate> Number for C {}

/// Converts to little-endian order, or from it.
#[inline(always)]
fn little_endian<T: Pod>(mut number: T) -> T {
    if cfg!(target_endian = "big") {
        bytemuck::bytes_of_mut(&mut number).reverse();
    }
    number
}

impl<T: Number> Field for T {
    const SIZE: usize = size_of::<T>();

    #[inline(always)]
    fn read(bytes: &[u8]) -> Self {
        little_endian(bytemuck::pod_read_unaligned(&bytes[..Self::SIZE]))
    }

    #[inline(always)]
    fn write(self, bytes: &mut [u8]) {
        bytes[..Self::SIZE].copy_from_slice(bytemuck::bytes_of(&little_endian(self)));
    }
}

impl<T: Field, const N: usize> Field for [T; N] {
    const SIZE: usize = N * T::SIZE;

    #[inline(always)]
    fn read(bytes: &[u8]) -> Self {
        std::array::from_fn(|index| T::read(&bytes[index * T::SIZE..]))
    }

    #[inline(always)]
    fn write(self, bytes: &mut [u8]) {
        (0..N).for_each(|index| self[index].write(&mut bytes[index * T::SIZE..]));
    }
}

impl<A: Field, B: Field> Field for (A, B) {
    const SIZE: usize = A::SIZE + B::SIZE;

    #[inline(always)]
    fn read(bytes: &[u8]) -> Self {
        (A::read(bytes), B::read(&bytes[A::SIZE..]))
    }

    #[inline(always)]
    fn write(self, bytes: &mut [u8]) {
        self.0.write(bytes);
        self.1.write(&mut bytes[A::SIZE..]);
    }
}

impl Field for Region {
    const SIZE: usize = 16;

    fn read(bytes: &[u8]) -> Self {
        let ((label, outside), max_area): ((i32, u32), f64) = Field::read(bytes);
        Self { label, max_area, is_outside: outside != 0 }
    }

    fn write(self, bytes: &mut [u8]) {
        ((self.label, u32::from(self.is_outside)), self.max_area).write(bytes);
    }
}

impl Field for NewVertex {
    const SIZE: usize = 40;

    #[inline]
    fn read(bytes: &[u8]) -> Self {
        let ((vertex, parents), weights) = Field::read(bytes);
        Self { vertex, parents, weights }
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        ((self.vertex, self.parents), self.weights).write(bytes);
    }
}
