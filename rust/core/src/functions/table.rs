//! How the list of functions is read.

use crate::definition::{Definition, Group};
use crate::evaluation::Function;

/// Sees each function as a type, so that what it builds can call the function directly.
pub trait Visitor {
    fn function<F: Function>(&mut self, group: Group);

    /// For a function that is computed from enclosures.
    #[inline(always)]
    fn definition<F: Definition>(&mut self, group: Group) {
        self.function::<F>(group);
    }
}

/// Does something with one function, which is chosen at run time by [`select`](super::select).
pub(crate) trait Selector {
    type Output;

    fn with<F: Definition>(self) -> Self::Output;
}

/// The names differ in more than their case.
pub(super) const fn position(names: &[&str], name: &str) -> usize {
    let mut index = 0;
    while !names[index].eq_ignore_ascii_case(name) {
        index += 1;
    }
    index
}

/// Each row is the path of a function's type, which starts with its family, and its [`Group`].
macro_rules! functions {
    (
        exact { $($exact_family:ident $(::$exact:ident)+: $exact_group:ident,)+ }
        enclosed { $($family:ident $(::$enclosed:ident)+: $group:ident,)+ }
    ) => {
        /// The family of each function, in the order of [`visit`].
        pub const FAMILIES: &[&str] = &[$(stringify!($exact_family),)+ $(stringify!($family),)+];

        const NAMES: [&str; FAMILIES.len()] = [
            $(<$exact_family $(::$exact)+ as $crate::evaluation::Function>::INFO.name,)+
            $(<$family $(::$enclosed)+ as $crate::evaluation::Function>::INFO.name,)+
        ];

        /// Every function as a value, in the order of [`visit`].
        pub static ERASED: [$crate::evaluation::Erased; FAMILIES.len()] = [
            $($crate::evaluation::Erased::of::<$exact_family $(::$exact)+>(),)+
            $($crate::evaluation::Erased::of::<$family $(::$enclosed)+>(),)+
        ];

        /// A function's entry in [`ERASED`]. A value made elsewhere would compile its code again.
        #[inline(always)]
        pub const fn erased<F: $crate::evaluation::Function>() -> &'static $crate::evaluation::Erased {
            &ERASED[const { table::position(&NAMES, F::INFO.name) }]
        }

        /// Passes the enclosed function with that index to the selector. This compiles to one jump.
        #[inline(always)]
        pub(crate) fn select<S: Selector>(index: u16, selector: S) -> Option<S::Output> {
            let mut rows = 0..;
            $(if rows.next() == Some(index) {
                return Some(selector.with::<$family $(::$enclosed)+>());
            })+
            None
        }

        pub fn visit(visitor: &mut impl Visitor) {
            use $crate::definition::Group;
            $(visitor.function::<$exact_family $(::$exact)+>(Group::$exact_group);)+
            $(visitor.definition::<$family $(::$enclosed)+>(Group::$group);)+
        }
    };
}
pub(super) use functions;
