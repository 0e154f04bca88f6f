//! A shader's strings joined into one text, and the way back from that text to string, line and column.

use std::fmt;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// A position in [`Source::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offset(pub usize);

/// A position as the shader's author counts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub string: i64,
    pub line: i64,
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}({})", self.string, self.line, self.column)
    }
}

struct LineStart {
    at: Offset,
    string: u32,
    line: u32,
}

/// What a `#line` directive adds to the numbers that follow it.
struct Renumbering {
    from: Offset,
    /// Line numbers start again in the next string.
    within_string: u32,
    line_shift: i64,
    string_shift: i64,
}

pub struct LineMap {
    starts: Vec<LineStart>,
    renumberings: Vec<Renumbering>,
}

impl LineMap {
    fn line_start(&self, at: Offset) -> &LineStart {
        &self.starts[self.starts.partition_point(|start| start.at <= at) - 1]
    }

    pub fn locate(&self, at: Offset) -> Location {
        let start = self.line_start(at);
        let mut location =
            Location { string: start.string.into(), line: start.line.into(), column: at.0 - start.at.0 + 1 };
        let earlier = &self.renumberings[..self.renumberings.partition_point(|entry| entry.from <= at)];
        if let Some(renumbering) = earlier.last() {
            location.string += renumbering.string_shift;
            if renumbering.within_string == start.string {
                location.line += renumbering.line_shift;
            }
        }
        location
    }

    /// Gives the line that holds `from` a new number, and its string too. Later ones count on from there.
    pub fn renumber(&mut self, from: Offset, line: i32, string: Option<i32>) {
        let string = string.map_or(self.locate(from).string, i64::from);
        let start = self.line_start(from);
        self.renumberings.push(Renumbering {
            from,
            within_string: start.string,
            line_shift: i64::from(line) - i64::from(start.line),
            string_shift: string - i64::from(start.string),
        });
    }
}

pub struct Source {
    /// Every line ends in `\n`, and lines that ended in a backslash are joined.
    pub text: Vec<u8>,
    pub lines: LineMap,
    /// Where a byte-order mark was taken out.
    pub byte_order_mark: Option<Offset>,
    /// Where a zero byte ended a string that had more text after it.
    pub early_end: Option<Offset>,
}

impl Source {
    pub fn new(strings: &[Vec<u8>]) -> Self {
        let first = LineStart { at: Offset(0), string: 0, line: 1 };
        let lines = LineMap { starts: vec![first], renumberings: Vec::new() };
        let mut source = Source { text: Vec::new(), lines, byte_order_mark: None, early_end: None };
        for (string, bytes) in (0..).zip(strings) {
            // Programs count the terminator, or a whole buffer, into a string's length.
            let (text, ignored) = bytes.split_at(bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len()));
            source.append(string, text);
            if ignored.iter().any(u8::is_ascii_graphic) {
                source.early_end = Some(Offset(source.text.len()));
            }
        }
        source.text.push(b'\n');
        source
    }

    fn append(&mut self, string: u32, mut rest: &[u8]) {
        if let Some(after) = rest.strip_prefix(BYTE_ORDER_MARK) {
            self.byte_order_mark = Some(Offset(self.text.len()));
            rest = after;
        }
        for line in 1.. {
            self.lines.starts.push(LineStart { at: Offset(self.text.len()), string, line });
            let Some(end) = rest.iter().position(|byte| matches!(byte, b'\r' | b'\n')) else {
                return self.text.extend_from_slice(rest);
            };
            match rest[..end].strip_suffix(b"\\") {
                Some(continued) => self.text.extend_from_slice(continued),
                None => self.text.extend(rest[..end].iter().chain(b"\n")),
            }
            rest = match &rest[end..] {
                [b'\r', b'\n', after @ ..] | [b'\n', b'\r', after @ ..] => after,
                line_end => &line_end[1..],
            };
        }
    }
}
