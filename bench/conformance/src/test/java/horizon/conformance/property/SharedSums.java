package horizon.conformance.property;

/** Statistics that all of a legacy model's events add to, and that few look at. */
final class SharedSums implements Cloneable {
  private static double everyModel;

  private int count;
  private long total;
  private float rough;
  private double exact;

  /** Its constructor adds to its own field through a method, and then uses it directly. */
  private static final class Account {
    double balance;

    Account(double deposit) {
      pay(deposit);
      balance *= 1.5;
      pay(0.1);
    }

    void pay(double amount) {
      balance += amount;
    }
  }

  private Account account = new Account(0);

  /** The amounts differ so much in size that any other order gives other last bits. */
  void add(Dice dice) {
    int amount = dice.below(1 << 20);
    count++;
    total -= amount;
    rough += 1f / (1 + amount % 977);
    exact -= Math.pow(1.001, amount % 20_000);
    everyModel += amount / 7.0;
    account.pay(amount / 3.0);
  }

  void use(Dice dice) {
    switch (dice.below(60)) {
      case 0 -> dice.absorb(count + total);
      case 1 -> dice.absorbReal(everyModel + rough);
      case 2 -> exact = dice.below(9);
      case 3 -> account = new Account(dice.below(100));
      case 4 -> dice.absorbReal(copy().exact);
      case 5 -> {
        for (int left = dice.chance(0.1) ? 100 : 2; left > 0; left--) {
          add(dice);
        }
      }
      default -> add(dice);
    }
  }

  private SharedSums copy() {
    try {
      return (SharedSums) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return count
        + " "
        + total
        + " "
        + rough
        + " "
        + exact
        + " "
        + everyModel
        + " "
        + account.balance;
  }
}
