"""Whatever is recorded under api/ still exists, and whatever is public is recorded.

To record a change, run these tests with CELLULATE_RECORD=1.
"""

import ast
import collections
import dataclasses
import inspect
import json
import os
import re
import shlex
import shutil
import subprocess
import zipfile

import cellulate
import jpype
import pytest


@pytest.fixture
def hold(root):
    def check(name, lines, implied=frozenset()):
        file = root / "api" / name
        recorded = set(file.read_text().splitlines()) if file.exists() else set()
        if os.environ.get("CELLULATE_RECORD"):
            file.write_text("".join(f"{line}\n" for line in sorted(lines | recorded & implied)))
        else:
            assert sorted(recorded - lines - implied) == [], "users' programs may depend on these"
            assert sorted(lines - recorded) == [], "these are public but not recorded"

    return check


@pytest.fixture(scope="module")
def signatures(root, jar):
    """Map each class that a user of the module can name to its header and its members."""
    module = (root / "core/src/main/java/module-info.java").read_text()
    packages = re.findall(r"exports ([\w.]+);", module)
    classes = [
        name.removesuffix(".class").replace("/", ".") for name in zipfile.ZipFile(jar).namelist()
    ]
    exported = [name for name in classes if name.rpartition(".")[0] in packages and name[-1] != "."]
    listing = subprocess.check_output(["javap", "-protected", "-cp", jar, *exported], text=True)
    public = {
        name: [line.strip(" ;") for line in [header, *body.splitlines()]]
        for header, name, body in re.findall(
            r"^(public [^\n]*?(?:class|interface) ([\w.$]+)[^\n]*) \{\n(.*?)^\}",
            listing,
            re.M | re.S,
        )
    }
    return {name: lines for name, lines in public.items() if name.partition("$")[0] in public}


def test_the_java_library_keeps_its_members(hold, signatures):
    lines = {f"{name}: {line}" for name, members in signatures.items() for line in members}
    hold("java.txt", {re.sub(r"\bjava\.lang\.|\borg\.cellulate\.", "", line) for line in lines})


def test_exported_signatures_name_only_exported_types_and_the_jdk(signatures):
    strangers = [
        f"{name}: {line}"
        for name, members in signatures.items()
        for line in members
        for used in re.findall(r"(?:\w+\.)+[\w$]+", line)
        if used not in signatures and not used.startswith("java.")
    ]
    assert strangers == []


def test_python_calls_only_exported_types_and_its_own_bridge(root, signatures):
    named = set()
    for file in (root / "python/cellulate").glob("*.py"):
        text = file.read_text()
        # Every class is got through java(), by a name that is written out.
        assert file.name == "_bridge.py" or not re.search(r"JClass|JPackage|jpype.imports", text)
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "java":
                named.add(ast.literal_eval(node.args[0]))
    ours = {f"org.cellulate.{name}" for name in named if not name.startswith("java.")}
    assert ours - signatures.keys() == {"org.cellulate.python.Bulk", "org.cellulate.python.Outputs"}


def test_no_class_name_is_used_twice_in_the_tree(root):
    places = collections.defaultdict(list)
    for file in root.glob("*/src/*/java/**/[A-Z]*.java"):
        places[file.stem].append(str(file.relative_to(root)))
    assert len(places) > 100
    assert [files for files in places.values() if len(files) > 1] == []


def test_every_package_says_its_job(root):
    folders = {file.parent for file in root.glob("*/src/main/java/org/**/*.java")}
    silent = [folder for folder in folders if not (folder / "package-info.java").exists()]
    assert sorted(str(folder.relative_to(root)) for folder in silent) == []


def arguments(name, function):
    """Yield a line for the function and for each argument, so that more can be added."""
    signature = inspect.signature(function)
    yield f"{name}()"
    for position, argument in enumerate(signature.parameters.values()):
        place = "by keyword" if argument.kind == argument.KEYWORD_ONLY else f"at {position}"
        yield f"{name}({argument.replace(annotation=argument.empty)}) {place}"


def test_the_python_package_keeps_its_names_and_documents_them(hold):
    lines = set()
    for name in cellulate.__all__:
        public = getattr(cellulate, name)
        assert public.__doc__, name
        if inspect.isfunction(public):
            lines |= {*arguments(name, public)}
            continue
        lines |= {f"{name}.{field}" for field in getattr(public, "_fields", [])}
        fields = dataclasses.fields(public) if dataclasses.is_dataclass(public) else []
        lines |= {f"{name}.{field.name}" for field in fields if field.name[0] != "_"}
        parts = [public, *(base for base in public.__bases__ if base.__name__[0] == "_")]
        parts += [base for part in parts[1:] for base in part.__bases__]
        for key, member in {k: v for part in parts for k, v in vars(part).items()}.items():
            if key[0] != "_" and key not in {field.name for field in fields}:
                assert member.__doc__, key
                whole = f"{name}.{key}"
                lines |= {*arguments(whole, member)} if inspect.isfunction(member) else {whole}
    # An argument that was required may gain a default, which breaks no call.
    hold("python.txt", lines, {re.sub(r"=.*\) ", ") ", line) for line in lines})


@pytest.fixture(scope="module")
def commands(java):
    build = jpype.JClass("org.cellulate.cli.RootCommand").class_.getDeclaredMethod(
        "parser", jpype.JString[:]
    )
    build.setAccessible(True)
    waiting = [build.invoke(None, jpype.JObject[:]([jpype.JString[:](0)])).getCommandSpec()]
    found = {}
    while waiting:
        command = waiting.pop()
        found[str(command.qualifiedName())] = command
        waiting += [child.getCommandSpec() for child in command.subcommands().values()]
    return found


def test_commands_keep_their_flags_and_each_has_examples(hold, commands):
    lines = set()
    for name, command in commands.items():
        assert f"  {name} " in "\n".join(map(str, command.usageMessage().footer())).replace(
            "source <(cellulate completion)", "cellulate completion "
        )
        for option in command.options():
            value = " VALUE" if option.arity().max() else ""
            lines |= {f"{name} {flag}{value}" for flag in option.names()}
        lines |= {f"{name} argument {each.index()}" for each in command.positionalParameters()}
    hold("flags.txt", lines)


# Reading options belong to `cellulate.code`, and a result is Python's JSON.
SPELLINGS = {
    **dict.fromkeys(["help", "json"]),
    **{"no_title": "title", "no_legend": "legend", "from": "start", "in": "shots"},
    **dict.fromkeys(["distance_x", "distance_z"], "distance"),
    "postselect_detectors_with_non_zero_4th_coord": "postselect",
}
# Each of these is done to a result.
ELSEWHERE = {
    "circuit": (cellulate.Code.circuit_report, {"seconds", "seed", "threads", "certificate"}),
    "edit": (cellulate.export, {"out"}),
}
PLOTS = {
    "compare": cellulate.Comparison,
    "dephase": cellulate.Dephased,
    "footprint": cellulate.Footprints,
    "chip_yield": cellulate.Yield,
}


def test_each_command_is_a_function_or_a_method_with_all_its_options(commands):
    def names(function):
        return set(inspect.signature(function).parameters)

    missing = []
    for words, command in commands.items():
        name = "_".join(words.split()[1:]).replace("yield", "chip_yield")
        if name in ("", "search", "completion"):
            continue
        known = names(getattr(cellulate, name, None) or getattr(cellulate.Code, name))
        known |= names(cellulate.code) | (names(PLOTS[name].plot) if name in PLOTS else set())
        if name in ELSEWHERE:
            known |= names(ELSEWHERE[name][0]) & ELSEWHERE[name][1]
        for option in command.options():
            flags = {str(flag).lstrip("-").replace("-", "_") for flag in option.names()}
            if not {SPELLINGS.get(flag, flag) for flag in flags} & {None, *known}:
                missing.append(f"{words} {option.longestName()}")
    assert missing == []


JSON_COMMANDS = """
params mixed-holes:1,1,2 --count
params examples/five.stabilizers --count
params toric:3 --expect [[18,2,3]]
params examples/repetition-3.dem --count
logicals toric:2
classify rhombus:1,1 X0 Z0Z1
families toric
compare toric:2
edit toric:3 punch=0 -o edited.json
export toric:2 -o checks.mtx
states rhombus:1,1
weights rhombus:1,1
spectrum rhombus:1,1
dephase rhombus:1,1 --noise local --gamma-t 0.3 --theta 1 --phi 1
simulate toric:4 toric:6 toric:8 --noise erasure --p 0.4:0.6:5 --seed 1 -o sweep.csv
simulate rotated:3 --noise circuit --p 0.01 --seed 1 --max-shots 100
threshold sweep.csv
footprint toric:3 --noise si1000 --p 0.002 --rounds 2 --target 0.1 --precision 0.2 --seed 1
estimate rotated:3 --noise bit-flip --p 0.1 --seed 1
circuit square-holes:1,1,1 --p 0.001
circuit square-holes:1,1,1 --noise circuit --layers 4 --p 0.001
operate toric:3 measure=Z0*Z1 --p 0.001
annotate examples/repetition.stim
analyze examples/repetition.stim
yield rotated:3 --dropout 0.05 --samples 5 --seed 1
params gauge:XXII,IIXX,ZIZI,IZIZ
decode --dem examples/repetition.dem --in examples/repetition.01 --in-format 01
search chip --distance 3 --max-qubits 30 --steps 10000 --seed 1 -o found.chip
search surface --genus 1 --distance 2 --steps 10000 --seed 1 -o found.faces
search hyperbolic --tiling 5,5 --distance 3 --steps 300 --seed 1 -o tiling.json
"""
KINDS = {dict: "object", list: "list", str: "text", bool: "boolean", int: "number", float: "number"}


def keys(path, value):
    """Yield the path and kind of every value. Keys that are bit strings are data, not names."""
    if value is not None:
        yield f"{path}: {KINDS[type(value)]}"
    if isinstance(value, dict):
        for key, item in value.items():
            yield from keys(f"{path}.{'BITS' if key.isdigit() else key}", item)
    elif isinstance(value, list):
        for item in value:
            yield from keys(f"{path}[]", item)


def test_json_keeps_its_keys(hold, cli, root, tmp_path):
    shutil.copytree(root / "examples", tmp_path / "examples")
    lines = set()
    for command in JSON_COMMANDS.strip().splitlines():
        words = shlex.split(command)
        name = " ".join(words[:2]) if words[0] == "search" else words[0]
        lines |= {*keys(f"{name} $", json.loads(cli(*words, "--json").stdout))}
    hold("json.txt", lines)
