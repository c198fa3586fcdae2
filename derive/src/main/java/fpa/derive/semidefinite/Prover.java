package fpa.derive.semidefinite;

import fpa.array.Composition;
import fpa.bound.semidefinite.Program;
import fpa.bound.semidefinite.Proof;
import fpa.core.Lazy;
import java.math.BigInteger;
import java.util.Optional;

/** Solves the program of one composition. */
record Prover(Composition counts, Lazy<Program> program) {
  Prover(Composition counts) {
    this(counts, new Lazy<>(() -> Program.of(counts)));
  }

  /** A proof of less than the limit, if the program has one. */
  Optional<Proof> below(int d, BigInteger limit) {
    return DualSearch.below(program.get(), d, limit)
        .map(dual -> Proof.of(counts, d, program.get(), dual));
  }
}
