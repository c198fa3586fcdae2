package fpa.audit;

import fpa.array.Composition;
import fpa.bound.program.Certificate;
import fpa.bound.semidefinite.Claim;
import fpa.bound.semidefinite.Proof;
import fpa.core.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The check of lines of certificates, of linear and of semidefinite programs. */
final class CertificateCheck {
  private static final String FALSE = "the certificate does not prove its bound";

  /** The stored proofs that this process has checked. Some take seconds. */
  private static final Set<String> PROVED = ConcurrentHashMap.newKeySet();

  private record Placed(String place, Proof proof) {}

  private final List<String> faults = new ArrayList<>();
  private final Map<Composition, List<Placed>> proofs = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private int checked;

  /**
   * Checks a file's lines, and the proofs of the stored claims on some shapes, which it may lack.
   */
  CertificateCheck(String file, List<String> lines, List<Composition> compositions) {
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        add(file + ", line " + (i + 1) + ": ", lines.get(i).strip());
      }
    }
    Set<Claim> proved = new HashSet<>();
    List<String> stored = Proof.stored(compositions);
    for (String line : stored) {
      proved.add(Proof.claimOf(line));
      if (!seen.contains(line)) {
        add("fpa's certificate " + Proof.claimOf(line) + ": ", line);
      }
    }
    Claim.stored().stream()
        .map(Claim::parse)
        .filter(claim -> claim.bearsOn(compositions) && !proved.contains(claim))
        .forEach(claim -> faults.add("fpa's bound " + claim + " has no certificate"));
    faults.addAll(proofs.values().parallelStream().flatMap(CertificateCheck::refuted).toList());
    if (faults.isEmpty()) {
      PROVED.addAll(stored);
    }
  }

  private void add(String place, String line) {
    checked++;
    seen.add(line);
    if (PROVED.contains(line)) {
      return;
    }
    try {
      if (Proof.isOne(line)) {
        Proof proof = Proof.parse(line);
        proofs
            .computeIfAbsent(proof.claim().counts(), key -> new ArrayList<>())
            .add(new Placed(place, proof));
      } else if (!Certificate.parse(line).holds()) {
        faults.add(place + FALSE);
      }
    } catch (InputException e) {
      faults.add(place + e.getMessage());
    }
  }

  private static Stream<String> refuted(List<Placed> alike) {
    Predicate<Proof> holds = Proof.checker(alike.get(0).proof().claim().counts());
    return alike.stream()
        .filter(each -> !holds.test(each.proof()))
        .map(each -> each.place() + FALSE);
  }

  List<String> faults() {
    return faults;
  }

  int checked() {
    return checked;
  }
}
