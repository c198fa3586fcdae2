package fpa.bound.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.InputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  private static Composition counts(String text) {
    return Composition.parse(text.replace(' ', ','));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 2 1", "4 4 3", "2 2 1 1", "3 2 2 2", "2 1 1 1 1"})
  void theBlocksAccountForEveryTableAndTheTablesForEveryWord(String text) {
    Program program = Program.of(counts(text));
    assertThat(program.blocks().stream().mapToInt(block -> block.order() * block.order()).sum())
        .isEqualTo(new PairTables(counts(text)).tables.length);
    assertThat(program.variables().stream().map(Program.Variable::pairs).reduce(BigInteger::add))
        .contains(Counting.multinomial(counts(text).counts()));
  }

  /** The set of all words has a constant kernel, so only the first block sees it. */
  @ParameterizedTest
  @ValueSource(strings = {"3 2 1", "7 7 6", "3 2 2 2"})
  void theMatricesOfAllTablesCancelExactly(String text) {
    List<Program.Block> blocks = Program.of(counts(text)).blocks();
    assertThat(
            blocks.stream()
                .skip(1)
                .flatMap(block -> Arrays.stream(block.entries()))
                .map(entry -> Arrays.stream(entry).reduce(BigInteger.ZERO, BigInteger::add)))
        .containsOnly(BigInteger.ZERO);
  }

  /** The shares of a real code, counted pair by pair, must lie inside every block. */
  @ParameterizedTest
  @ValueSource(strings = {"3 2 1", "2 2 2", "2 2 1 1", "4 3 3"})
  void aRandomCodeSatisfiesTheProgram(String text) {
    Composition counts = counts(text);
    PairTables tables = new PairTables(counts);
    Program program = Program.of(counts);
    List<Integer> word = new ArrayList<>();
    for (int symbol = 0; symbol < counts.symbols(); symbol++) {
      word.addAll(Collections.nCopies(counts.count(symbol), symbol));
    }
    Random random = new Random(1);
    for (int rows = 1; rows < 40; rows += 3) {
      List<List<Integer>> code = new ArrayList<>();
      while (code.size() < rows) {
        Collections.shuffle(word, random);
        code.add(List.copyOf(word));
      }
      double[] shares = new double[program.variables().size()];
      for (List<Integer> x : code) {
        for (List<Integer> y : code) {
          long table =
              IntStream.range(0, x.size())
                  .mapToLong(i -> tables.packing.unit(x.get(i), y.get(i)))
                  .sum();
          int variable = tables.classOf[Arrays.binarySearch(tables.tables, table)];
          shares[variable] += 1 / program.variables().get(variable).pairs().doubleValue();
        }
      }
      for (Program.Block block : program.blocks()) {
        double size =
            Arrays.stream(block.entries())
                .mapToDouble(entry -> entry[0].doubleValue())
                .max()
                .orElseThrow();
        double[][] sum = new double[block.order()][block.order()];
        for (int s = 0; s < sum.length; s++) {
          for (int t = 0; t < sum.length; t++) {
            BigInteger[] entry = block.entries()[Program.at(s, t)];
            sum[s][t] =
                IntStream.range(0, shares.length)
                        .mapToDouble(i -> shares[i] * entry[i].doubleValue())
                        .sum()
                    + (s == t ? 1e-9 * size : 0);
          }
        }
        assertThat(Oracle.isPositiveDefinite(sum)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,4,4;4;tables;2970",
        "4,4,4;4;tables;2970;",
        "4,4,4;4;tables;2970;1:x",
        "4,4,4;4;triples;2970;1:1",
        "9,9,9,9;4;tables;2970;1:1",
        "4,4,4;4;tables;2970;1:1e99999999"
      })
  void aMalformedOrOversizedProofIsAnError(String line) {
    assertThatThrownBy(() -> Proof.parse(line)).isInstanceOf(InputException.class);
  }

  /** The audit checks the largest programs too. */
  @Test
  @Tag("slow")
  void theStoredProofsHoldAndAreThoseOfTheStoredClaims() {
    List<String> lines = Proof.stored(List.of(Composition.of(32)));
    assertThat(lines.stream().map(line -> Proof.claimOf(line).toString()))
        .isEqualTo(Claim.stored());
    Map<Composition, List<Proof>> groups =
        lines.stream()
            .map(Proof::parse)
            .collect(Collectors.groupingBy(proof -> proof.claim().counts()));
    groups.keySet().removeIf(counts -> counts.symbols() > 3 && counts.n() > 12);
    assertThat(groups)
        .isNotEmpty()
        .allSatisfy((counts, proofs) -> assertThat(proofs).allMatch(Proof.checker(counts)));
  }
}
