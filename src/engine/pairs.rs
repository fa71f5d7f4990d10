//! Two lists of points, read in step.

use super::family::{Family, Words};
use super::prepared::{G1Prepared, G2Prepared};
use super::words::g1_words;
use crate::Error;
use crate::tuned::pairing::Pairs;

/// What `work` makes of the pairs, unless the lists differ in length.
///
/// `work` must read up to its first bad pair, and may read further. So its error comes before a difference that only
/// reading finds: then the result does not depend on how far the threads have read ahead.
pub(super) fn with_pairs<E: Family, T>(
    a: impl IntoIterator<Item = impl Into<G1Prepared<E>>>,
    b: impl IntoIterator<Item = impl Into<G2Prepared<E>>>,
    work: impl FnOnce(Pairs<Words<E>>) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut a, mut b) = (a.into_iter(), b.into_iter());
    if let ((left, Some(most_left)), (right, Some(most_right))) = (a.size_hint(), b.size_hint())
        && (left, right) == (most_left, most_right)
        && left != right
    {
        return Err(Error::LengthMismatch { left, right });
    }

    let (mut count, mut mismatch) = (0usize, None);
    let next = || match (a.next(), b.next()) {
        (Some(p), Some(q)) => {
            count += 1;
            Some((g1_words(&p.into().point()), q.into().reused))
        }
        (None, None) => None,
        (p, q) => {
            // The longer list may have no end, so it is not read to it.
            let length =
                |goes_on: bool, rest: usize| if goes_on { rest.saturating_add(count + 1) } else { count };
            let (left, right) = (length(p.is_some(), a.size_hint().0), length(q.is_some(), b.size_hint().0));
            mismatch = Some(Error::LengthMismatch { left, right });
            None
        }
    };
    let result = work(&mut core::iter::from_fn(next).fuse())?;
    mismatch.map_or(Ok(result), Err)
}
