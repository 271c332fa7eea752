//! Repeats a case over the values of its `matrix`.

use super::Case;
use crate::yaml::{Checked, Kind, Node};
use std::collections::HashSet;

const MAX_ROWS: usize = 1000;
/// What all rows together may take, counting each value as its text and [`NODE_BYTES`].
const MAX_BYTES: usize = 64 << 20;
const NODE_BYTES: usize = 64;

/// What already has a meaning after `$`. A matrix name that is only the start of one leaves it alone.
const RESERVED: [&str; 10] = [
    "ROOT",
    "SOURCE",
    "BUILD",
    "HOME",
    "CMAKE_ROOT",
    "SHARED(",
    "STATIC(",
    "EXE(",
    "ENV{",
    "CACHE{",
];

type Row<'a> = Vec<(&'a str, &'a Node)>;

/// Calls `read` on each row's copy of the case.
pub(super) fn expand(root: &Node, read: &dyn Fn(&Node) -> Checked<Case>) -> Checked<Vec<Case>> {
    let is_matrix = |entry: &&(Node, Node)| matches!(entry.0.text(), Ok("matrix"));
    let Some((_, matrix)) = root.entries()?.iter().find(is_matrix) else {
        return Ok(vec![read(root)?]);
    };
    let rest = root
        .entries()?
        .iter()
        .filter(|entry| !is_matrix(entry))
        .cloned()
        .collect();
    let template = Node {
        kind: Kind::Map(rest),
        mark: root.mark,
    };
    let mut budget = MAX_BYTES;
    let mut labels = HashSet::new();
    let mut cases = Vec::new();
    for row in rows(matrix)? {
        let mut filler = Filler {
            row: &row,
            budget: &mut budget,
        };
        let row_label = filler.label()?;
        if !labels.insert(row_label.clone()) {
            return Err(matrix.flaw(format!("the matrix has the row `{row_label}` twice")));
        }
        cases.push(Case {
            row: row_label,
            ..read(&filler.fill(&template)?)?
        });
    }
    Ok(cases)
}

fn rows(matrix: &Node) -> Checked<Vec<Row<'_>>> {
    let too_many = || {
        matrix
            .flaw(format!("the matrix passes the limit of {MAX_ROWS} rows"))
            .fix("split the case")
    };
    let rows = match &matrix.kind {
        Kind::List(rows) if rows.len() > MAX_ROWS => return Err(too_many()),
        Kind::List(rows) => rows.iter().map(bindings).collect::<Checked<_>>()?,
        _ => {
            let mut rows = vec![Row::new()];
            for (name, values) in bindings(matrix)? {
                if rows.len().saturating_mul(values.items().len()) > MAX_ROWS {
                    return Err(too_many());
                }
                rows = rows
                    .iter()
                    .flat_map(|row| {
                        values
                            .items()
                            .iter()
                            .map(move |value| [row.as_slice(), &[(name, value)]].concat())
                    })
                    .collect();
            }
            rows
        }
    };
    if rows.is_empty() || rows.iter().any(Vec::is_empty) {
        return Err(matrix.flaw("the matrix has no values to run with"));
    }
    Ok(rows)
}

fn bindings(map: &Node) -> Checked<Row<'_>> {
    const MAX_NAMES: usize = 64;
    if map.entries()?.len() > MAX_NAMES {
        return Err(map.flaw(format!("the matrix passes the limit of {MAX_NAMES} names")));
    }
    let mut row = Row::new();
    for (key, value) in map.entries()? {
        let name = key.text()?;
        if name.is_empty()
            || name == "ROOT"
            || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        {
            return Err(key
                .flaw(format!("`{name}` cannot name a matrix value"))
                .fix("use letters, digits and `_`, and not ROOT"));
        }
        row.push((name, value));
    }
    Ok(row)
}

/// A value as it reads inside longer text.
fn flatten(value: &Node) -> String {
    match &value.kind {
        Kind::Null(text) | Kind::Text(text) => text.clone(),
        Kind::List(items) => items.iter().map(flatten).collect::<Vec<_>>().join(";"),
        Kind::Map(entries) => {
            let entries: Vec<_> = entries
                .iter()
                .map(|(key, value)| format!("{}: {}", flatten(key), flatten(value)))
                .collect();
            format!("{{{}}}", entries.join(", "))
        }
    }
}

/// Puts one row's values in place.
struct Filler<'a> {
    row: &'a Row<'a>,
    budget: &'a mut usize,
}

impl Filler<'_> {
    fn label(&mut self) -> Checked<String> {
        let mut parts = Vec::new();
        for (name, value) in self.row {
            let text = flatten(value);
            self.spend(text.len(), value)?;
            parts.push(format!(
                "{name}={}",
                text.split_whitespace().collect::<Vec<_>>().join(" ")
            ));
        }
        Ok(parts.join(", "))
    }

    fn spend(&mut self, bytes: usize, at: &Node) -> Checked<()> {
        let too_large = || {
            at.flaw(format!(
                "the matrix's rows together pass the limit of {} MiB",
                MAX_BYTES >> 20
            ))
        };
        *self.budget = self.budget.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }

    fn fill(&mut self, node: &Node) -> Checked<Node> {
        self.spend(NODE_BYTES, node)?;
        let kind = match &node.kind {
            Kind::Null(_) => node.kind.clone(),
            // A scalar that is nothing but a name takes the value whole, so it can be a list or a map.
            Kind::Text(text) => match self
                .row
                .iter()
                .find(|(name, _)| text.strip_prefix('$') == Some(name))
            {
                Some((_, value)) => {
                    return Filler {
                        row: &Row::new(),
                        budget: self.budget,
                    }
                    .fill(value);
                }
                None => Kind::Text(self.fill_text(text, node)?),
            },
            Kind::List(items) => Kind::List(
                items
                    .iter()
                    .map(|item| self.fill(item))
                    .collect::<Checked<_>>()?,
            ),
            Kind::Map(entries) => Kind::Map(
                entries
                    .iter()
                    .map(|(key, value)| Ok((self.fill(key)?, self.fill(value)?)))
                    .collect::<Checked<_>>()?,
            ),
        };
        Ok(Node {
            kind,
            mark: node.mark,
        })
    }

    fn fill_text(&mut self, text: &str, node: &Node) -> Checked<String> {
        self.spend(text.len(), node)?;
        let mut pieces = text.split('$');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let longest = self
                .row
                .iter()
                .filter(|(name, _)| piece.starts_with(name))
                .max_by_key(|(name, _)| name.len());
            let is_free = |name: &str| {
                !RESERVED
                    .iter()
                    .any(|word| word.len() > name.len() && piece.starts_with(word))
            };
            match longest.filter(|(name, _)| is_free(name)) {
                Some((name, value)) => {
                    let value = flatten(value);
                    self.spend(value.len(), node)?;
                    filled.extend([&value, &piece[name.len()..]]);
                }
                None => filled.extend(["$", piece]),
            }
        }
        Ok(filled)
    }
}
