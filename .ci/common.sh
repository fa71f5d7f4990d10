# What the scripts share. Each sources this first, and then runs in the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
target_dir=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR=$target_dir

fail() {
    echo "error: $*" >&2
    exit 1
}

# Installs those of the named Debian packages that are missing. Elsewhere, bring the tools yourself.
need() {
    command -v apt-get >/dev/null || return 0
    local package missing=()
    for package; do
        [ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || fail "install these packages first: ${missing[*]}"
    apt update
    DEBIAN_FRONTEND=noninteractive apt install --yes --no-install-recommends "${missing[@]}"
}

apt() {
    apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@"
}

# The disassembly of objects, archives or programs, for any target.
disassemble() {
    llvm-objdump-22 --disassemble --reloc --demangle --no-show-raw-insn "$@"
}

# Whether this CPU has every named flag.
cpu_has() {
    local flag
    for flag; do grep -qw "$flag" /proc/cpuinfo || return 1; done
}

# The back ends that this machine can run, the fastest first.
host_backends() {
    if cpu_has avx512ifma avx512dq; then echo ifma; fi
    if cpu_has avx2 fma; then echo avx2; fi
    if [ "$(uname -m)" = aarch64 ]; then echo neon; fi
    echo portable
}
