package org.cellulate.circuit.stim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.text.StimLine;

/** Reads Stim's circuit format a line at a time, in linear time. Loops stay loops. */
public final class StimReader {
  private static final long MOST_REPEATS = 9_000_000_000_000_000_000L;
  private static final Pattern ESCAPED = Pattern.compile("(?:[^\\\\]|\\\\[CBrn])*+");

  /** A {@code REPEAT} that waits for its brace, with the instructions that came before it. */
  private record OpenBlock(String tag, int line, long repeats, List<Instruction> outside) {}

  private final String source;
  private final StimLine text = new StimLine();
  private final IntList targets = new IntList();
  private final Deque<OpenBlock> open = new ArrayDeque<>();
  private List<Instruction> current = new ArrayList<>();

  /** Messages call the text {@code source}. */
  public StimReader(String source) {
    this.source = source;
  }

  /** Reads the next line, whose comment may still be on it. */
  public void read(int number, String line) {
    text.start(line);
    try {
      while (text.skipSpaces() != StimLine.END) {
        if (text.take('}')) {
          closeBlock();
        } else {
          instruction(number);
        }
      }
    } catch (BadInputException cause) {
      throw new BadInputException(source + ":" + number + ": " + cause.getMessage(), cause);
    }
  }

  public List<Instruction> finish() {
    if (!open.isEmpty()) {
      throw new BadInputException(
          source + ":" + open.getFirst().line + ": this REPEAT is never closed. End it with }.");
    }
    return current;
  }

  private void instruction(int line) {
    int start = text.position();
    String name = text.name();
    if (name.isEmpty()) {
      throw new BadInputException(text.wordAt(start) + " is no gate.");
    }
    Gate gate = Gate.named(name);
    String tag = text.tag();
    if (!tag.isEmpty() && !ESCAPED.matcher(tag).matches()) {
      throw new BadInputException("a \\ in a tag must come before C, B, r or n.");
    }
    if (gate == Gate.REPEAT) {
      openBlock(tag, line);
      return;
    }
    double[] arguments = text.arguments();
    current.add(
        GateRules.check(new Instruction(gate, tag, arguments, targets(), line, 1, List.of())));
  }

  private void openBlock(String tag, int line) {
    text.skipSpaces();
    long repeats = text.whole(text.position(), MOST_REPEATS);
    if (repeats < 1 || !text.take('{')) {
      throw new BadInputException(
          "REPEAT takes a count of 1 or more and a brace on one line, as in REPEAT 10 {.");
    }
    Sizes.requireDepth(open.size() + 1);
    open.push(new OpenBlock(tag, line, repeats, current));
    current = new ArrayList<>();
  }

  private void closeBlock() {
    if (open.isEmpty()) {
      throw new BadInputException("this } closes no REPEAT. Remove it.");
    }
    OpenBlock block = open.pop();
    block.outside.add(Instruction.repeat(block.tag, block.line, block.repeats, current));
    current = block.outside;
  }

  private int[] targets() {
    targets.clear();
    boolean joined = false;
    while (joined || (text.skipSpaces() != StimLine.END && text.peek() != '}')) {
      text.skipSpaces();
      int target = target();
      joined = text.take('*');
      targets.add(joined ? target | Target.JOINED : target);
    }
    return targets.toArray();
  }

  private int target() {
    int start = text.position();
    int flags = text.peek() >= '0' && text.peek() <= '9' ? 0 : prefix();
    long value = text.whole(start, Target.LIMIT);
    boolean closed = !Target.isBit(flags) || text.take("]");
    if (value < (Target.isRecord(flags) ? 1 : 0) || !closed || !text.endsTarget('*')) {
      throw new BadInputException(
          text.wordAt(start) + " is no target. Write one like 5, !5, X5, rec[-1] or sweep[0].");
    }
    return flags | (int) value;
  }

  private int prefix() {
    if (text.take("rec[-")) {
      return Target.RECORD;
    }
    if (text.take("sweep[")) {
      return Target.SWEEP;
    }
    int flags = text.take("!") ? Target.INVERTED : 0;
    int pauli = Target.LETTERS.indexOf(Character.toUpperCase(text.peek()));
    if (pauli > 0) {
      text.advance();
      flags |= Target.ofPauli(pauli, 0);
    }
    return flags;
  }
}
