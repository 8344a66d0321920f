//! The error, gamma and other special functions, which stay atoms but for a few identities.

use dashu_int::{IBig, Sign, UBig};
use dashu_ratio::RBig;

use super::atoms::Atom;
use super::polynomial::{Term, Value};
use super::state::{Algebra, FIRST_BITS, Stop};
use crate::definition::settle::Settled;
use crate::formula::catalog;
use crate::interval::Ball;
use crate::number::{Decimal, Operand};
use crate::rounding::Target;
use crate::support::Error;

fn index_of(name: &str) -> u16 {
    catalog::index_of(name).expect("it is a function of the table")
}

/// An end of a ball of one sign. A very far exponent is brought nearer, but stays beyond every limit.
fn end_of(x: &Ball, side: i8) -> Option<Decimal> {
    const FAR: i128 = 1 << 20;
    let (sign, magnitude) = (&x.mid + IBig::from(x.radius.clone()) * side).into_parts();
    let (coefficient, exponent) = match x.exponent.clamp(-FAR, FAR) {
        twos @ 0.. => (magnitude << twos as usize, 0),
        twos => (magnitude * UBig::from(5u8).pow(-twos as usize), twos as i64),
    };
    // Some domains have a point of their own at zero.
    (x.is_zero() || x.least_magnitude().is_some()).then_some(Decimal {
        negative: sign == Sign::Negative,
        coefficient,
        exponent,
    })
}

impl Algebra {
    pub fn higher_function(&mut self, index: u16, operands: Vec<Value>) -> Result<Value, Stop> {
        match (catalog::entry(index).function.info.name, &operands[..]) {
            ("erf", [x]) => self.erf(x),
            ("erfc", [x]) => {
                let erf = self.erf(x)?;
                Ok(self.sub(&RBig::ONE.into(), &erf))
            }
            ("normcdf", [x]) => {
                let root_half = self.sqrt(&Value::ratio(1, 2))?;
                let z = self.mul(x, &root_half);
                let erf = self.erf(&z)?;
                Ok(self
                    .add(&RBig::ONE.into(), &erf)
                    .scaled(&RBig::from_parts(1.into(), 2u8.into())))
            }
            ("agm", [x, y]) if self.sub(x, y).is_zero() && self.sign(x)?.is_ge() => Ok(x.clone()),
            ("lambertw", [x]) if self.is_branch_point(x)? => Ok(RBig::NEG_ONE.into()),
            ("beta", [x, y]) if self.has_pole_below(x, y) => Ok(RBig::ZERO.into()),
            ("beta", [x, y]) => match self.beta_of_count(x, y)?.or(self.beta_of_count(y, x)?) {
                Some(fraction) => Ok(fraction),
                None => self.opaque_call(index, operands),
            },
            ("jn" | "yn", [x, n]) => {
                let whole = match n.rational() {
                    Some(n) => n.is_int().then_some(n),
                    None => self.as_integer(n)?,
                };
                let n = whole.ok_or(Error::Domain)?;
                self.opaque_call(index, vec![x.clone(), n.into()])
            }
            ("lgamma", _) => match self.exact_case(index_of("gamma"), &operands) {
                Some(gamma) => self.ln(&gamma),
                None => self.opaque_call(index, operands),
            },
            _ => self.opaque_call(index, operands),
        }
    }

    /// Far from zero it is ±(1 − erfc |x|), which keeps its distance from 1 in a term of its own.
    fn erf(&mut self, x: &Value) -> Result<Value, Stop> {
        let is_mirrored = x.numerator.starts_negative();
        let x = x.negated_if(is_mirrored);
        let ball = self.ball(&x, FIRST_BITS)?;
        if !ball.exceeds(1) {
            return Ok(self.opaque_call(index_of("erf"), vec![x])?.negated_if(is_mirrored));
        }
        let tail = Atom::Call(index_of("erfc"), vec![x.negated_if(ball.is_negative())]);
        let tail = self.atoms.id(tail);
        self.atoms.facts[tail].is_positive = true;
        let magnitude = self.sub(&RBig::ONE.into(), &Term::power(tail, RBig::ONE).into());
        Ok(magnitude.negated_if(is_mirrored != ball.is_negative()))
    }

    /// Whether x is plainly −1/e.
    fn is_branch_point(&mut self, x: &Value) -> Result<bool, Stop> {
        let reciprocal = self.exp(&RBig::NEG_ONE.into())?;
        Ok(self.add(x, &reciprocal).is_zero())
    }

    /// Whether Γ has a pole at x + y, and none at x or y.
    fn has_pole_below(&mut self, x: &Value, y: &Value) -> bool {
        x.rational().is_some_and(|x| !x.is_int())
            && self.add(x, y).rational().is_some_and(|sum| sum.is_int() && sum <= RBig::ZERO)
    }

    /// B(n, y) = (n − 1)! / (y · (y + 1) ⋯ (y + n − 1)), for a small n and a y that is no decimal.
    fn beta_of_count(&mut self, n: &Value, y: &Value) -> Result<Option<Value>, Stop> {
        let count =
            n.rational().filter(RBig::is_int).and_then(|n| u8::try_from(n.numerator()).ok());
        let Some(count @ 1..=64) = count.filter(|_| self.as_decimal(y).is_none()) else {
            return Ok(None);
        };
        let mut value = Value::from(RBig::ONE);
        for k in 0..count {
            let factor = self.add(y, &RBig::from(k).into());
            value = self.checked_div(&value.scaled(&k.max(1).into()), &factor)?;
        }
        Ok(Some(value))
    }

    /// A bounded ball shows that the function is defined there.
    fn opaque_call(&mut self, index: u16, operands: Vec<Value>) -> Result<Value, Stop> {
        if let Some(exact) = self.exact_case(index, &operands) {
            return Ok(exact);
        }
        let (value, mut bits) = (self.atoms.value(Atom::Call(index, operands.clone())), FIRST_BITS);
        while !self.ball(&value, bits)?.bounded {
            self.check_ends(index, &operands, bits)?;
            bits = self.more_bits(bits).ok_or_else(|| Self::undecided(None, bits))?;
        }
        Ok(value)
    }

    /// Fails if the function's plan refuses both ends of the operands' balls, for one reason.
    fn check_ends(&mut self, index: u16, operands: &[Value], bits: usize) -> Result<(), Stop> {
        let balls = operands.iter().map(|x| self.ball(x, bits)).collect::<Result<Vec<_>, _>>()?;
        let entry = catalog::entry(index);
        let [low, high] = [-1, 1].map(|side| {
            let ends = balls.iter().map(|x| end_of(x, side)).collect::<Option<Vec<_>>>()?;
            (entry.plan)(&ends.iter().map(Decimal::operand).collect::<Vec<_>>()).err()
        });
        // Between two of its poles, a function of this kind has values.
        let has_many_poles = entry.function.info.has_many_poles;
        match low.filter(|_| low == high) {
            Some(error @ Error::SizeLimit) => Err(error.into()),
            Some(error @ Error::Domain) if !has_many_poles => Err(error.into()),
            _ => Ok(()),
        }
    }

    /// The value, if the operands are decimals at which the function is defined and exact.
    pub fn exact_case(&mut self, index: u16, operands: &[Value]) -> Option<Value> {
        let decimals = operands.iter().map(|x| self.as_decimal(x)).collect::<Option<Vec<_>>>()?;
        let operands: Vec<Operand> = decimals.iter().map(Decimal::operand).collect();
        let (entry, target) =
            (catalog::entry(index), Target::fixed(0, self.most_folded_bits() as u64));
        (entry.plan)(&operands).ok()?;
        match (entry.settle)(&operands, target)? {
            Settled::Exact(exact) => Some(self.of_decimal(exact.operand())),
            Settled::Quotient(above, below) => {
                let [above, below] = [above, below].map(|x| self.of_decimal(x.operand()));
                Some(self.div(&above, &below))
            }
            _ => None,
        }
    }
}
