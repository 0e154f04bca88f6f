//! Holds the lowering of control flow to a plain interpreter, on random programs.

use std::fmt::{self, Display};

use proptest::collection::vec;
use proptest::prelude::*;

use super::run_counting;

/// `v` is `main`'s own and each function's `inout` parameter; `g` is global. Both have four elements.
#[derive(Clone, Debug)]
enum Expr {
    Constant(i32),
    Lane,
    Uniform,
    /// Of the innermost loop; 0 outside loops.
    Counter,
    Read(Target),
    Sum(Box<[Expr; 2]>),
    /// Enough work for a region to be put round it.
    Costly(Box<Expr>),
    IfLess(Box<[Expr; 4]>),
}

#[derive(Clone, Debug)]
struct Target {
    is_global: bool,
    index: Box<Expr>,
}

#[derive(Clone, Debug)]
enum Statement {
    Assign(Target, Expr),
    IfLess([Expr; 2], [Vec<Statement>; 2]),
    /// Counts up to the bound, or to at most 3.
    Loop {
        bound: Expr,
        tests_first: bool,
        body: Vec<Statement>,
    },
    /// Calls the function before this one, if there is one.
    Call(Target),
    Break,
    Continue,
    Return(Expr),
    Discard,
}

const UNIFORM: i32 = 2;
const COSTLY_ROUNDS: usize = 20;

fn expression() -> impl Strategy<Value = Expr> + Clone {
    let simple =
        prop_oneof![(0..6).prop_map(Expr::Constant), Just(Expr::Lane), Just(Expr::Uniform), Just(Expr::Counter)];
    simple.prop_recursive(2, 6, 2, |inner| {
        prop_oneof![
            4 => target(inner.clone()).prop_map(Expr::Read),
            2 => [inner.clone(), inner.clone()].prop_map(|pair| Expr::Sum(pair.into())),
            1 => inner.clone().prop_map(|value| Expr::Costly(value.into())),
            1 => [inner.clone(), inner.clone(), inner.clone(), inner].prop_map(|parts| Expr::IfLess(parts.into())),
        ]
    })
}

fn target(index: impl Strategy<Value = Expr>) -> impl Strategy<Value = Target> {
    (any::<bool>(), index).prop_map(|(is_global, index)| Target { is_global, index: index.into() })
}

fn statements() -> impl Strategy<Value = Vec<Statement>> {
    let simple = prop_oneof![
        20 => (target(expression()), expression()).prop_map(|(target, value)| Statement::Assign(target, value)),
        3 => target(expression()).prop_map(Statement::Call),
        3 => Just(Statement::Break),
        3 => Just(Statement::Continue),
        2 => expression().prop_map(Statement::Return),
        1 => Just(Statement::Discard),
    ];
    let statement = simple.prop_recursive(4, 60, 3, |inner| {
        let block = vec(inner, 0..4);
        prop_oneof![
            3 => ([expression(), expression()], [block.clone(), block.clone()])
                .prop_map(|(compared, arms)| Statement::IfLess(compared, arms)),
            2 => (expression(), any::<bool>(), block)
                .prop_map(|(bound, tests_first, body)| Statement::Loop { bound, tests_first, body }),
        ]
    });
    vec(statement, 1..5)
}

impl Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}[{} & 3]", if self.is_global { "g" } else { "v" }, self.index)
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expr::Constant(value) => write!(f, "{value}"),
            Expr::Lane => f.write_str("(lane / 2)"),
            Expr::Uniform => f.write_str("u"),
            Expr::Counter => f.write_str("i"),
            Expr::Read(target) => target.fmt(f),
            Expr::Sum(pair) => write!(f, "(({} + {}) & 7)", pair[0], pair[1]),
            Expr::Costly(value) => write!(f, "costly({value})"),
            Expr::IfLess(parts) => write!(f, "({} < {} ? {} : {})", parts[0], parts[1], parts[2], parts[3]),
        }
    }
}

fn print(block: &[Statement], function: usize, in_loop: bool) -> String {
    let print_one = |statement: &Statement| match statement {
        Statement::Assign(target, value) => format!("{target} += {value} + 1;"),
        Statement::IfLess([left, right], arms) => {
            let [then, otherwise] = arms.each_ref().map(|arm| print(arm, function, in_loop));
            format!("if ({left} < {right}) {then} else {otherwise}")
        }
        Statement::Loop { bound, tests_first, body } => {
            let body = print(body, function, true);
            let each = if *tests_first {
                format!("for (int i = 0; i < n; i++) {body}")
            } else {
                format!("int i = 0; do {body} while (++i < n);")
            };
            format!("{{ int n = {bound} & 3; {each} }}")
        }
        Statement::Call(target) if function > 0 => format!("{{ int r = f{}(v); {target} = r; }}", function - 1),
        Statement::Break if in_loop => "break;".into(),
        Statement::Continue if in_loop => "continue;".into(),
        Statement::Return(value) => format!("return {value};"),
        Statement::Discard => "discard;".into(),
        _ => ";".into(),
    };
    format!("{{\n{}\n}}", block.iter().map(print_one).collect::<Vec<_>>().join("\n"))
}

enum Jump {
    Break,
    Continue,
    Return(i32),
    Discard,
}

struct Machine<'a> {
    functions: &'a [Vec<Statement>],
    lane: i32,
    /// `v`, then `g`.
    arrays: [[i32; 4]; 2],
}

impl Machine<'_> {
    fn element(&mut self, target: &Target, counter: Option<i32>) -> &mut i32 {
        let index = self.value(&target.index, counter) & 3;
        &mut self.arrays[usize::from(target.is_global)][index as usize]
    }

    fn value(&mut self, expression: &Expr, counter: Option<i32>) -> i32 {
        let mut value = |part| self.value(part, counter);
        match expression {
            Expr::Constant(constant) => *constant,
            Expr::Sum(pair) => value(&pair[0]).wrapping_add(value(&pair[1])) & 7,
            Expr::Costly(seed) => (0..COSTLY_ROUNDS).fold(value(seed), |x, _| x.wrapping_mul(3).wrapping_add(2)) & 7,
            Expr::IfLess(parts) if value(&parts[0]) < value(&parts[1]) => value(&parts[2]),
            Expr::IfLess(parts) => value(&parts[3]),
            Expr::Lane => self.lane / 2,
            Expr::Uniform => UNIFORM,
            Expr::Counter => counter.unwrap_or(0),
            Expr::Read(target) => *self.element(target, counter),
        }
    }

    fn call(&mut self, function: usize) -> Result<i32, Jump> {
        match self.block(&self.functions[function], function, None) {
            Err(Jump::Return(value)) => Ok(value),
            other => other.map(|()| 9),
        }
    }

    fn block(&mut self, block: &[Statement], function: usize, counter: Option<i32>) -> Result<(), Jump> {
        for statement in block {
            match statement {
                Statement::Assign(target, value) => {
                    let addend = self.value(value, counter).wrapping_add(1);
                    let element = self.element(target, counter);
                    *element = element.wrapping_add(addend);
                }
                Statement::IfLess([left, right], arms) => {
                    let is_less = self.value(left, counter) < self.value(right, counter);
                    self.block(&arms[usize::from(!is_less)], function, counter)?;
                }
                Statement::Loop { bound, tests_first, body } => {
                    for inner in 0..(self.value(bound, counter) & 3).max((!tests_first).into()) {
                        match self.block(body, function, Some(inner)) {
                            Err(Jump::Break) => break,
                            Err(Jump::Continue) => {}
                            other => other?,
                        }
                    }
                }
                Statement::Call(target) if function > 0 => {
                    let result = self.call(function - 1)?;
                    *self.element(target, counter) = result;
                }
                Statement::Break if counter.is_some() => return Err(Jump::Break),
                Statement::Continue if counter.is_some() => return Err(Jump::Continue),
                Statement::Return(value) => return Err(Jump::Return(self.value(value, counter))),
                Statement::Discard => return Err(Jump::Discard),
                _ => {}
            }
        }
        Ok(())
    }
}

proptest! {
    #[test]
    fn every_lane_gets_what_it_would_alone(functions in vec(statements(), 1..4)) {
        let rounds = "x = x * 3 + 2;".repeat(COSTLY_ROUNDS);
        let mut globals = format!("uniform int u = {UNIFORM}; ivec4 g; const int i = 0;\n");
        globals += &format!("int costly(int x) {{ {rounds} return x & 7; }}\n");
        for (number, body) in functions.iter().enumerate() {
            globals += &format!("int f{number}(inout ivec4 v) {{ {} return 9; }}\n", print(body, number, false));
        }
        let last = functions.len() - 1;
        let main = format!("ivec4 v = ivec4(0); int r = f{last}(v); gl_FragColor = vec4((v + 31 * g + r) & 0xffff);");

        for (lane, color) in (0..).zip(run_counting(&globals, &main)) {
            let mut machine = Machine { functions: &functions, lane, arrays: [[0; 4]; 2] };
            let (result, [v, g]) = (machine.call(last).ok(), machine.arrays);
            let mix = |r: i32, k: usize| (v[k].wrapping_add(g[k].wrapping_mul(31)).wrapping_add(r) & 0xffff) as f32;
            prop_assert_eq!(color, result.map(|r| [0, 1, 2, 3].map(|k| mix(r, k))), "lane {} of\n{}", lane, globals);
        }
    }
}
