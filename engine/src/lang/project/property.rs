//! Properties, whatever has them.

use std::collections::BTreeMap;

pub(crate) type Properties = BTreeMap<String, String>;

/// A change to one property.
#[derive(Clone, Copy)]
pub(crate) enum Edit<'a> {
    Set(&'a str),
    Unset,
    /// Adds list elements.
    Append(&'a str),
    AppendText(&'a str),
}

impl<'a> Edit<'a> {
    pub(crate) fn text(self) -> &'a str {
        match self {
            Self::Set(text) | Self::Append(text) | Self::AppendText(text) => text,
            Self::Unset => "",
        }
    }

    pub(crate) fn appends(self) -> bool {
        matches!(self, Self::Append(_) | Self::AppendText(_))
    }

    /// As [`Self::apply`], for a property to which every addition is a new element.
    pub(crate) fn apply_to_entries(self, properties: &mut Properties, name: &str) {
        match properties.get_mut(name) {
            Some(value) if self.appends() && !self.text().is_empty() => {
                value.extend([";", self.text()]);
            }
            _ => self.apply(properties, name),
        }
    }

    pub(crate) fn apply(self, properties: &mut Properties, name: &str) {
        match self {
            Self::Set(text) => drop(properties.insert(name.to_owned(), text.to_owned())),
            Self::Unset => drop(properties.remove(name)),
            Self::Append("") | Self::AppendText("") => {}
            Self::Append(text) | Self::AppendText(text) => {
                let value = properties.entry(name.to_owned()).or_default();
                if matches!(self, Self::Append(_)) && !value.is_empty() {
                    value.push(';');
                }
                value.push_str(text);
            }
        }
    }
}
