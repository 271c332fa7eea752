//! `--explain`.

use std::convert::Infallible;
use std::str::FromStr;

use crate::explain::{Focus, Search, Summary};

#[derive(Clone)]
pub(super) enum Detail {
    Brief,
    Full,
    /// As [`Self::Brief`], of the searches for one name.
    About(String),
}

impl FromStr for Detail {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(match text {
            "brief" => Self::Brief,
            "full" => Self::Full,
            name => Self::About(name.to_owned()),
        })
    }
}

impl Detail {
    pub(super) fn focus(&self) -> Focus {
        match self {
            Self::About(name) => Focus::Name(name.clone()),
            Self::Brief | Self::Full => Focus::All,
        }
    }

    pub(super) fn explain(&self, searches: &[Search]) -> String {
        let summary = match self {
            Self::Full => {
                return searches
                    .iter()
                    .map(|search| format!("\n{search}"))
                    .collect();
            }
            Self::Brief => Summary::of(searches),
            Self::About(name) => Summary::about(searches, name),
        };
        let help = match searches.len() {
            0 => "",
            1 => "help: --explain=full lists every place tried\n",
            _ => {
                "help: --explain=NAME tells of one search, and --explain=full lists every place tried\n"
            }
        };
        format!("\n{summary}{help}")
    }
}
