//! Bit-parallel recurrences, which compute one column of a block of 64 rows at once.

use super::bits::Bits;

/// How a block moves on by one column.
///
/// A block's state is two words, as is the carry that it hands to the block below. A real row
/// starts with a 1 in the first word and a 0 in the second. A row of padding starts with 0 in both
/// and matches nothing, so it hands on a rise of 0.
pub(super) trait Recurrence: Sync {
    /// The carry that stands for a rise along a row.
    fn carry(rise: u32) -> [u64; 2];

    /// The rise that each lane's carry stands for.
    fn rise<V: Bits>(carry: [V; 2]) -> V;

    /// The next state and the carry out. `eq` marks the rows that match the column's symbol.
    fn advance<V: Bits>(state: [V; 2], eq: V, carry: [V; 2]) -> ([V; 2], [V; 2]);
}

/// Myers 1999, "A fast bit-vector algorithm for approximate string matching based on dynamic
/// programming", in its notation: `p` and `m` mark where the distance changes by +1 and −1, `v`
/// down a column and `h` along a row. A rise in gain is 1 minus that change.
pub(super) struct Levenshtein;

impl Recurrence for Levenshtein {
    #[inline(always)]
    fn carry(rise: u32) -> [u64; 2] {
        [(rise == 0).into(), (rise >> 1).into()]
    }

    #[inline(always)]
    fn rise<V: Bits>([ph, mh]: [V; 2]) -> V {
        ph.xor(V::splat(1)).add(mh)
    }

    #[inline(always)]
    fn advance<V: Bits>([pv, mv]: [V; 2], eq: V, [ph_in, mh_in]: [V; 2]) -> ([V; 2], [V; 2]) {
        let xv = eq.or(mv);
        let eq = eq.or(mh_in);
        let xh = eq.and(pv).add(pv).xor(pv).or(eq);
        let (ph, mh) = (mv.or(xh.or(pv).not()), pv.and(xh));

        let carry = [ph.top_bit(), mh.top_bit()];
        let (ph, mh) = (ph.add(ph).or(ph_in), mh.add(mh).or(mh_in));
        ([mh.or(xv.or(ph).not()), ph.and(xv)], carry)
    }
}

/// The longest common subsequence, after Hyyrö 2004, "Bit-parallel LCS-length computation
/// revisited": `v` marks the rows where it does not grow, and the sum's carry is the rise. The
/// second words go unused.
pub(super) struct Subsequence;

impl Recurrence for Subsequence {
    #[inline(always)]
    fn carry(rise: u32) -> [u64; 2] {
        [rise.into(), 0]
    }

    #[inline(always)]
    fn rise<V: Bits>([carry, _]: [V; 2]) -> V {
        carry
    }

    #[inline(always)]
    fn advance<V: Bits>([v, _]: [V; 2], eq: V, [carry, _]: [V; 2]) -> ([V; 2], [V; 2]) {
        let u = v.and(eq);
        let sum = v.add(u).add(carry);
        let next = sum.or(v.xor(u));
        let carry_out = u.or(v.and(sum.not())).top_bit();
        ([next, V::splat(0)], [carry_out, V::splat(0)])
    }
}
