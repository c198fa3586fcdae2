package fpa.derive.code;

import fpa.code.LinearCode;
import fpa.code.StoredCode;
import fpa.code.sums.Checksums;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The best code so far for each length and dimension, over one field. */
final class BestCodes {
  private final Field field;
  private final int longest;
  private final Map<List<Integer>, NamedCode> best = new HashMap<>();

  /** Starts from the codes whose distance is a theorem. */
  BestCodes(Field field, int longest) {
    this.field = field;
    this.longest = longest;
    for (int n = 1; n <= longest; n++) {
      for (int k = 1; k <= n; k++) {
        if (k == 1 || k == n || n <= field.order() + 1) {
          offer(NamedCode.reedSolomon(field, n, k));
        }
      }
      int[] checks = Checksums.checks(n, field.order());
      for (int d = 2; d <= n && checks[d - 2] + 1 < n; d++) {
        offer(NamedCode.bch(field, n, d));
      }
    }
    close();
  }

  Optional<NamedCode> get(int n, int k) {
    return Optional.ofNullable(best.get(List.of(n, k)));
  }

  int distance(int n, int k) {
    return get(n, k).map(named -> named.code().distance()).orElse(0);
  }

  void offer(NamedCode named) {
    LinearCode code = named.code();
    int gain = code.distance() - distance(code.length(), code.dimension());
    if (code.length() <= longest
        && (gain > 0
            || (gain == 0
                && code.checks()
                    < get(code.length(), code.dimension()).orElseThrow().code().checks()))) {
      best.put(List.of(code.length(), code.dimension()), named);
    }
  }

  /** Offers Construction X for a code and a subcode of it, with each tail that helps. */
  void offerPair(NamedCode outer, NamedCode subcode) {
    int n = outer.code().length();
    int k = outer.code().dimension();
    int missing = k - subcode.code().dimension();
    for (int length = missing; n + length <= longest; length++) {
      if (Math.min(subcode.code().distance(), outer.code().distance() + distance(length, missing))
          > distance(n + length, k)) {
        get(length, missing).ifPresent(tail -> offer(outer.lengthened(subcode, tail)));
      }
    }
  }

  /** Shortens, punctures and extends wherever that helps. */
  void close() {
    for (int n = longest; n > 1; n--) {
      for (int k = 1; k <= n; k++) {
        if (k > 1 && distance(n, k) > distance(n - 1, k - 1)) {
          offer(get(n, k).orElseThrow().shortened());
        }
        if (distance(n, k) - 1 > distance(n - 1, k)) {
          offer(get(n, k).orElseThrow().punctured());
        }
      }
    }
    for (int n = 1; n < longest; n++) {
      for (int k = 1; k <= n; k++) {
        if (distance(n, k) + (field.order() == 2 ? distance(n, k) % 2 : 0) > distance(n + 1, k)) {
          get(n, k).ifPresent(code -> offer(code.extended()));
        }
      }
    }
  }

  /** See {@link StoredCode#front}. */
  List<StoredCode> front() {
    List<StoredCode> all = new ArrayList<>();
    for (int n = longest; n > 2; n--) {
      for (int k = n - 1; k >= 1; k--) {
        Stream.concat(
                get(n, k).map(code -> code.scaledToSumZero().orElse(code)).stream(),
                get(n - 1, k).map(NamedCode::extended).stream())
            .map(
                named ->
                    new StoredCode(
                        field.order(),
                        named.code().length(),
                        named.code().distance(),
                        named.code().checks(),
                        named.recipe()))
            .forEach(all::add);
      }
    }
    return StoredCode.front(all.stream());
  }
}
