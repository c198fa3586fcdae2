package fpa.cli;

import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.construct.Catalogue;
import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.Export;
import fpa.format.ReadOptions;
import fpa.group.Find;
import fpa.group.FindRows;
import fpa.group.WordPacking;
import fpa.storage.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads a user's array, or a find with its groups, as a verified find. */
final class FindInput {
  private FindInput() {}

  static Find read(String path, Runner runner) {
    RowSource source = InputOptions.reader().open(Place.of(path), ReadOptions.AUTO).source();
    if (source instanceof FindRows stored) {
      Catalogue.check(stored, runner);
      return stored.find();
    }
    Verdict verdict = new Verifier(runner).verify(source);
    if (!verdict.valid()) {
      throw new RefutedException(
          path + " is not a frequency permutation array: " + verdict.problem().orElseThrow());
    }
    InputException.inRange("the number of rows in " + path, verdict.rows(), 1, Find.MAX_ROWS);
    WordPacking words = new WordPacking(new Shape(verdict.n(), verdict.lambda().orElseThrow()));
    Export export = Export.survey(source, runner);
    LongStream.Builder packed = LongStream.builder();
    IntStream.range(0, source.pieces())
        .forEach(piece -> export.forEachRow(piece, row -> packed.add(words.pack(row))));
    return Find.of(
        words.shape(), verdict.distance().orElse(verdict.n()), packed.build().toArray(), List.of());
  }

  /** The array that a search of a cell may start from. */
  static Find start(String path, Shape shape, int d, Runner runner) {
    Find find = read(path, runner);
    if (!find.shape().equals(shape)) {
      throw new InputException(
          path
              + " has n = "
              + find.shape().n()
              + " and lambda = "
              + find.shape().lambda()
              + ", but the search is for n = "
              + shape.n()
              + " and lambda = "
              + shape.lambda());
    }
    if (find.d() < d) {
      RowSource source = InputOptions.reader().open(Place.of(path), ReadOptions.AUTO).source();
      Optional<String> problem = new Verifier(runner).claiming(d).verify(source).problem();
      if (problem.isPresent()) {
        throw new RefutedException(
            "the start array " + path + " breaks the distance: " + problem.get());
      }
    }
    return find;
  }
}
