//! How ranks talk. Work that can fail is agreed on before anything is sent, so that no rank waits
//! for one that has given up.

use crate::error::Result;
use crate::support::memory;
use bytemuck::{Pod, cast_slice, cast_slice_mut};

/// Bytes for a peer, or room for bytes from it. The peer may be the rank itself.
pub enum Message<'a> {
    To(u32, &'a [u8]),
    From(u32, &'a mut [u8]),
}

pub trait Transport {
    type Failure;
    /// A list of messages that is ready to be carried out.
    type Prepared<'a>;

    fn rank(&self) -> u32;
    fn rank_count(&self) -> u32;

    /// Runs `work`, and fails on every rank if it failed on any.
    fn agree<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T, Self::Failure>;

    fn prepare<'a>(messages: impl Iterator<Item = Message<'a>>) -> Result<Self::Prepared<'a>>;

    /// Carries out all the messages at once. If that fails, so does the next agreement.
    fn transfer(&self, messages: Self::Prepared<'_>);

    /// Sends each list to its peer, and returns what `senders` sent, end to end.
    fn exchange<'a, T: Pod>(
        &self,
        outgoing: impl Iterator<Item = (u32, &'a [T])> + Clone,
        senders: impl Iterator<Item = u32> + Clone,
    ) -> Result<Vec<T>, Self::Failure> {
        let (mut sent, mut expected) = (Vec::new(), Vec::new());
        let (own_lengths, lengths) = (&mut sent, &mut expected);
        self.transfer(self.agree(|| {
            memory::extend(own_lengths, outgoing.clone().map(|(_, items)| items.len() as u64))?;
            memory::extend(lengths, senders.clone().map(|_| 0_u64))?;
            let to = outgoing.clone().zip({ own_lengths }.chunks(1));
            let from = senders.clone().zip({ lengths }.chunks_mut(1));
            Self::prepare(messages(to.map(|((peer, _), length)| (peer, length)), from))
        })?);

        let mut received = Vec::new();
        let room = &mut received;
        self.transfer(self.agree(|| {
            let total = usize::try_from(expected.iter().sum::<u64>());
            *room = memory::zeroed(total.unwrap_or(usize::MAX))?;
            let mut rest = { room }.as_mut_slice();
            let share = |&length: &u64| rest.split_off_mut(..length as usize).unwrap_or_default();
            Self::prepare(messages(outgoing, senders.zip(expected.iter().map(share))))
        })?);
        self.agree(|| Ok(received))
    }
}

fn messages<'a, 'sent: 'a, T: Pod>(
    to: impl Iterator<Item = (u32, &'sent [T])>,
    from: impl Iterator<Item = (u32, &'a mut [T])>,
) -> impl Iterator<Item = Message<'a>> {
    let from = from.filter(|(_, room)| !room.is_empty());
    let to = to.filter(|(_, items)| !items.is_empty());
    (from.map(|(peer, room)| Message::From(peer, cast_slice_mut(room))))
        .chain(to.map(|(peer, items)| Message::To(peer, cast_slice(items))))
}
