"""Which of a die's parts a circuit uses, as Stim reads it."""


def parts_used(circuit):
    """Return each qubit that is acted on as (x, y), and each coupler as (x, y, x, y) both ways."""
    at = {qubit: tuple(place) for qubit, place in circuit.get_final_qubit_coordinates().items()}
    used = set()
    for gate in circuit.without_noise().flattened():
        if gate.name in {"CX", "CZ"}:
            for first, second in gate.target_groups():
                a, b = at[first.value], at[second.value]
                used |= {a, b, a + b, b + a}
    return used
