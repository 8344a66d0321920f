//! A compiled formula.

use smallvec::SmallVec;

use super::catalog;
use super::code::Code;
use super::graph::{Graph, Node, NodeId, Op};
use crate::evaluation::Erased;
use crate::functions::arithmetic::operations::{Add, Div, Mul, Rescale, Sub};
use crate::functions::erased;
use crate::number::{Decimal, Operand};
use crate::support::DIGIT_LIMIT;

/// How many digits beyond the result's own are tried before a call is undecided.
pub const DEFAULT_MAX_DIGITS: usize = 2000;

pub struct Formula {
    pub(super) nodes: Vec<Node>,
    pub(super) constants: Vec<Decimal>,
    pub(super) result: NodeId,
    pub(super) code: Code,
    pub(super) max_digits: usize,
    /// If the whole formula is one function of its inputs: that function, and those inputs.
    pub(super) sole_call: Option<(&'static Erased, SmallVec<[NodeId; 4]>)>,
    /// Whether those inputs are all the parameters, in their order.
    pub(super) passes_parameters_on: bool,
    /// Whether it has a step at which equal values are common, so that exact ones are worth tracking.
    pub(super) has_branches: bool,
    /// For each node, that of the formula which this one was made from. Empty if it is its own.
    origins: Vec<NodeId>,
    pub parameter_count: usize,
    /// The most digits in a result.
    pub digit_limit: usize,
    /// Whether it calls a function that can take seconds on short operands.
    pub(super) may_be_slow: bool,
}

impl Formula {
    /// Every parameter of the graph is below `parameter_count`.
    pub fn new(graph: Graph, result: NodeId, parameter_count: usize, max_digits: usize) -> Self {
        let Graph { nodes, constants, .. } = graph;
        let is_input =
            |node: NodeId| matches!(nodes[node as usize].op, Op::Parameter(_) | Op::Constant(_));
        let code = Code::new(&nodes, &[result], is_input);
        let ops = || code.instructions.iter().filter_map(|instruction| instruction.op);
        let limits = ops().filter_map(function_of).map(|function| function.info.digit_limit);
        let Node { op, operands } = &nodes[result as usize];
        let sole_call = match function_of(*op) {
            _ if is_input(result) => {
                Some((&const { Erased::of::<Rescale>() }, [result][..].into()))
            }
            Some(function) if operands.iter().all(|&x| is_input(x)) => {
                Some((function, operands.clone()))
            }
            _ => None,
        };
        let parameters = (0..parameter_count as u32).map(Op::Parameter);
        Self {
            passes_parameters_on: sole_call.as_ref().is_some_and(
                |(_, inputs): &(_, SmallVec<_>)| {
                    inputs.iter().map(|&input| nodes[input as usize].op).eq(parameters)
                },
            ),
            digit_limit: limits.min().unwrap_or(DIGIT_LIMIT),
            may_be_slow: ops().filter_map(function_of).any(|function| function.info.may_be_slow),
            has_branches: ops().any(|op| {
                matches!(op, Op::Where(_) | Op::Minimum | Op::Maximum | Op::Rescale { .. })
            }),
            nodes,
            constants,
            result,
            code,
            max_digits,
            sole_call,
            origins: Vec::new(),
            parameter_count,
        }
    }

    /// One function of the table, or `rescale`, of as many parameters as it has operands.
    pub fn of_function(function: &Erased) -> Self {
        let mut graph = Graph::default();
        let count = function.info.operands.len();
        let operands: Vec<_> = (0..count as u32).map(|index| graph.parameter(index)).collect();
        let result = match function.info.name {
            "rescale" => operands[0],
            name => graph.apply(name, &operands).expect("it is a function of the table"),
        };
        Self::new(graph, result, count, DEFAULT_MAX_DIGITS)
    }

    /// The formula in which each of those parameters is divided by a further one, in their order.
    pub fn with_denominators(&self, parameters: &[usize]) -> Self {
        let (mut graph, mut origins) = (Graph::default(), Vec::new());
        graph.constants = self.constants.clone();
        let mut renamed: Vec<NodeId> = Vec::with_capacity(self.nodes.len());
        for (Node { op, operands }, origin) in self.nodes.iter().zip(0..) {
            let operands: SmallVec<[_; 4]> =
                operands.iter().map(|&x| renamed[x as usize]).collect();
            let mut node = graph.push(*op, &operands);
            if let Op::Parameter(index) = *op
                && let Some(place) = parameters.iter().position(|&each| each == index as usize)
            {
                let denominator = graph.parameter((self.parameter_count + place) as u32);
                node = graph.push(Op::Div, &[node, denominator]);
            }
            renamed.push(node);
            origins.resize(graph.nodes.len(), origin);
        }
        let (result, count) =
            (renamed[self.result as usize], self.parameter_count + parameters.len());
        Self { origins, ..Self::new(graph, result, count, self.max_digits) }
    }

    /// The node as the graph of the user's formula numbers it.
    pub(super) fn origin(&self, node: NodeId) -> NodeId {
        self.origins.get(node as usize).copied().unwrap_or(node)
    }

    /// The value of a parameter or a constant.
    #[inline(always)]
    pub(super) fn input<'a>(
        &'a self,
        node: NodeId,
        operands: &[Operand<'a>],
    ) -> Option<Operand<'a>> {
        match self.nodes[node as usize].op {
            Op::Parameter(index) => Some(operands[index as usize]),
            Op::Constant(index) => Some(self.constants[index as usize].operand()),
            _ => None,
        }
    }
}

/// The function that an operation is, if it is one.
pub fn function_of(op: Op) -> Option<&'static Erased> {
    Some(match op {
        Op::Add => erased::<Add>(),
        Op::Sub => erased::<Sub>(),
        Op::Mul => erased::<Mul>(),
        Op::Div => erased::<Div>(),
        Op::Call(index) => catalog::entry(index).function,
        _ => return None,
    })
}
