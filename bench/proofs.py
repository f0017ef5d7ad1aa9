"""Times the proof of each design's true circuit distance, under si1000 at 0.001.

The target is a minute for one whole `cellulate circuit`, which proves both bases. With
--certificates, the Z basis's certificate is written too, and checked against Stim's error model.
Last comes [[144,12,12]], which has no certificate, and gets a minute for its distances.
"""

import argparse
import json
import runpy
import tempfile
from pathlib import Path

import stim
from harness import ROOT, command, duration, heading, row

TARGET_SECONDS = 60
CHIPS = [f"gallery/chip-d{d}.chip" for d in (3, 5, 7, 9, 14)] + ["examples/chip-d24.chip"]
HOLES = {
    "square": ["8,8,1", "2,2,2", "1,1,3", "1,1,4", "1,1,5"],
    "diamond": ["8,8,1", "2,2,2", "1,1,3", "1,1,4"],
    "mixed": ["8,8,2", "8,8,3", "2,2,4", "2,2,7", "1,1,11", "1,1,12"],
    "interleaved": ["1,1,2", "1,1,3"],
}
TILINGS = ["hyperbolic:4,5,a^2*b^-2*(a*b^-1*a*b^2)^2*b", "gallery/hyperbolic-4-5-d8.json"]
GROSS_CODE = "bicycle:12,6,x^3+y+y^2,y^3+x+x^2"

# Each design, with the number of pieces into which each of its edges is cut.
DESIGNS = [
    *((chip, 1) for chip in CHIPS),
    *((f"{kind}-holes:{size}", 1) for kind, sizes in HOLES.items() for size in sizes),
    *((f"rotated:{d}", 1) for d in range(3, 26, 2)),
    *((tiling, pieces) for tiling in TILINGS for pieces in (1, 2, 3, 4)),
]


def certified(code: object, options: list[object], folder: Path) -> list[str]:
    """Return the time with a certificate, its size, and the bound that the checker accepts."""
    circuit, proof = folder / "memory.stim", folder / "proof.json"
    run = command("circuit", code, *options, "-o", circuit, "--certificate", proof)
    check = runpy.run_path(str(ROOT / "examples" / "check_certificate.py"))["check"]
    model = stim.Circuit.from_file(circuit).detector_error_model()
    bound = check(model, json.loads(proof.read_text()))
    return [duration(run.seconds), f"{proof.stat().st_size / 1000:.0f} kB", str(bound)]


def measure(name: str, pieces: int, threads: int, certificates: bool, folder: Path) -> None:
    code: object = name if ":" in name else ROOT / name
    if pieces > 1:
        command("edit", code, f"refine={pieces}", "-o", folder / "refined.json")
        code, name = folder / "refined.json", f"{name} refine={pieces}"
    options: list[object] = ["--noise", "si1000", "--p", 0.001, "--threads", threads, "--json"]
    run = command("circuit", code, *options)
    report = json.loads(run.output)
    bounds = [report["bases"][basis]["bounds"]["circuitDistance"] for basis in "ZX"]
    met = run.seconds <= TARGET_SECONDS and all(lower == upper for lower, upper in bounds)
    row(
        f"`{name}`",
        "[[{n},{k},{d}]]".format(**report),
        report["depth"],
        ", ".join(str(report["bases"][basis]["codeDistance"]) for basis in "ZX"),
        ", ".join(" to ".join(map(str, sorted(set(each)))) for each in bounds),
        duration(run.seconds),
        "met" if met else "missed",
        *(certified(code, options, folder) if certificates else []),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="?", default="", help="a part of the designs' names")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--certificates", action="store_true")
    args = parser.parse_args()
    more = ["With a certificate", "Its size", "Checked"] if args.certificates else []
    heading("Design", "Code", "Layers", "dX, dZ", "Circuit, Z and X basis", "Time", "Target", *more)
    with tempfile.TemporaryDirectory() as folder:
        for name, pieces in DESIGNS:
            if args.only in name:
                measure(name, pieces, args.threads, args.certificates, Path(folder))
    if args.only in GROSS_CODE:
        limits = ["--seconds", 60, "--threads", args.threads]
        run = command("circuit", GROSS_CODE, "--noise", "si1000", "--p", 0.001, *limits)
        print(f"\n{run.output}\nThat took {duration(run.seconds)}.")


if __name__ == "__main__":
    main()
