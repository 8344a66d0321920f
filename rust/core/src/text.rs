//! Decimal numbers to and from text.

use dashu_int::UBig;

use crate::exact::power_of_ten;
use crate::{DIGIT_LIMIT, Decimal, Operand};

/// `decimal.MAX_EMAX` and `decimal.MIN_ETINY`.
const LARGEST_EXPONENT: i128 = 999_999_999_999_999_999;
const SMALLEST_EXPONENT: i128 = -1_999_999_999_999_999_997;

#[derive(Debug, PartialEq, Eq)]
pub enum ParseError {
    Syntax,
    DigitLimit,
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(text.len()))
}

fn parse_exponent(text: &[u8]) -> Option<i64> {
    match text {
        [] => Some(0),
        [b'e' | b'E', number @ ..] => str::from_utf8(number).ok()?.parse().ok(),
        _ => None,
    }
}

/// Reads `[sign] digits [. digits] [e [sign] digits]` in ASCII, exactly.
pub fn parse(text: &str) -> Result<Decimal, ParseError> {
    let (negative, rest) = split_sign(text.as_bytes());
    let (whole, rest) = split_digits(rest);
    let (places, rest) = rest.strip_prefix(b".").map_or((&[][..], rest), split_digits);
    let written = parse_exponent(rest).ok_or(ParseError::Syntax)?;

    let digits = whole.iter().chain(places).skip_while(|&&digit| digit == b'0');
    let count = digits.clone().count();
    let exponent = i128::from(written) - places.len() as i128;
    let leading_exponent = exponent + count.max(1) as i128 - 1;
    if (whole.is_empty() && places.is_empty())
        || exponent < SMALLEST_EXPONENT
        || leading_exponent > LARGEST_EXPONENT
    {
        return Err(ParseError::Syntax);
    }
    if count > DIGIT_LIMIT {
        return Err(ParseError::DigitLimit);
    }

    let coefficient = if count <= 38 {
        UBig::from(digits.fold(0, |sum: u128, digit| sum * 10 + u128::from(digit - b'0')))
    } else {
        let digits: String = digits.map(|&digit| char::from(digit)).collect();
        digits.parse().map_err(|_| ParseError::Syntax)?
    };
    Ok(Decimal { negative, coefficient, exponent: exponent as i64 })
}

/// Writes every place and no exponent. The caller keeps the exponent small enough for that.
pub fn plain(x: Operand) -> String {
    let digits = x.coefficient().to_string();
    let places = (-x.exponent).max(0) as usize;
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
    let zeros = |count| std::iter::repeat_n('0', count);

    let mut text = String::with_capacity(whole.len() + places + 3);
    text.push_str(if x.negative { "-" } else { "" });
    text.push_str(if whole.is_empty() { "0" } else { whole });
    if places > 0 {
        text.push('.');
        text.extend(zeros(places - fraction.len()));
        text.push_str(fraction);
    } else if !x.is_zero() {
        text.extend(zeros(x.exponent as usize));
    }
    text
}

/// Writes a number for a message: at most about 60 characters, whatever its length or exponent.
pub fn brief(x: Operand) -> String {
    const SHOWN: usize = 40;
    // Dividing first spares a long coefficient its conversion. log10(2) is just above 0.30102.
    let dropped = (x.bit_length() * 30_102 / 100_000).saturating_sub(SHOWN + 1);
    let digits = (x.coefficient() / &*power_of_ten(dropped)).to_string();
    if digits.len() <= SHOWN && (-(SHOWN as i64)..=0).contains(&x.exponent) {
        return plain(x);
    }
    let sign = if x.negative { "-" } else { "" };
    let exponent = x.exponent + (dropped + digits.len() - 1) as i64;
    let (first, rest) = digits[..digits.len().min(SHOWN)].split_at(1);
    let (rest, more) = if x.fits_scale(rest.len() as i64 - exponent) {
        (rest.trim_end_matches('0'), "")
    } else {
        (rest, "...")
    };
    let point = if rest.is_empty() { "" } else { "." };
    format!("{sign}{first}{point}{rest}{more}E{exponent:+}")
}
