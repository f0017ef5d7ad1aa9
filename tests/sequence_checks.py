"""Checks by Stim that the tests of protocols and of operations share."""

import stim


def assert_is_unseen(circuit, faults):
    """Put the faults into the circuit. Of the places in a layer, the kind of noise picks one."""
    struck, tick = stim.Circuit(), 0
    waiting = [(fault["tick"], fault["noise"], fault["error"].split("*")) for fault in faults]

    def strike(*kinds):
        for when, kind, letters in waiting:
            for letter in letters if when == tick and kind in kinds else []:
                struck.append(f"{letter[0]}_ERROR", int(letter[1:]), 1)

    strike("measure", "data")
    for instruction in circuit.without_noise().flattened():
        if instruction.name == "TICK":
            strike("gate", "reset", "qubit")
            tick += 1
            strike("measure", "data")
        struck.append(instruction)
    detectors, observables = struck.compile_detector_sampler().sample(1, separate_observables=True)
    assert not detectors.any() and observables.any()


def without_its_ends(circuit, protocol):
    """Drop the resets of the data in the first layer, and its readout in the last."""
    ancillas = range(protocol._sequence.qubits(), circuit.num_qubits)
    lines = str(circuit.without_noise().flattened()).splitlines()
    layers = "\n".join(line for line in lines if "(" not in line and "rec" not in line).split(
        "\nTICK\n"
    )
    for end in (0, -1):
        kept = stim.Circuit()
        for name, *targets in map(str.split, layers[end].splitlines()):
            kept.append(name, [qubit for qubit in map(int, targets) if qubit in ancillas])
        layers[end] = str(kept)
    return stim.Circuit("\n".join(layers))
