//! Shares of an amount that add up to it: the method of the largest remainder.

use dashu_int::UBig;

use super::Refusal;
use crate::number::{
    Decimal, Fraction, Operand, coefficient_at, exceeds_digits, long, without_denominators,
};
use crate::rounding::{Mode, Target, exact};
use crate::support::{DIGIT_LIMIT, Error, interrupt};

/// Each share is a multiple of 10^-`scale`, and less than that from its exact value.
pub fn allocate(
    amount: Operand,
    weights: Vec<Fraction>,
    scale: i64,
) -> Result<Vec<Decimal>, Refusal> {
    let rounded = exact::round(amount, Target::unbounded(scale), Mode::Trunc)?;
    if rounded.ternary != 0 {
        return Err(Refusal::Indivisible);
    }
    if exceeds_digits(rounded.raw(), DIGIT_LIMIT) {
        return Err(Error::DigitLimit.into());
    }
    let (units, weights) = (rounded.raw().coefficient(), whole_weights(weights)?);
    let total: UBig = weights.iter().sum();

    let (mut shares, mut remainders) = (Vec::new(), Vec::new());
    for weight in &weights {
        let (share, remainder) = long::div_rem(&long::product(&units, weight), &total);
        shares.push(share);
        remainders.push(remainder);
        interrupt::check()?;
    }
    // Each remainder is below the total, so fewer units are left than there are remainders above 0.
    let left = usize::try_from(units - shares.iter().sum::<UBig>()).expect("few units are left");
    let mut order: Vec<_> = (0..shares.len()).collect();
    order.select_nth_unstable_by(left, |&a, &b| remainders[b].cmp(&remainders[a]).then(a.cmp(&b)));
    order[..left].iter().for_each(|&index| shares[index] += 1u8);

    let signed = |coefficient: UBig| {
        let negative = amount.negative && !coefficient.is_zero();
        Decimal { negative, coefficient, exponent: -scale }
    };
    Ok(shares.into_iter().map(signed).collect())
}

/// Integers in the same ratios, which are not all zero.
fn whole_weights(weights: Vec<Fraction>) -> Result<Vec<UBig>, Refusal> {
    if let Some(row) = weights.iter().position(|weight| weight.value().numerator.negative) {
        return Err(Refusal::Negative { row });
    }
    let weights = without_denominators(weights);
    let exponents = || weights.iter().filter(|x| !x.coefficient.is_zero()).map(|x| x.exponent);
    let (least, most) = exponents().min().zip(exponents().max()).ok_or(Refusal::ZeroTotalWeight)?;
    if most - least > 2 * DIGIT_LIMIT as i64 {
        return Err(Refusal::TooFarApart);
    }
    let whole =
        |weight: &Decimal| interrupt::check().map(|()| coefficient_at(weight.operand(), least));
    Ok(weights.iter().map(whole).collect::<Result<_, _>>()?)
}
