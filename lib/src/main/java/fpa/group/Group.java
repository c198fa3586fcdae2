package fpa.group;

import fpa.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * A small permutation group, of degree at most 128, with its elements listed breadth first. Element
 * 0 is the identity, and every other is an earlier one times a generator.
 */
@Internal
public final class Group {
  private final int degree;
  private final List<int[]> generators;
  private byte[] elements;
  private int[] parents = new int[16];
  private int[] steps = new int[16];
  private int order;

  /** Open addressing over element numbers from 1. */
  private int[] slots = new int[64];

  private Group(int degree, List<int[]> generators) {
    this.degree = degree;
    this.generators = List.copyOf(generators);
    this.elements = new byte[16 * degree];
    append(Permutations.identity(degree), 0, 0);
  }

  /** The group, unless it has more elements than the limit. */
  public static Optional<Group> of(int degree, List<int[]> generators, int maxOrder) {
    return of(degree, generators, maxOrder, element -> true);
  }

  /** The group, unless it is too large or an element other than the identity fails the test. */
  public static Optional<Group> of(
      int degree, List<int[]> generators, int maxOrder, Predicate<int[]> test) {
    Group group = new Group(degree, generators);
    int[] product = new int[degree];
    for (int index = 0; index < group.order; index++) {
      for (int step = 0; step < generators.size(); step++) {
        int[] generator = generators.get(step);
        for (int point = 0; point < degree; point++) {
          product[point] = generator[group.elements[index * degree + point]];
        }
        if (group.indexOf(product) < 0) {
          if (group.order >= maxOrder || !test.test(product)) {
            return Optional.empty();
          }
          group.append(product, index, step);
        }
      }
    }
    return Optional.of(group);
  }

  public int degree() {
    return degree;
  }

  public int order() {
    return order;
  }

  public List<int[]> generators() {
    return generators;
  }

  public int[] element(int index) {
    int[] element = new int[degree];
    for (int point = 0; point < degree; point++) {
      element[point] = elements[index * degree + point];
    }
    return element;
  }

  public int[] random(RandomGenerator random) {
    return element(random.nextInt(order));
  }

  /** The element's number, or −1 if it is not in the group. */
  public int indexOf(int[] element) {
    return slots[slot(element)] - 1;
  }

  /** The images under each element, one element after another. */
  byte[] images() {
    return elements;
  }

  /** For each element, the earlier one that it is reached from. */
  int[] parents() {
    return parents;
  }

  /** For each element, the generator that reaches it. */
  int[] steps() {
    return steps;
  }

  private void append(int[] element, int parent, int step) {
    if (order == parents.length) {
      parents = Arrays.copyOf(parents, 4 * order);
      steps = Arrays.copyOf(steps, 4 * order);
      elements = Arrays.copyOf(elements, 4 * order * degree);
      slots = new int[16 * order];
      for (int index = 0; index < order; index++) {
        slots[slot(element(index))] = index + 1;
      }
    }
    for (int point = 0; point < degree; point++) {
      elements[order * degree + point] = (byte) element[point];
    }
    parents[order] = parent;
    steps[order] = step;
    slots[slot(element)] = ++order;
  }

  private int slot(int[] element) {
    int slot =
        (Arrays.hashCode(element) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && !isAt(element, slots[slot] - 1)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int[] element, int index) {
    for (int point = 0; point < degree; point++) {
      if (elements[index * degree + point] != element[point]) {
        return false;
      }
    }
    return true;
  }
}
