package org.cellulate.io.format;

/** A question with two answers that a file may leave open, and whose answer may change its code. */
public enum Choice {
  /** Whether a mesh's boundary vertices become one where they coincide. */
  WELD(new Answer("weld", "", "to join them"), new Answer("no-weld", "", "to keep them apart")),
  /** Whether the first of two matrices holds the Z checks. */
  Z_FIRST(
      new Answer("matrix-order", "zx", "to take the first as Z"),
      new Answer("matrix-order", "xz", "to take the first as X")),
  /** Whether an entry that is given twice counts once, and does not cancel. */
  REPEATS_ONCE(
      new Answer("repeats", "once", "to count it once"),
      new Answer("repeats", "cancel", "to sum it mod 2")),
  /** Whether A or -a, in a face, walks the edge a backwards. */
  INVERSE_NAMES(
      new Answer("inverse-names", "", "to glue them as one edge"),
      new Answer("no-inverse-names", "", "to keep them as two edges")),
  /** Whether a lone check that is written in equal parts is a check for each part. */
  SPLIT_CHECK(
      new Answer("split-check", "", "to take each as a check"),
      new Answer("no-split-check", "", "to take them as one check")),
  /** Whether the qubits of Pauli operators are numbered from 1. */
  FROM_ONE(
      new Answer("first-qubit", "1", "to count from 1"),
      new Answer("first-qubit", "0", "to keep a qubit 0 that is in no check")),
  /** Whether an alist file lists its checks first, and not its qubits as MacKay's does. */
  ALIST_ROWS(
      new Answer("alist-order", "rows", "for the second"),
      new Answer("alist-order", "columns", "for the first, which is MacKay's order")),
  /** Whether a symplectic matrix has each qubit's X and Z columns in turn, and is not [X|Z]. */
  INTERLEAVED(
      new Answer("column-order", "interleaved", "for the second"),
      new Answer("column-order", "blocks", "for the first")),
  /** Whether the first line of a {@code .faces} file is a title. */
  TITLE(
      new Answer("header-lines", "1", "to skip it as a title"),
      new Answer("header-lines", "0", "to read it as a face"));

  /** The option that gives an answer, with its value, which is empty for a switch. */
  record Answer(String option, String value, String effect) {
    String advice(ReadSettings settings) {
      return settings.spelling().apply(option, value) + " " + effect;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings cannot change.
  final Answer yes;

  @SuppressWarnings("ImmutableEnumChecker")
  final Answer no;

  /** Returns a sentence that gives the option for no and then that for yes, in that order. */
  String advice(ReadSettings settings) {
    return "Give " + no.advice(settings) + ", or " + yes.advice(settings) + ".";
  }

  Choice(Answer yes, Answer no) {
    this.yes = yes;
    this.no = no;
  }
}
