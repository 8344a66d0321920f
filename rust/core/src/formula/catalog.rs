//! The functions that a step may call, by their index in the table.

use crate::definition::Definition;
use crate::definition::plan::Plan;
use crate::definition::settle::Settled;
use crate::evaluation::Erased;
use crate::functions::{Selector, erased, select};
use crate::number::Operand;
use crate::rounding::Target;
use crate::support::Error;

pub struct Entry {
    pub function: &'static Erased,
    pub plan: fn(&[Operand]) -> Result<Plan, Error>,
    pub settle: fn(&[Operand], Target) -> Option<Settled>,
    pub period: Option<u64>,
}

struct Describe;

impl Selector for Describe {
    type Output = &'static Entry;

    fn with<F: Definition>(self) -> &'static Entry {
        &const { Entry { function: erased::<F>(), plan: F::plan, settle: F::settle, period: F::PERIOD } }
    }
}

pub fn entry(index: u16) -> &'static Entry {
    select(index, Describe).expect("a step calls a function of the table")
}

pub fn index_of(name: &str) -> Option<u16> {
    let names = (0..).map_while(|index| Some(select(index, Describe)?.function.info.name));
    names.zip(0..).find_map(|(known, index)| (known == name).then_some(index))
}

pub fn is_pow(index: u16) -> bool {
    entry(index).function.info.name == "pow"
}
