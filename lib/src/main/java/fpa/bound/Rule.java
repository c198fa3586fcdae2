package fpa.bound;

import fpa.construct.closure.Move;
import java.util.Locale;

/** The rules that bound a cell. Theorem numbers are those of Huczynska and Mullen. */
public enum Rule {
  ALL_WORDS("all lambda-permutations differ in at least 2 places, Theorem 2.5(i)"),
  FULL_DISTANCE("exactly m rows can differ in every place, Theorem 2.5(ii)"),
  MONOTONE("a larger distance allows no more rows, Theorem 2.5(iii)"),
  NEW_SYMBOL("append a new symbol, Theorem 2.5(iii)"),
  JUXTAPOSITION("write two arrays side by side, Theorem 2.5(iv)"),
  FACTORIAL("n!/(lambda (d-1)!), Theorem 2.5(v)"),
  GILBERT_VARSHAMOV("the Gilbert-Varshamov bound, Theorem 2.7"),
  SPHERE_PACKING("the sphere packing bound, Theorem 2.7"),
  PLOTKIN("the Plotkin bound d/(d-n+lambda), after Theorem 2.7"),
  JOHNSON("Johnson's recursion on the places, over all compositions"),
  SPLIT("split each symbol, Theorem 4.1"),
  INTERLEAVE("interleave copies of one array along another, Theorem 4.4"),
  CONSTRUCTION("the array that the recipe builds"),
  PRODUCT("the direct product, Proposition 4.5"),
  EVEN_DISTANCE("balanced binary words are at even distances, after Proposition 5.1"),
  HADAMARD("at most 2n-2 balanced binary words at distance n/2, Theorem 5.2"),
  SINGLETON("the Singleton bound m^(n-d+1)"),
  ANTICODE("Delsarte's code-anticode bound"),
  INTEGER_PLOTKIN("Plotkin's count, with a whole number of each symbol in each column"),
  DELSARTE("Delsarte's linear program"),
  EXHAUSTIVE("an exhaustive search"),
  GRAHAM_SLOANE("the largest class of words with equal power sums, after Graham and Sloane");

  private final String reason;
  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Rule(String reason) {
    this.reason = reason;
  }

  /** The name in tables and JSON. */
  public String label() {
    return label;
  }

  public String reason() {
    return reason;
  }

  static Rule of(Move move) {
    return switch (move) {
      case RELAX -> MONOTONE;
      case EVEN -> EVEN_DISTANCE;
      case EXTEND -> NEW_SYMBOL;
      case JUXTAPOSE -> JUXTAPOSITION;
      case SPLIT -> SPLIT;
      case PRODUCT -> PRODUCT;
      case INTERLEAVE -> INTERLEAVE;
    };
  }
}
