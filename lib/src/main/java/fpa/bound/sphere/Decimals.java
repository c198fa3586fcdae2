package fpa.bound.sphere;

import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes large numbers in decimal, which takes longer than adding them and can take as long as
 * finding them.
 */
@Internal
public record Decimals(List<BigInteger> numbers) implements Job<String[]> {
  private static final double TASK_SECONDS = 0.1;

  public static List<String> of(List<BigInteger> numbers, Runner runner) {
    List<String> texts = new ArrayList<>();
    runner.run(new Decimals(List.copyOf(numbers)), some -> Collections.addAll(texts, some));
    return texts;
  }

  @Override
  public String name() {
    return "decimals";
  }

  @Override
  public long tasks() {
    return Math.min(numbers.size(), 1 + (long) (seconds() / TASK_SECONDS));
  }

  @Override
  public double seconds() {
    return 1e-10 * numbers.stream().mapToDouble(number -> Math.pow(number.bitLength(), 1.5)).sum();
  }

  @Override
  public long resultBytes() {
    return 1024 + numbers.stream().mapToLong(BigInteger::bitLength).sum() / Math.max(1, tasks());
  }

  @Override
  public String[] run(long task) {
    long tasks = tasks();
    return numbers
        .subList((int) (numbers.size() * task / tasks), (int) (numbers.size() * (task + 1) / tasks))
        .stream()
        .map(BigInteger::toString)
        .toArray(String[]::new);
  }
}
