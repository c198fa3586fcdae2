package fpa.bound.sphere;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.core.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The spheres of many shapes, dealt into tasks of about equal cost. */
@Internal
public record SphereSums(List<List<Shape>> groups) implements Job<BigInteger[][]> {
  private static final int TASKS = 64;
  private static final long BYTES_OF_A_SHAPE = 100_000;

  /** A longer shape is worth a job of its own. Checkpoints depend on this. */
  private static final int MAX_SHARED_LENGTH = 512;

  public static Map<Shape, BigInteger[]> compute(List<Shape> shapes, Runner runner) {
    Map<Shape, BigInteger[]> spheres = new HashMap<>();
    List<Shape> small = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape.n() > MAX_SHARED_LENGTH) {
        spheres.put(shape, ModularSpheres.compute(shape, shape.n(), runner));
      } else {
        small.add(shape);
      }
    }
    SphereSums job = new SphereSums(deal(small));
    Iterator<Shape> order = job.groups.stream().flatMap(List::stream).iterator();
    runner.run(
        job,
        results -> {
          for (BigInteger[] sizes : results) {
            spheres.put(order.next(), sizes);
          }
        });
    return spheres;
  }

  /** The same for shapes of a table, past any checkpoint. */
  public static Map<Shape, BigInteger[]> computeAfresh(List<Shape> shapes, Runner runner) {
    Map<Shape, BigInteger[]> spheres = new HashMap<>();
    Iterator<Shape> order = shapes.iterator();
    runner.runEach(
        new Series<>(
            "further sphere sums",
            shapes.size(),
            BYTES_OF_A_SHAPE,
            index -> new SphereSums(List.of(List.of(shapes.get(index))))),
        (BigInteger[][] results) -> spheres.put(order.next(), results[0]));
    return spheres;
  }

  /** The dearest shape first, each to the task with the least work so far. */
  static List<List<Shape>> deal(List<Shape> shapes) {
    int tasks = Math.min(TASKS, shapes.size());
    List<List<Shape>> groups =
        IntStream.range(0, tasks).<List<Shape>>mapToObj(i -> new ArrayList<>()).toList();
    double[] load = new double[tasks];
    for (Shape shape :
        shapes.stream().sorted(Comparator.comparingDouble(SphereSums::cost).reversed()).toList()) {
      int lightest =
          IntStream.range(0, tasks).reduce((a, b) -> load[b] < load[a] ? b : a).orElseThrow();
      groups.get(lightest).add(shape);
      load[lightest] += cost(shape);
    }
    return groups;
  }

  /** Rough seconds: n²/2 subtractions and nλ products, on numbers of about n·log m bits. */
  static double cost(Shape shape) {
    double n = shape.n();
    return 1e-9
        * n
        * (n / 2 + 10.0 * shape.lambda())
        * (15 + n * StrictMath.log(shape.symbols()) / 32);
  }

  @Override
  public String name() {
    return "sphere sums";
  }

  @Override
  public String cut() {
    return "groups with digest "
        + groups.stream()
            .map(group -> group.stream().map(shape -> List.of(shape.n(), shape.lambda())).toList())
            .toList()
            .hashCode();
  }

  @Override
  public long tasks() {
    return groups.size();
  }

  @Override
  public double seconds() {
    return groups.stream().flatMap(List::stream).mapToDouble(SphereSums::cost).sum();
  }

  @Override
  public long resultBytes() {
    return BYTES_OF_A_SHAPE * groups.stream().mapToInt(List::size).max().orElse(1);
  }

  @Override
  public BigInteger[][] run(long task) {
    return groups.get((int) task).stream()
        .map(shape -> RookFormula.spheres(shape, shape.n()))
        .toArray(BigInteger[][]::new);
  }
}
