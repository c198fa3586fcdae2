package fpa.bound.recursion;

import fpa.core.Internal;

/** What gives the bound on one composition. */
@Internal
public enum Basis {
  RECURSION("Johnson's recursion on the places, over all compositions"),
  PLOTKIN("Plotkin's count, with a whole number of each symbol in each column"),
  CERTIFICATE("Delsarte's linear program"),
  SEARCH("an exhaustive search"),
  SEMIDEFINITE("Schrijver's semidefinite program");

  private final String reason;

  Basis(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
