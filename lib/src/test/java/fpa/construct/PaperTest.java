package fpa.construct;

import static fpa.construct.Built.assertGives;
import static fpa.construct.Built.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The examples and numbers of Huczynska and Mullen's paper. */
class PaperTest {
  private static final String HADAMARD_ROWS =
      "[[1,0,1,0,1,1,1,0,0,0,1,0],[1,0,0,1,0,1,1,1,0,0,0,1],[1,1,0,0,1,0,1,1,1,0,0,0],[1,0,1,0,0,1,0,1,1,1,0,0]]";

  @ParameterizedTest
  @CsvFileSource(resources = "reference.csv")
  void referenceRecipes(String recipe, int n, int lambda, long size, int distance) {
    assertGives(recipe, n, lambda, size, distance);
  }

  @Test
  void example24() {
    assertGives("array([[1,1,1,0,0,0],[1,0,0,1,1,0],[0,1,0,1,0,1],[0,0,1,0,1,1]])", 6, 3, 4, 4);
  }

  @Test
  void theorem25() {
    assertGives("all(n=6,lambda=2)", 6, 2, 90, 2);
    assertGives("shifts(n=6,lambda=2)", 6, 2, 3, 6);
    assertGives("extend(hadamard(n=8))", 12, 4, 14, 4);
    assertGives("juxtapose(hadamard(n=8),copies=2)", 16, 8, 14, 8);
  }

  @Test
  void theorem32() {
    assertGives("mofs(q=2,i=2)", 8, 2, 18, 4);
    assertGives("mofs(q=3,i=2)", 27, 3, 96, 18);
    assertGives("mofs(q=7,i=1)", 7, 1, 42, 6);
    assertGives("mofs(substitute(mols(n=9),by=raohamming(q=3,k=2)))", 27, 3, 96, 18);
  }

  @Test
  void theRemarkAfterTheorem33() {
    assertGives("linearized(q=4,i=2,alpha=[0,1],degree=3)", 16, 1, 480, 8);
  }

  @Test
  void example37AndItsGeneratorMatrix() {
    assertThat(rows("net(n=3)"))
        .containsExactly("000111222", "012012012", "012120201", "012201120")
        .isEqualTo(rows("mds(q=3,generator=[[1,0,1,2],[0,1,1,1]])"));
  }

  @Test
  void example42() {
    // The paper counts symbols from 1, and shows only the first of each row's shifts.
    List<String> halves = rows("split(" + HADAMARD_ROWS + ",lambda=3)");
    assertThat(IntStream.range(0, 4).mapToObj(i -> halves.get(2 * i)))
        .containsExactly("202023301131", "200202331113", "220020333111", "202002133311");
    List<String> singles = rows("split(" + HADAMARD_ROWS + ",lambda=1)");
    assertThat(IntStream.range(0, 4).mapToObj(i -> singles.get(6 * i)))
        .containsExactly("607189a234b5", "6017289a345b", "6701829ab345", "60712839ab45");
  }

  @Test
  void example47() {
    assertGives("separable(n=4)", 8, 2, 48, 4);
    assertThat(
            rows(
                "separable([[0,1,2,3,0,1,2,3,0,1,2,3],[1,0,3,2,2,3,0,1,3,2,1,0],[2,3,0,1,3,2,1,0,1,0,3,2],[3,2,1,0,1,0,3,2,2,3,0,1]])"))
        .isEqualTo(rows("separable(n=4)"))
        .startsWith(
            "01230123",
            "01231032",
            "01232301",
            "01233210",
            "10320123",
            "10321032",
            "10322301",
            "10323210");
  }

  @Test
  void theOtherTheoremsOfSection4() {
    assertGives("reduce(net(n=4),symbols=2)", 16, 8, 5, 8);
    assertGives("interleave(all(n=4,lambda=2),copies=2,outer=hadamard(n=8))", 8, 2, 14 * 6, 4);
    assertGives("partwise(mofs(q=4,i=1),mofs(q=2,i=2))", 12, 3, 3 * 4 * 2, 4);
    assertGives("transversal(mofs(q=5,i=1),copies=4,distance=3)", 20, 4, 4 * 25, 15);
    assertGives("partition(mofs(q=4,i=1),copies=2,outer=hadamard(n=8))", 8, 1, 14 * 3 * 16, 4);
    assertGives(
        "partition(all(n=3,lambda=1),all(n=2,lambda=1),outer=words(counts=[3,2]))", 5, 1, 120, 2);
  }

  @Test
  void example53AndItsProduct() {
    assertGives("hadamard(n=12)", 12, 6, 22, 6);
    assertGives(
        "cyclic([[0,1,0,1,1,1,0,0,0,1,0,1],[1,0,1,0,0,0,1,1,1,0,1,0]],fixed=1)", 12, 6, 22, 6);
    assertGives("product(hadamard(n=12),copies=2)", 24, 6, 484, 6);
  }

  @Test
  void example54() {
    assertGives("cyclic([[1,0,1,1,0,0,0,1],[0,1,0,0,1,1,1,0]],fixed=1)", 8, 4, 14, 4);
    assertGives("steiner(n=8)", 8, 4, 14, 4);
    assertGives("steiner(n=12)", 12, 6, 132, 4);
  }
}
