package dev.haulplan.files.formulas;

/** What the formulas of one sheet store, which tells whether they were ever calculated. */
public final class StoredResults {
  private boolean anyMissing;
  private boolean anyZero;
  private boolean anyOther;

  public void note(boolean stored, boolean zero) {
    anyMissing |= !stored;
    anyZero |= stored && zero;
    anyOther |= stored && !zero;
  }

  /** The other cells of an array store their results with no sign of a formula, or not at all. */
  public void noteArray(long cells) {
    anyMissing |= cells > 1;
  }

  public boolean mayLackSome() {
    return anyMissing;
  }

  /** Whether there are stored results, and every one of them is 0. */
  public boolean allZero() {
    return anyZero && !anyOther;
  }
}
