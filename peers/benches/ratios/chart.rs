//! The rows as a bar chart.

use crate::Row;

const LABELS: f64 = 400.0;
const BARS: f64 = 320.0;
const PITCH: usize = 24;

pub fn svg(rows: &[Row]) -> String {
    let unit = BARS / rows.iter().map(|row| row.speedup).fold(1.0, f64::max);
    let bottom = PITCH * (rows.len() + 1) + 8;
    let bar = |(i, Row { call, peer, speedup, .. }): (usize, &Row)| {
        let (top, width, call) = (PITCH * (i + 1) + 8, speedup * unit, call.replace('`', ""));
        let (baseline, label, value) = (top + 14, LABELS - 8.0, LABELS + width + 6.0);
        format!(
            r##"<text x="{label}" y="{baseline}" text-anchor="end">{call} <tspan fill="#666">against {peer}</tspan></text>
<rect x="{LABELS}" y="{top}" width="{width:.0}" height="18" fill="#3572b0"/>
<text x="{value:.0}" y="{baseline}">{speedup:.1}×</text>
"##
        )
    };
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
<text x="{LABELS}" y="20" font-weight="bold">Times as fast, on one thread (dashed: the peer)</text>
{bars}<path d="M{peer:.0} 28V{bottom}" stroke="#e08a00" stroke-width="2" stroke-dasharray="4"/>
</svg>
"##,
        width = LABELS + BARS + 60.0,
        height = bottom + 6,
        bars = rows.iter().enumerate().map(bar).collect::<String>(),
        peer = LABELS + unit,
    )
}
