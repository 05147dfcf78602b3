//! A node of the tree: consecutive ranks, led by the first.

use super::transport::Transport;
use crate::error::Result;
use crate::support::memory;
use bytemuck::Pod;
use std::iter::once;
use std::ops::Range;
use std::slice::from_ref;

#[derive(Clone, Copy)]
pub struct Group {
    pub leader: u32,
    pub end: u32,
}

impl Group {
    pub fn of_all(transport: &impl Transport) -> Self {
        Self { leader: 0, end: transport.rank_count() }
    }

    pub fn ranks(self) -> Range<u32> {
        self.leader..self.end
    }

    /// The lower is the larger, so a group of one has an empty upper half.
    pub fn halves(self) -> [Self; 2] {
        let middle = self.leader + (self.end - self.leader).div_ceil(2);
        [Self { end: middle, ..self }, Self { leader: middle, ..self }]
    }

    /// The leader gets the `items` of each rank, in their order, and the others nothing.
    pub fn gather<T: Transport, Item: Pod>(
        self,
        transport: &T,
        items: &[Item],
    ) -> Result<Vec<Item>, T::Failure> {
        transport.exchange(once((self.leader, items)), self.led_by(transport))
    }

    /// Each rank gets the list that the leader has for it.
    pub fn scatter<'a, T: Transport, Item: Pod>(
        self,
        transport: &T,
        list_for: impl Fn(u32) -> &'a [Item] + Clone,
    ) -> Result<Vec<Item>, T::Failure> {
        let lists = self.led_by(transport).map(move |rank| (rank, list_for(rank)));
        transport.exchange(lists, once(self.leader))
    }

    /// Every rank learns what the leader makes of the `items` of them all.
    pub fn decide<T: Transport, Item: Pod, Answer: Pod>(
        self,
        transport: &T,
        items: &[Item],
        answer: impl FnOnce(&mut [Item]) -> Result<Answer>,
    ) -> Result<Answer, T::Failure> {
        let mut all = self.gather(transport, items)?;
        let leads = transport.rank() == self.leader;
        let answer = transport.agree(|| leads.then(|| answer(&mut all)).transpose())?;
        Ok(self.scatter(transport, |_| answer.as_slice())?[0])
    }

    /// The sum of the `value` of the ranks before this one.
    pub fn sum_before<T: Transport>(self, transport: &T, value: u64) -> Result<u64, T::Failure> {
        let (values, mut sum) = (self.gather(transport, &[value])?, 0);
        let before = |value: &u64| {
            sum += value;
            sum - value
        };
        let sums = transport.agree(|| memory::collect(values.iter().map(before)))?;
        Ok(self.scatter(transport, |rank| from_ref(&sums[(rank - self.leader) as usize]))?[0])
    }

    /// All ranks for the leader, and none for the others.
    fn led_by(self, transport: &impl Transport) -> Range<u32> {
        if transport.rank() == self.leader { self.ranks() } else { 0..0 }
    }
}
