package fpa.format.document;

import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.LineFormat;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads lists of rows as GAP, Magma, Sage, Python, Mathematica and MATLAB print them. */
@Internal
public final class NestedLists {
  /** An open bracket and what it holds so far. */
  private static final class Group {
    final char opener;
    final int line;
    final List<String> atoms = new ArrayList<>();
    final IntStream.Builder lines = IntStream.builder();
    ExtractedArrays.@Nullable Block block;
    boolean nested;
    boolean quoted = true;

    Group(char opener, int line) {
      this.opener = opener;
      this.line = line;
    }
  }

  private final ExtractedArrays extract;
  private final BracketScanner scanner;
  private final LineFormat format;
  private final Deque<Group> open = new ArrayDeque<>();
  private final Group top = new Group(' ', 1);
  private @Nullable Group lone;
  private String name = "";

  private NestedLists(String file, String text, LineFormat format) {
    this.extract = new ExtractedArrays(file);
    this.scanner = new BracketScanner(text);
    this.format = format;
  }

  public static Reading read(String file, String text, ReadOptions options) throws IOException {
    NestedLists lists = new NestedLists(file, text, LineFormat.of(options));
    lists.scan();
    return lists.extract.read("nested lists", options, false, List.of());
  }

  private void scan() {
    while (scanner.next()) {
      Group group = open.isEmpty() ? top : open.element();
      if (scanner.afterTwoCommas) {
        throw extract.fault(scanner.line, "has nothing between two commas");
      }
      if (scanner.afterSemicolon && group != top && !group.nested && !group.atoms.isEmpty()) {
        endRow(group, group);
      }
      if (scanner.opens()) {
        if (open.size() == Limits.NESTING) {
          throw extract.fault(scanner.line, "is nested deeper than the limit of " + Limits.NESTING);
        }
        group.nested = true;
        open.push(new Group(scanner.token.charAt(0), scanner.line));
      } else if (scanner.closes()) {
        close(group);
      } else if (group == top) {
        outside();
      } else {
        group.quoted &= scanner.isQuoted();
        group.atoms.add(
            scanner.isQuoted()
                ? scanner.token.substring(1, scanner.token.length() - 1)
                : scanner.token);
        group.lines.add(scanner.line);
        if (group.atoms.size() > Limits.entries() / 8) {
          throw extract.fault(
              group.line,
              "starts a list that is past the limit of " + Limits.entries() / 8 + " entries");
        }
      }
    }
    if (!open.isEmpty()) {
      throw extract.fault(open.element().line, "opens a bracket that is never closed");
    }
    if (lone != null) {
      int[] lines = lone.lines.build().toArray();
      extract
          .newBlock(name)
          .addFlat(lone.line, lone.atoms, cell -> lines[cell], lone.quoted, format);
    }
  }

  /** Outside all brackets only names may stand. A number there would be a lost row. */
  private void outside() {
    if (Tokens.isNumber(scanner.token) || scanner.token.contains("...")) {
      throw extract.fault(
          scanner.line, "has " + Text.shown(scanner.token) + " outside the brackets");
    }
    if (scanner.token.matches("[\\w.]+:?=?")
        && !scanner.token.matches("(?i)(np\\.|numpy\\.)?(array|matrix|return)")) {
      name = scanner.token.replaceAll(":?=$", "");
    }
  }

  private void close(Group group) {
    if (group == top && scanner.token.equals(">")) {
      // A prompt.
      return;
    }
    if (group == top
        || BracketScanner.OPENERS.indexOf(group.opener)
            != BracketScanner.CLOSERS.indexOf(scanner.token)) {
      throw extract.fault(
          scanner.line, "closes a bracket " + Text.shown(scanner.token) + " that is not open");
    }
    open.pop();
    Group parent = open.isEmpty() ? top : open.element();
    if (group.nested) {
      // Beside rows, a bracket may hold options such as dtype=int8, and nothing else.
      Optional<String> stray =
          group.atoms.stream()
              .filter(atom -> group.block != null ? !atom.contains("=") : atom.contains("..."))
              .findFirst();
      if (stray.isPresent()) {
        throw extract.fault(
            group
                .lines
                .build()
                .skip(group.atoms.indexOf(stray.get()))
                .findFirst()
                .orElse(group.line),
            "has " + Text.shown(stray.get()) + " outside any row");
      }
    } else if (group.block != null) {
      if (!group.atoms.isEmpty()) {
        endRow(group, group);
      }
    } else if (group.atoms.isEmpty()) {
      throw extract.fault(group.line, "has an empty row");
    } else if (isArgumentOfName(parent)) {
      parent.atoms.remove(parent.atoms.size() - 1);
    } else if (parent == top && top.block == null && lone == null) {
      lone = group;
    } else {
      if (parent == top && lone != null) {
        endRow(lone, top);
        lone = null;
      }
      endRow(group, parent);
    }
  }

  /** As in Matrix(GF(2), [...]). */
  private static boolean isArgumentOfName(Group parent) {
    return !parent.atoms.isEmpty()
        && parent.atoms.get(parent.atoms.size() - 1).matches("GF|Integers|FiniteField|Zmod");
  }

  private void endRow(Group row, Group owner) {
    owner.block = owner.block == null ? extract.newBlock(name) : owner.block;
    owner.block.addRow(row == owner ? scanner.line : row.line, row.atoms);
    row.atoms.clear();
  }

  /** The reader in the list of formats. */
  public static final class Format implements FormatReader {
    @Override
    public String name() {
      return "nested";
    }

    @Override
    public boolean recognizes(Input input) {
      return BracketedText.of(input).filter(text -> !text.hasRowToLine()).isPresent();
    }

    @Override
    public Reading read(Input input) throws IOException {
      return input.readBelow(BracketedText.titles(input), NestedLists::read);
    }

    @Override
    public boolean wraps(String named) {
      return named.equals(LineFormat.MASKS.label());
    }
  }
}
