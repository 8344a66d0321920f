//! The operations of an enclosure, by name.

use crate::interval::Enclosure;

pub fn apply<E: Enclosure>(name: &str, operands: impl Iterator<Item = Option<E>>) -> Option<E> {
    let operands = operands.collect::<Option<Vec<E>>>()?;
    let (x, y) = (operands.first()?.clone(), operands.get(1).cloned());
    Some(match name {
        "add" => x + y?,
        "sub" => x - y?,
        "mul" => x * y?,
        "div" => x / y?,
        "give_or_take" => x.give_or_take(y?),
        "angle" => E::angle(x, y?),
        "sqrt" => x.sqrt(),
        "cbrt" => x.cbrt(),
        "exp" => x.exp(),
        "exp2" => x.exp2(),
        "ln" => x.ln(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "square" => x.square(),
        _ => return None,
    })
}
