//! A present value as a formula, by Horner's rule.

use std::cmp::Ordering;
use std::collections::HashMap;

use dashu_int::UBig;

use super::polynomial::Polynomial;
use crate::aggregates::Refusal;
use crate::formula::{Comparison, DEFAULT_MAX_DIGITS, Formula, Graph, NodeId, Question, Wanted};
use crate::number::{Fraction, Operand, Value, compare};
use crate::rounding::{Mode, Rounded, Target};

#[derive(Default)]
struct Builder(Graph);

impl Builder {
    fn apply(&mut self, name: &str, x: NodeId, y: NodeId) -> NodeId {
        self.0.apply(name, &[x, y]).expect("it is an operation of two operands")
    }

    fn value(&mut self, x: Value) -> NodeId {
        let numerator = self.0.constant(x.numerator.into());
        if x.denominator.is_none() {
            return numerator;
        }
        let denominator = self.0.constant(x.divisor().into());
        self.apply("div", numerator, denominator)
    }

    fn one_plus(&mut self, rate: Value) -> NodeId {
        let (one, rate) = (self.value(Operand::ONE.into()), self.value(rate));
        self.apply("add", one, rate)
    }

    fn power(&mut self, base: NodeId, numerator: &UBig, denominator: &UBig) -> NodeId {
        if numerator == denominator {
            return base;
        }
        let numerator = Operand::new(false, numerator.as_words(), 0);
        let denominator = Some(denominator).filter(|whole| !whole.is_one());
        let exponent = self.value(Value { numerator, denominator });
        self.apply("pow", base, exponent)
    }

    /// Σ c · base^(k / unit), for powers k that fall to 0.
    fn horner<'a>(
        &mut self,
        terms: impl Iterator<Item = (UBig, Value<'a>)>,
        base: NodeId,
        unit: &UBig,
    ) -> NodeId {
        let (mut powers, mut so_far) = (HashMap::new(), None::<(UBig, NodeId)>);
        for (power, coefficient) in terms {
            let mut sum = self.value(coefficient);
            if let Some((last, mut higher)) = so_far {
                if last != power {
                    let factor = powers.entry(last - &power);
                    let factor = *factor.or_insert_with_key(|gap| self.power(base, gap, unit));
                    higher = self.apply("mul", higher, factor);
                }
                sum = self.apply("add", higher, sum);
            }
            so_far = Some((power, sum));
        }
        so_far.map_or_else(|| self.value(Operand::ZERO.into()), |(_, sum)| sum)
    }

    fn round(
        self,
        result: NodeId,
        target: Target,
        mode: Mode,
        wanted: Wanted,
    ) -> Result<Rounded, Refusal> {
        let formula = Formula::new(self.0, result, 0, DEFAULT_MAX_DIGITS);
        Ok(formula.evaluate(&Question { operands: &[], target, mode, wanted })?)
    }
}

/// Σ amount / (1 + rate)^(time / unit), with the times counted from the least.
pub fn present_value(
    rate: Value,
    (times, unit): (&[u64], u64),
    amounts: &[Fraction],
    (target, mode, wanted): (Target, Mode, Wanted),
) -> Result<Rounded, Refusal> {
    let mut flows: Vec<_> = times.iter().zip(amounts).collect();
    flows.sort_by_key(|&(&time, _)| time);
    let start = flows.first().map_or(0, |&(&time, _)| time);
    let terms =
        flows.iter().rev().map(|&(time, amount)| (UBig::from(time - start), amount.value()));

    let mut builder = Builder::default();
    let (one, growth) = (builder.value(Operand::ONE.into()), builder.one_plus(rate));
    let discount = builder.apply("div", one, growth);
    let sum = builder.horner(terms, discount, &unit.into());
    builder.round(sum, target, mode, wanted)
}

impl Polynomial {
    /// The sign of f at a rate above −1.
    pub fn sign_at(&self, rate: Operand) -> Result<Ordering, Refusal> {
        let mut builder = Builder::default();
        let growth = builder.one_plus(rate.into());
        let terms = self.terms.iter().rev().map(|(power, c)| (power.clone(), c.operand().into()));
        let sum = builder.horner(terms, growth, &self.unit);

        let [below, zero, above] =
            [Operand::ONE.negated(), Operand::ZERO, Operand::ONE].map(|x| builder.value(x.into()));
        let unless_negative = builder.0.choice(Comparison::Greater, [sum, zero, above, zero]);
        let sign = builder.0.choice(Comparison::Less, [sum, zero, below, unless_negative]);
        let sign = builder.round(sign, Target::fixed(0, 8), Mode::HalfToEven, Wanted::Value)?;
        Ok(compare(sign.value(), Operand::ZERO))
    }
}
