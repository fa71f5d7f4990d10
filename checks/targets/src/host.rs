//! Output. WebAssembly has none of its own, so there `host.mjs` lends it.

#[cfg(target_family = "wasm")]
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    fn print_line(text: *const u8, length: usize);
}

/// Prints a line.
pub fn say(line: &str) {
    #[cfg(target_family = "wasm")]
    // SAFETY: the host only reads these bytes, during the call.
    unsafe {
        print_line(line.as_ptr(), line.len());
    }
    #[cfg(not(target_family = "wasm"))]
    println!("{line}");
}

/// Makes a panic print its message.
pub fn show_panics() {
    std::panic::set_hook(Box::new(|panic| say(&panic.to_string())));
}
