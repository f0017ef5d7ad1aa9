package org.cellulate.simulate;

/** The cause of a refusal to fit different experiments as one: the key that tells them apart. */
public final class MixedExperiments extends Exception {
  private static final long serialVersionUID = 1;

  private final String key;
  private final String commonestValue;

  public MixedExperiments(String key, String commonestValue) {
    this.key = key;
    this.commonestValue = commonestValue;
  }

  public String key() {
    return key;
  }

  /** Returns a value that keeps one experiment, usually the commonest. Empty means no such key. */
  public String commonestValue() {
    return commonestValue;
  }
}
