"""Evaluates an exported gadget in Lean on random games, and compares that with `ergon reduce`.

Usage: compare.py PROJECT STEP ERGON...
"""

import csv
import random
import re
import subprocess
import sys
from pathlib import Path

GAMES = 3
PARAMETER = 3

# A node's owner, and the target and weight of each of its edges.
Row = tuple[int, list[tuple[int, int]]]


def run(command: list[str], folder: Path | None = None) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def random_game(dice: random.Random) -> list[Row]:
    """Returns a small game, which is likely to have loops, parallel edges and missing edges."""
    size = dice.randint(3, 6)
    return [
        (
            dice.randrange(2),
            [(dice.randrange(size), dice.randint(-7, 7)) for _ in range(dice.randint(1, 4))],
        )
        for _ in range(size)
    ]


def to_eg(game: list[Row], start: int) -> str:
    rows = [
        f"{node} {owner} {','.join(f'{target} {weight}' for target, weight in edges)};\n"
        for node, (owner, edges) in enumerate(game)
    ]
    return f"energy {len(game)};\nstart {start};\n" + "".join(rows)


def from_eg(text: str) -> list[Row]:
    """Reads a game, and sorts the edges of each node."""
    return [
        (int(owner), sorted((int(y), int(w)) for y, w in map(str.split, edges.split(","))))
        for owner, edges in re.findall(r'^\d+ ([01]) ([^";]*)', text, re.MULTILINE)
    ]


def lookup(values: list[int]) -> str:
    return f"(fun k => ({values} : List Int).getD k 0)"


def arguments(
    rules: str, game: list[Row], file: Path, ergon: list[str], dice: random.Random
) -> tuple[str, str]:
    """Gives values to what a gadget leaves open, as arguments for Lean and as options for Ergon."""
    lean, options = "", ""
    binders = rules.split("def gadget ")[1].split(" : Gadget")[0]
    for word, kind in re.findall(r"\((\S+) : ([^)]*)\)", binders)[2:]:
        name, table = word.strip("«»'"), file.with_name(f"{file.stem}-{len(options)}.csv")
        if word in ("wins", "energy"):
            solved = csv.DictReader(run([*ergon, "solve", str(file), "--to", "csv"]).splitlines())
            energies = lookup([-1 if r["energy"] == "inf" else int(r["energy"]) for r in solved])
            lean += f" (fun x => 0 ≤ {energies} x)" if word == "wins" else f" {energies}"
        elif kind == "Int":
            # Two parameters differ, so that the comparison notices if they change places.
            value = PARAMETER + options.count(":")
            lean, options = f"{lean} {value}", f"{options}:{name}={value}"
        else:
            on_nodes = kind.startswith("V")
            edges = [f"{x},{y}" for x, (_, row) in enumerate(game) for y, _ in row]
            keys = [str(x) for x in range(len(game))] if on_nodes else edges
            values = [dice.randint(-PARAMETER, PARAMETER) for _ in keys]
            head = "node,potential\n" if on_nodes else f"source,target,{name}\n"
            table.write_text(head + "".join(f"{k},{v}\n" for k, v in zip(keys, values)))
            lean, options = f"{lean} {lookup(values)}", f"{options}:{name}={table}"
    return lean, options


def as_written(step: str, options: str) -> str:
    """`shift` alone takes its two parameters as one fraction."""
    return re.sub(r"^shift:p=(\d+):q=(\d+)$", r"shift:by=\1/\2", step + options)


def main(project: Path, step: str, ergon: list[str]) -> None:
    (path,) = project.glob("Steps/*/Rules.lean")
    rules, namespace = path.read_text(encoding="utf-8"), f"Steps.{path.parent.name}"
    dice = random.Random(path.parent.name)
    source = f"import Ergon.Evaluate\nimport {namespace}.Rules\nopen Ergon {namespace}\n"
    expected = []
    for number in range(GAMES):
        game, file = random_game(dice), project / f"sample{number}.eg"
        start = dice.randrange(len(game))
        file.write_text(to_eg(game, start))
        lean, options = arguments(rules, game, file, ergon, dice)
        rows = ", ".join(f"(.{('alice', 'bob')[owner]}, {edges})" for owner, edges in game)
        source += f"#eval let G := Game.ofRows [{rows}]\n"
        source += f"  IO.print ((gadget G {start}{lean}).apply G).toEg\n"
        pipeline = as_written(step, options)
        expected.append(from_eg(run([*ergon, "reduce", str(file), "--force", "-p", pipeline])))
    (project / "Samples.lean").write_text(source, encoding="utf-8")
    evaluated = run(["lake", "env", "lean", "Samples.lean"], project).split("energy ")[1:]
    if not all(expected) or [from_eg(text) for text in evaluated] != expected:
        sys.exit(f"{step}: Lean evaluates\n{evaluated}\nbut reduce gives\n{expected}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), sys.argv[2], sys.argv[3:])
