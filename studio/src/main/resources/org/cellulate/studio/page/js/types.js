// The shapes of what the page and its server exchange.

/**
 * All that is needed to build a design again. The page keeps these, and the server keeps nothing
 * that it cannot be sent again.
 *
 * @typedef {object} Recipe
 * @property {string} code a family, or what the command line calls the files
 * @property {{name: string, id: string}[]} [files]
 * @property {string[]} [options] how the files are read, as the command line spells that
 * @property {{cells: string, left: number, top: number, die?: SearchedDie | null} | null} [chip]
 * @property {string[]} [steps] as `cellulate edit` takes them
 * @property {boolean} [flat] whether a solid is shown laid flat
 * @property {string | null} [dead] the text of a file of dead parts, once a chip's die is shown
 */

/** @typedef {{cells: string, dead: string}} SearchedDie The die on which a search found a chip. */

/** @typedef {{files: Record<string, string>, lines: string[]}} Command With the files that it reads. */

/** @typedef {{kind: string, ids: number[]}} Edit */

/**
 * The object that `cellulate params --json` prints.
 *
 * @typedef {object} Params
 * @property {number} n
 * @property {number} k
 * @property {Partial<Record<"d" | "dX" | "dZ", [number, number]>>} [bounds]
 * @property {number | string} [countX]
 * @property {number | string} [countZ]
 * @property {number} rate
 * @property {number | null} packing
 * @property {number} maxCheckWeight
 * @property {Record<string, number | boolean>} [surface]
 */

/** @typedef {{x: number[], z: number[]}} Pauli The qubits with X or Y, and those with Z or Y. */

/**
 * @typedef {object} Findings
 * @property {string} label as in `[[18,2,3]]`
 * @property {Params} params
 * @property {Pauli} lightest
 */

/**
 * What is left of a chip's die.
 *
 * @typedef {object} Die
 * @property {string} parts the text of the file of its dead parts
 * @property {string} damage counts the dead parts in words
 * @property {number} k
 * @property {number} dX the circuit distance against X errors
 * @property {number} dZ
 * @property {Pauli} lightest the parts that the faults of the lightest logicals strike
 */

/**
 * @typedef {object} Design
 * @property {string} id what its results are kept under, however it is shown
 * @property {Recipe} recipe
 * @property {string} title names it apart from other edits of its source
 * @property {Findings} findings
 * @property {Die | null} die
 * @property {import("./canvas/scene.js").Scene} scene
 * @property {Record<"css" | "graphlike" | "circuit" | "surface" | "chip" | "damaged" | "refinable" | "solid", boolean>} is
 * @property {Record<string, number>} checks how many there are of each type
 * @property {string[]} warnings
 * @property {Command & {argument: string}} command
 */

/**
 * @typedef {object} Family
 * @property {string} name
 * @property {string} summary
 * @property {string} formula
 * @property {string} example
 * @property {{name: string, kind: string}[]} arguments
 */

/**
 * @typedef {object} Start
 * @property {string | null} launch names this launch, if the command line gave it a design
 * @property {Family[]} families
 * @property {string[]} decoders those for errors that are put on by hand
 * @property {string[]} allDecoders
 * @property {string[]} circuitNoises
 * @property {string} usualNoise that of a circuit, where none is named
 * @property {{uploadBytes: number, jobSeconds: number}} limits
 */

export {};
