//! The rows of all back ends as one Markdown table.

use crate::sheet::Row;

/// What one back end measured.
pub struct Column {
    pub backend: &'static str,
    pub rows: Vec<Row>,
}

impl Column {
    /// This back end's result in the race of `row`.
    pub fn find(&self, row: &Row) -> Option<&Row> {
        self.rows.iter().find(|own| own.is_same_race(row))
    }
}

/// Each cell has the ratio, and then our time.
pub fn table(columns: &[Column]) -> String {
    let Some(first) = columns.first() else { return "Nothing was measured.\n".into() };
    let backends: String = columns.iter().map(|column| format!(" {} |", column.backend)).collect();
    let mut table =
        format!("| call | peer | peer's time |{backends}\n|---|---|--:|{}\n", "--:|".repeat(columns.len()));
    for section in first.rows.chunk_by(|a, b| a.section == b.section) {
        table += &format!("| **{}** | | |{}\n", section[0].section, " |".repeat(columns.len()));
        for row in section {
            let cell = |own: &Row| format!(" {:.2}× ({}) |", own.speedup, time(own.micros[0]));
            let cells: String =
                columns.iter().map(|column| column.find(row).map_or(" |".into(), cell)).collect();
            table += &format!("| {} | {} | {} |{cells}\n", row.call, row.peer, time(row.micros[1]));
        }
    }
    table
}

fn time(micros: f64) -> String {
    match micros {
        ..1.0 => format!("{:.0} ns", micros * 1e3),
        ..10.0 => format!("{micros:.1} µs"),
        ..1e4 => format!("{micros:.0} µs"),
        _ => format!("{:.0} ms", micros / 1e3),
    }
}

/// The CPU's name. A virtual machine often hides its generation, so `PARABOLA_CPU` can give a better one.
pub fn cpu() -> String {
    let from_linux = || {
        let info = std::fs::read_to_string("/proc/cpuinfo").ok()?;
        let line = info.lines().find(|line| line.starts_with("model name"))?;
        Some(line.split_once(':')?.1.trim().into())
    };
    let name = std::env::var("PARABOLA_CPU").ok().or_else(from_linux);
    name.unwrap_or_else(|| format!("an {} CPU", std::env::consts::ARCH))
}
