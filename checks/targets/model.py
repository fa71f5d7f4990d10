"""Traces one pairing under qemu, and gives its kernels' instructions, as they ran, to llvm-mca.

Usage: model.py PROGRAM CORE...    `checks/neon-model` builds the program and runs this.

llvm-mca assumes that every branch is predicted, that every load hits the cache, and that no load waits for a store.
LLVM has one model, that of the A7, for all of Apple's cores, and it is narrower than theirs are today.
"""

import re
import subprocess
import sys
from collections import Counter, namedtuple

Instruction = namedtuple("Instruction", "function text")

# Kernels and loops with a smaller share of the pairing's instructions are left out.
LEAST_SHARE = 0.015


def disassemble(program):
    """The instruction at each address."""
    command = ["llvm-objdump-22", "--disassemble", "--demangle", "--no-show-raw-insn", program]
    code = {}
    for line in subprocess.check_output(command, text=True).splitlines():
        if heading := re.fullmatch(r"[0-9a-f]+ <(.*)>:", line):
            function = heading[1]
        elif body := re.fullmatch(r" *([0-9a-f]+):\s+(.*?)\s*(//.*)?", line):
            # Every target becomes one label, since a trace is straight code.
            code[int(body[1], 16)] = Instruction(function, re.sub(r"0x[0-9a-f]+ <.*", "target", body[2]))
    return code


def jumps(instruction):
    return re.match(r"(b|bl|br|blr|b\.\w+|ret|[ct]bn?z)(\s|$)", instruction.text)


def trace(program, code):
    """The addresses that run in the call of `ours`."""
    entry = min(address for address in code if code[address].function == "ours")
    qemu = ["qemu-aarch64", "-d", "exec,nochain", program]
    addresses = []
    with subprocess.Popen(qemu, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
        blocks = [int(line.split("/")[1], 16) for line in run.stderr if line.startswith("Trace")]
        assert run.stdout.read() == "back end: neon\n"
    blocks = blocks[blocks.index(entry) :]
    # qemu logs where each block starts. It ends at a jump, or else where the next one starts.
    for address, following in zip(blocks, blocks[1:]):
        addresses.append(address)
        while not jumps(code[address]) and (address := address + 4) != following:
            addresses.append(address)
    return addresses


def calls(addresses, code):
    """The trace of each call, with those that it makes. The last is that of `ours`."""
    starts = [0]
    for end, address in enumerate(addresses, 1):
        operation = code[address].text.split()[0]
        if operation in ("bl", "blr"):
            starts.append(end)
        elif operation == "ret":
            yield tuple(addresses[starts.pop() : end])
            if not starts:
                return


def inner_loops(addresses):
    """The body of each turn of a loop that has no loop, call or taken branch inside."""
    start = 0
    for end, (address, following) in enumerate(zip(addresses, addresses[1:]), 1):
        if following != address + 4:
            if addresses[start] <= following <= address:
                yield tuple(range(following, address + 4, 4))
            start = end


def cycles(texts, core, turns):
    # llvm-mca charges a call 100 cycles for the callee, which a trace already holds.
    source = "target:\n" + "\n".join(re.sub(r"^(bl|blr|ret)\b.*", "b target", text) for text in texts)
    command = ["llvm-mca-22", "-mtriple=aarch64", f"-mcpu={core}", f"-iterations={turns}"]
    command += ["-all-views=false", "-summary-view", "-skip-unsupported-instructions=any"]
    report = subprocess.run(command, input=source, text=True, capture_output=True, check=True).stdout
    return int(re.search(r"Total Cycles: +(\d+)", report)[1]) / turns


def short(function):
    """A kernel's own name, out of the generic arguments of the function that wraps it."""
    names = re.findall(r">::(\w+)|::(\w+)::(?=<|\{closure)", function)
    return " ".join(dict.fromkeys(a or b for a, b in names if (a or b) != "run")) or function


def table(title, traces, code, cores, total, turns):
    print(f"\n| {title} | times | instructions | multiplications | on the stack | {' | '.join(cores)} |")
    print("|---|" + "--:|" * (4 + len(cores)))
    for addresses, times in sorted(traces.items(), key=lambda item: -len(item[0]) * item[1]):
        if len(addresses) * times >= LEAST_SHARE * total:
            texts = [code[address].text for address in addresses]
            counts = [sum(bool(re.match(kind, text)) for text in texts) for kind in ("fm[ul]", r".*\[(sp|x29)")]
            figures = [times, len(texts), *counts, *(f"{cycles(texts, core, turns):.0f}" for core in cores)]
            print(f"| {short(code[addresses[0]].function)} | {' | '.join(map(str, figures))} |", flush=True)


def main(program, *cores):
    code = disassemble(program)
    *inner, pairing = calls(trace(program, code), code)
    print(f"One pairing runs {len(pairing)} instructions. Cycles are modelled, not measured.")
    kernels = Counter(call for call in inner if "Neon" in code[call[0]].function and len(call) < 50_000)
    table("kernel, with what it calls", kernels, code, cores, len(pairing), turns=1)
    table("a turn of an inner loop in", Counter(inner_loops(pairing)), code, cores, len(pairing), turns=100)


if __name__ == "__main__":
    main(*sys.argv[1:])
