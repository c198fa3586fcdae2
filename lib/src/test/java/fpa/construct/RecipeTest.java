package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.ArrayRows;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.construct.builtin.Constructions;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.distance.Verifier;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
  private static final List<String> LEAVES =
      List.of(
          "all(n=3,lambda=1)",
          "all(n=4,lambda=2)",
          "all(n=2,lambda=2)",
          "shifts(n=4,lambda=1)",
          "shifts(n=6,lambda=2)",
          "hadamard(n=2)",
          "hadamard(n=4)",
          "hadamard(n=8)",
          "mofs(q=3,i=1)",
          "mofs(q=4,i=1)",
          "mofs(q=2,i=2)",
          "net(n=2)",
          "net(n=4)",
          "mds(q=3,k=2)",
          "polynomials(q=4,degree=2)",
          "polynomials(q=5,degree=3)",
          "subfield(q=2,i=3,k=1,degree=3)",
          "trace(q=3,i=2,h=1,degree=2)",
          "separable(n=3)",
          "steiner(n=8)");

  /** A recipe that fits together and has at most 3,000 rows. */
  private static String randomRecipe(Random random, int depth) {
    while (depth > 0) {
      String a = randomRecipe(random, depth - 1);
      String b = random.nextBoolean() ? a : randomRecipe(random, random.nextInt(depth));
      int na = Recipe.parse(a).promise(RUNNER).composition().n();
      int nb = Recipe.parse(b).promise(RUNNER).composition().n();
      int small = 1 + random.nextInt(4);
      String outer =
          random.nextBoolean()
              ? "words(counts=[" + na + "," + nb + "])"
              : (random.nextBoolean()
                  ? "hadamard(n=" + 2 * na + ")"
                  : "shifts(n=" + 2 * na + ",lambda=" + na + ")");
      List<String> forms =
          List.of(
              "extend(A,symbols=K)",
              "juxtapose(A,B)",
              "split(A,lambda=K)",
              "product(A,B)",
              "separable(A)",
              "partwise(A,B)",
              "transversal(A,B,copies=2,distance=K)",
              "transversal(A,B,A,distance=K)",
              "interleave(A,B,outer=O)",
              "partition(A,B,outer=O,distance=K)",
              "parts(A,size=K)",
              "parts(A,size=[1,K])",
              "whole(A)",
              "rotate(A)",
              "reduce(A,symbols=K)");
      String recipe =
          forms
              .get(random.nextInt(forms.size()))
              .replace("K", "" + small)
              .replace("O", outer)
              .replace("A", a)
              .replace("B", b);
      try {
        Promise promise = Recipe.parse(recipe).promise(RUNNER);
        if (promise.size().compareTo(BigInteger.valueOf(3000)) <= 0
            && promise.composition().n() <= 200) {
          return recipe;
        }
      } catch (InputException misfit) {
        // Draw again.
      }
    }
    return LEAVES.get(random.nextInt(LEAVES.size()));
  }

  @Property(seed = "10", tries = 300)
  void aRandomRecipeKeepsItsPromiseAndReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    String text = randomRecipe(random, 1 + random.nextInt(3));
    FrequencyArray array = Built.confirmed(text);
    assertThat(Recipe.parse(text).toString()).isEqualTo(text);
    assertThat(Recipe.parse(text.replace(",", " ,\n").replace("=", " = ")))
        .isEqualTo(Recipe.parse(text));
    long from = 0;
    for (Parts.Run run : array.parts().runs()) {
      for (int part = 0; part < run.count().intValue(); part++, from += run.size().longValue()) {
        assertThat(
                Oracle.closest(
                        LongStream.range(from, from + run.size().longValue())
                            .mapToObj(array::row)
                            .toArray(int[][]::new))
                    .distance())
            .as(text)
            .isGreaterThanOrEqualTo(array.parts().distance());
      }
    }
    assertThat(array.size()).isEqualTo(from);
  }

  @Test
  void everyListedExampleBuilds() {
    for (Construction construction : Constructions.ALL) {
      assertThat(construction.example()).contains(construction.name() + "(");
      if (!Set.of("file", "sextets").contains(construction.name())) {
        Built.confirmed(construction.example());
      }
    }
  }

  /** Users cite rows by recipe, so their order may never change. */
  @ParameterizedTest
  @CsvFileSource(resources = "fingerprints.csv", delimiter = ';')
  void rowsAreThoseOfEveryEarlierRelease(String recipe, int fingerprint) {
    assertThat(Built.rows(recipe).hashCode()).isEqualTo(fingerprint);
  }

  @Test
  void unrankingIsLexicographic() {
    List<int[]> words = Oracle.allWords(9, 3);
    FrequencyArray array = Built.array("all(n=9,lambda=3)");
    RowReader reader = array.reader();
    int[] row = new int[9];
    for (int i = 0; i < words.size(); i++) {
      reader.read(i, row);
      assertThat(row).isEqualTo(words.get(i)).isEqualTo(array.row(i));
    }
  }

  @Test
  void anArrayTooLargeToNumberGivesItsFirstRows() {
    FrequencyArray array =
        Built.array("transversal(product(all(n=40,lambda=2),copies=2),copies=4,distance=3)");
    assertThat(array.size().bitLength()).isGreaterThan(200);
    assertThat(
            new Verifier(RUNNER)
                .claiming(array.distance())
                .verify(new ArrayRows(array, Long.MAX_VALUE - 500, 300))
                .problem())
        .isEmpty();
  }

  @Test
  void quotesSurviveTheRoundTrip() {
    Recipe recipe = Recipe.parse("file('C:\\my \"best\" code''s.txt')");
    assertThat(recipe.arguments().get(0).value()).isEqualTo("C:\\my \"best\" code's.txt");
    assertThat(Recipe.parse(recipe.toString())).isEqualTo(recipe);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "split(hadamrd(n=12),lambda=3)|did you mean hadamard?|7",
        "split(hadamard(n=12),lamda=3)|did you mean lambda?|22",
        "hadamard(n=12|expected ',' or ')'|14",
        "hadamard(12)|passed by name|10",
        "hadamard(n=6)|cannot exist|1",
        "extend(hadamard(n=668))|no construction here|8",
        "hadamard(n=4,n=8)|twice|14",
        "hadamard()|needs n|1",
        "hadamard(n=99999999999999999999)|overflows|12",
        "mols(n=5)|ingredient|1",
        "split(mols(n=5),lambda=1)|expected an array|7",
        "mds(q=6,k=2)|prime power|1",
        "mds(q=3,k=1)|between 2 and 4|1",
        "trace(q=2,i=4,h=2,degree=4)|between 1 and 3|1",
        "trace(q=2,i=4,h=3,degree=1)|divisor|1",
        "hadamard(n=4) x|end of the recipe|15",
        "net(mols(n=3),n=3)|does not go with|15",
        "polynomials(q=16,degree=14)|limit|1",
        "juxtapose(hadamard(n=4),copies=60000)|65536|1"
      })
  void errorsPointAtTheirCharacter(String recipe, String message, int character) {
    assertThatThrownBy(() -> Built.array(recipe))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageEndingWith(
            "(character " + character + ")\n  " + recipe + "\n " + " ".repeat(character) + "^");
  }

  @Test
  void nestingIsLimited() {
    assertThat(Built.array("whole(".repeat(99) + "hadamard(n=4)" + ")".repeat(99)).size())
        .isEqualTo(6);
    assertThatThrownBy(() -> Recipe.parse("whole(".repeat(100_000)))
        .hasMessageContaining("limit of 100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hadamard([[1,1,1,1],[1,-1,1,-1],[1,1,-1,-1],[1,1,1,-1]])|rows 1 and 4 differ in 1 of 4",
        "mofs([[0,1,2],[1,2,0],[2,0,1],[0,1,2],[1,2,0],[2,0,1]])|squares 1 and 2 show the pair",
        "net([[0,1],[0,1]])|column 1 of square 1",
        "oa([[0,0,0],[0,1,1],[1,0,0],[1,1,1]])|columns 2 and 3",
        "reduce(shifts(n=16,lambda=4),symbols=2)|rows 1 and 2",
        "affine([[0,1],[2,3],[0,2],[0,2]])|blocks 3 and 4 share 2",
        "affine([[0,1],[2,3],[0,2]])|parallel to block 3",
        "steiner([[0,1,2,3],[0,1,2,4]],t=3)|blocks 1 and 2 share 3",
        "steiner([[0,1,2,3],[4,5,6,7]],t=3)|uncovered",
        "mds(q=3,generator=[[1,0,2],[0,1,0]])|columns 1 and 3 are proportional",
        "mds(q=2,generator=[[1,0,0,1],[0,1,0,1],[0,0,1,0]])|columns [1, 2, 4] are dependent",
        "oa(differences([[0,0,0],[0,1,1]],modulus=3))|rows 1 and 2",
        "array([[0,1,2],[0,2,1]],d=3)|rows 1 and 2 differ in 2",
        "extend([[0,1],[0,1]])|rows 1 and 2 are equal",
        "transversal(hadamard(n=4),copies=2,distance=2,packing=[[0,0],[0,1]])|rows 1 and 2 differ"
            + " in 1",
        "partition(all(n=2,lambda=1),all(n=1,lambda=1),outer=[[0,0,1],[0,1,1]])|row 2 holds"
      })
  void aUsersIngredientIsCheckedFirst(String recipe, String fault) {
    assertThatThrownBy(() -> Recipe.parse(recipe).promise(RUNNER))
        .isInstanceOf(RefutedException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void aUsersSoundIngredientsAreTaken(@TempDir Path folder) throws IOException {
    Path matrix =
        Files.writeString(folder.resolve("h 4.txt"), "-1 1 1 1\n1 -1 1 1\n1 1 -1 1\n1 1 1 -1\n");
    Built.assertGives("hadamard(file(\"" + matrix + "\"))", 4, 2, 6, 2);
    Built.assertGives("affine([[1,2],[1,3],[2,4],[3,4],[1,4],[2,3]])", 4, 2, 3, 2);
    Built.assertGives("oa(differences([[0,0,0],[0,1,2],[0,2,1]],modulus=3))", 9, 3, 4, 6);
    Built.assertGives(
        "transversal(mofs(q=3,i=1),copies=3,packing=[[0,0,0],[0,1,1],[2,1,0]])", 9, 3, 6, 6);
    Built.assertGives(
        "partition(all(n=2,lambda=1),all(n=1,lambda=1),outer=[[0,0,1],[0,1,0]])", 3, 1, 4, 2);
  }
}
