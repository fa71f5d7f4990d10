//! Valgrind's client requests. The numbers and the marker are those of its `valgrind.h` and `memcheck.h`.

const RUNNING_ON_VALGRIND: usize = 0x1001;
const MEMCHECK: usize = (b'M' as usize) << 24 | (b'C' as usize) << 16;
const MAKE_MEM_UNDEFINED: usize = MEMCHECK + 1;
const MAKE_MEM_DEFINED: usize = MEMCHECK + 2;
const GET_VBITS: usize = MEMCHECK + 8;

/// Valgrind's answer, or 0 where it is not running or its tool does not know the request.
#[cfg(target_arch = "x86_64")]
fn request(code: usize, [a, b, c]: [usize; 3]) -> usize {
    let (block, mut answer) = ([code, a, b, c, 0, 0], 0);
    // SAFETY: on a CPU these instructions change only the flags. Valgrind reads the block, sets rdx, and touches
    // only the memory that the callers below lend it.
    unsafe {
        std::arch::asm!(
            "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
            in("rax") block.as_ptr(),
            inout("rdx") answer,
        );
    }
    answer
}

#[cfg(not(target_arch = "x86_64"))]
fn request(_: usize, _: [usize; 3]) -> usize {
    0
}

fn address<T: ?Sized>(value: &mut T) -> usize {
    std::ptr::from_mut(value).expose_provenance()
}

pub fn is_running() -> bool {
    request(RUNNING_ON_VALGRIND, [0; 3]) != 0
}

/// From here on, memcheck reports each branch and address that depends on `value`.
pub fn conceal<T>(value: &mut T) {
    request(MAKE_MEM_UNDEFINED, [address(value), size_of::<T>(), 0]);
}

pub fn reveal<T>(value: &mut T) {
    request(MAKE_MEM_DEFINED, [address(value), size_of::<T>(), 0]);
}

/// Whether `value` depends on something concealed, or `None` if the tool is not memcheck.
pub fn is_concealed<T>(value: &mut T) -> Option<bool> {
    let mut undefined = vec![0u8; size_of::<T>()];
    let answer = request(GET_VBITS, [address(value), address(&mut *undefined), size_of::<T>()]);
    (answer == 1).then(|| undefined.iter().any(|&bits| bits != 0))
}
