//! The command line.

use std::path::{Path, PathBuf};

use crate::SECTIONS;

const BACKENDS: [&str; 4] = ["ifma", "avx2", "neon", "portable"];

#[derive(Default)]
pub struct Options {
    pub sections: Vec<&'static str>,
    pub backends: Vec<&'static str>,
    pub only: String,
    pub is_quick: bool,
    pub chart: Option<PathBuf>,
    /// Whether this process measures one back end for another.
    pub is_worker: bool,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let sections: Vec<_> = SECTIONS.iter().map(|(name, _)| *name).collect();
        let among = |names: &[&'static str], word: &str| names.iter().copied().find(|name| *name == word);
        // cargo starts a benchmark in its own package, but a path is meant from the top of the repository.
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let mut options = Self::default();
        while let Some(word) = arguments.next() {
            match (word.as_str(), among(&sections, &word), among(&BACKENDS, &word)) {
                ("--bench", ..) => {}
                ("--worker", ..) => options.is_worker = true,
                ("--quick", ..) => options.is_quick = true,
                ("--only", ..) => options.only = arguments.next().ok_or("--only needs a text")?,
                ("--chart", ..) => {
                    options.chart = Some(root.join(arguments.next().ok_or("--chart needs a path")?))
                }
                (_, Some(section), _) => options.sections.push(section),
                (.., Some(backend)) => options.backends.push(backend),
                _ => {
                    return Err(format!(
                        "{word} is none of {} or {}",
                        sections.join(", "),
                        BACKENDS.join(", ")
                    ));
                }
            }
        }
        if options.sections.is_empty() {
            options.sections = sections;
        }
        if options.backends.is_empty() {
            let forced = std::env::var("PARABOLA_BACKEND").ok().and_then(|name| among(&BACKENDS, &name));
            options.backends = forced.map_or(BACKENDS.into(), |backend| vec![backend]);
        }
        Ok(options)
    }
}
