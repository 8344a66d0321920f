//! The modulus, its square, the argument, and the projection on the Riemann sphere.

use super::prelude::*;
use crate::complex::total::Total;
use crate::functions::powers::hypot::Hypot;

fn modulus(z: Complex) -> Part {
    if z.re.is_fraction() {
        return Part::exactly(z.re.abs());
    }
    Part::call::<Hypot>(&z.parts(), Part::NAN)
}

pub fn abs(z: Complex) -> Plan<'static> {
    Plan::known(modulus(z), Part::ZERO)
}

pub fn norm(z: Complex) -> Plan<'static> {
    let norm =
        if z.is_infinite() { Part::INFINITY } else { Part::quotient(Total::of_norm(z), None) };
    Plan::known(norm, Part::ZERO)
}

pub fn phase(z: Complex) -> Plan<'static> {
    Plan::known(Part::angle(z.im, z.re), Part::ZERO)
}

pub fn polar(z: Complex) -> Plan<'static> {
    Plan::known(modulus(z), Part::angle(z.im, z.re))
}

pub fn proj(z: Complex) -> Plan<'static> {
    match z.is_infinite() {
        true => Plan::known(Part::INFINITY, Part::ZERO.signed_as(z.im)),
        false => Plan::known(Part::exactly(z.re), Part::exactly(z.im)),
    }
}
