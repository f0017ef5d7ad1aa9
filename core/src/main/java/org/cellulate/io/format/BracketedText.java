package org.cellulate.io.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix in brackets of any shape. Each innermost list is a row, however many lines it
 * takes. A list that has no sibling is the whole matrix, cut into rows by a stated size, or else by
 * its semicolons and line ends.
 */
final class BracketedText {
  private static final String OPENING = "[({";
  private static final String CLOSING = "])}";
  private static final String MARKS = OPENING + CLOSING + ",;|'\"=:!\\";
  private static final int DEEPEST = 20;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w.]*+");

  /** An open bracket. It has either bits or, once it is a parent, other brackets. */
  private static final class Bracket {
    final char closing;
    final String call;
    final int listsBefore;
    @Nullable BitList bits;
    boolean parent;

    Bracket(char closing, String call, int listsBefore) {
      this.closing = closing;
      this.call = call;
      this.listsBefore = listsBefore;
    }
  }

  private final InputFile source;
  private final TextFile text;
  private final FunctionCalls calls;
  private final BitRows rows;
  private final Deque<Bracket> open = new ArrayDeque<>();

  private @Nullable BitList first;
  private int lists;
  private int listDepth;
  private boolean linesAreRows;
  private boolean labelled;
  private boolean ended;
  private boolean quoted;

  /** A word that is not yet known to be a name or a slip. */
  private @Nullable String word;

  /** Whether a colon has followed the word, which makes it a label and no function. */
  private boolean afterColon;

  private boolean semicolonSinceList;
  private boolean lineEndSinceList;
  private boolean stacked;
  private boolean sideBySide;

  BracketedText(InputFile source, TextFile text) {
    this.source = source;
    this.text = text;
    calls = new FunctionCalls(text);
    rows = new BitRows(source);
  }

  BarredMatrix read(String firstLine, MatrixPrintout lines) {
    for (String line = firstLine; line != null; line = lines.next()) {
      readLine(line);
    }
    if (!open.isEmpty()) {
      throw text.error("the file ends before " + open.element().closing + ". Was it cut short?");
    }
    if (first != null && lists == 1) {
      cut(first, lines.statedColumns());
    }
    return rows.build();
  }

  private void readLine(String line) {
    for (int at = 0; at < line.length(); ) {
      char c = line.charAt(at);
      int from = at++;
      if (OPENING.indexOf(c) >= 0) {
        boolean called = from > 0 && !isMark(line.charAt(from - 1));
        open(CLOSING.charAt(OPENING.indexOf(c)), called || c == '(');
      } else if (CLOSING.indexOf(c) >= 0) {
        close(c);
      } else if (c == ';' && line.startsWith(";", at) && !open.isEmpty()) {
        throw calls.unsupported(";;");
      } else if (isMark(c)) {
        mark(c, from > 0 && CLOSING.indexOf(line.charAt(from - 1)) >= 0);
      } else {
        while (at < line.length() && !isMark(line.charAt(at))) {
          at++;
        }
        take(line.substring(from, at));
      }
    }
    mark('\n', false);
  }

  private static boolean isMark(char c) {
    return c <= ' ' || MARKS.indexOf(c) >= 0;
  }

  private void take(String token) {
    Bracket inner = open.peek();
    boolean number = !Double.isNaN(MatrixNotation.value(token)) || MatrixNotation.isPacked(token);
    if (inner != null && !inner.parent && (inner.bits != null || number)) {
      if (inner.bits == null) {
        inner.bits = new BitList(text);
      }
      if (word != null) {
        throw text.error(MatrixNotation.notABit(word, 0));
      }
      inner.bits.add(token);
    } else if (inner == null || !calls.takesArgument(inner.call, token)) {
      if (word != null && lists > 0) {
        throw stray(word);
      }
      boolean rowNumber =
          inner == null && (token.equals("" + lists) || token.equals("" + (lists + 1)));
      if (!rowNumber && !NAME.matcher(token).matches()) {
        throw stray(token);
      }
      word = token;
      afterColon = false;
    }
  }

  private void mark(char c, boolean afterBracket) {
    Bracket inner = open.peek();
    if (c == '\'' && afterBracket && !quoted) {
      throw calls.unsupported("'");
    }
    quoted ^= c == '\'';
    if (c == '=' && lists > 0) {
      throw open.isEmpty() ? MatrixPrintout.secondMatrix(text) : stray(word + "=");
    }
    if (inner != null && inner.bits != null) {
      if (",;|\n".indexOf(c) >= 0) {
        inner.bits.mark(c);
      } else if ("=:!\\".indexOf(c) >= 0) {
        throw stray(String.valueOf(c));
      }
      return;
    }
    if (c == '|') {
      throw calls.unsupported("|");
    }
    if (word != null && (c == '\n' || (c == ',' && inner != null)) && lists > 0) {
      throw stray(word);
    }
    semicolonSinceList |= c == ';';
    lineEndSinceList |= c == '\n';
    word = c == '=' ? null : word;
    afterColon = c == ':' || (afterColon && c == ' ');
  }

  private void open(char closing, boolean called) {
    Bracket outer = open.peek();
    if (outer != null && outer.bits != null) {
      throw text.error("a list begins among numbers. Is a bracket missing before it?");
    }
    if (open.size() == DEEPEST) {
      throw text.error("the brackets are nested too deeply for a matrix.");
    }
    String call = word != null && called && !afterColon ? word : "";
    afterColon = false;
    if (outer != null) {
      outer.parent = true;
    } else if (lists == 0) {
      labelled = word != null;
    } else if (labelled != (word != null) && (word != null || listDepth > 1)) {
      throw MatrixPrintout.secondMatrix(text);
    }
    calls.check(call);
    word = null;
    open.push(new Bracket(closing, call, lists));
  }

  private void close(char closing) {
    Bracket inner = open.poll();
    if (inner == null || inner.closing != closing) {
      throw text.error("this " + closing + " closes no bracket of its kind.");
    }
    if (word != null) {
      throw inner.parent ? stray(word) : text.error(MatrixNotation.notABit(word, 0));
    }
    if (inner.parent) {
      // A call round one row, as in [array([1, 0]), array([0, 1])], does not end the matrix.
      ended |= inner.call.isEmpty() || lists - inner.listsBefore > 1;
    } else {
      addList(inner.bits == null ? new BitList(text) : inner.bits);
    }
  }

  private void addList(BitList list) {
    if (first == null) {
      first = list;
      listDepth = open.size();
      linesAreRows = open.isEmpty() || !open.element().call.isEmpty();
    } else {
      if (ended || open.size() != listDepth || list.hasRows() || first.hasRows()) {
        throw MatrixPrintout.secondMatrix(text);
      }
      stacked |= semicolonSinceList;
      sideBySide |= !semicolonSinceList && !lineEndSinceList;
      if (stacked && sideBySide) {
        throw text.error("this matrix is made of blocks. Write out its rows.");
      }
      if (lists == 1) {
        rows.add(first, 0, first.size());
      }
      rows.add(list, 0, list.size());
    }
    lists++;
    semicolonSinceList = false;
    lineEndSinceList = false;
  }

  private void cut(BitList whole, int statedColumns) {
    if (statedColumns > 0 && !whole.hasRows() && whole.size() % statedColumns == 0) {
      for (int from = 0; from < whole.size(); from += statedColumns) {
        rows.add(whole, from, from + statedColumns);
      }
      return;
    }
    int firstLine = whole.lineEnds.nextSetBit(1);
    boolean byLines =
        linesAreRows
            || (!whole.hasRows()
                && firstLine > 1
                && firstLine < whole.size()
                && whole.size() % firstLine == 0
                && source.choose(
                    Choice.SPLIT_CHECK, "its one row runs over lines of equal length."));
    int from = 0;
    for (int end : whole.rowEnds(byLines)) {
      rows.add(whole, from, end);
      from = end;
    }
  }

  private BadInputException stray(String token) {
    return text.error(
        "did not expect %s outside the rows. Keep only the matrix, with its entries written out."
            .formatted(Words.quote(token)));
  }
}
