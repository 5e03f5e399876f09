package horizon.conformance.ssj.model;

/** A program that uses no host at all. */
public final class NoSimulator {
  private NoSimulator() {}

  public static void main(String[] arguments) {
    System.out.println("nothing to simulate");
  }
}
