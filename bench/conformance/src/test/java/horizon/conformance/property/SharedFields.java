package horizon.conformance.property;

import java.util.Arrays;

/** The fields and arrays that a legacy model's events share. */
final class SharedFields implements Cloneable {
  static long everyModel;

  long counter;
  double mean;
  int setting;
  final long[] perUnit;
  final double[] window = new double[24];
  final int[] histogram = new int[5000];
  float[][] matrix = new float[6][6];
  Link chain;

  static final class Link {
    Link next;
    short value;
  }

  SharedFields(int units) {
    perUnit = new long[units];
  }

  void count(Dice dice) {
    mean += (dice.below(100) - mean) / ++counter;
    dice.absorb(counter);
  }

  void useSetting(Dice dice) {
    if (dice.chance(0.01)) {
      setting = dice.below(1000);
    }
    dice.absorb(setting);
  }

  void useOwnElement(int unit, Dice dice) {
    perUnit[unit] += dice.below(9);
    dice.absorb(perUnit[dice.chance(0.95) ? unit : dice.below(perUnit.length)]);
  }

  void useWindow(Dice dice) {
    switch (dice.below(6)) {
      case 0 -> Arrays.sort(window, 4, 12);
      case 1 -> Arrays.fill(window, 0, 3, dice.below(50));
      case 2 -> dice.absorb(Arrays.hashCode(window));
      case 3 -> dice.absorbReal(window.clone()[dice.below(window.length)]);
      case 4 -> dice.absorbReal(Arrays.copyOf(window, 5)[dice.below(5)]);
      default -> {
        System.arraycopy(window, 0, window, 1, window.length - 1);
        window[0] = dice.below(1000);
      }
    }
  }

  void useHistogram(Dice dice) {
    for (int left = dice.chance(0.05) ? 200 : 1; left > 0; left--) {
      dice.absorb(histogram[dice.below(histogram.length)]++);
    }
  }

  void useMatrix(Dice dice) {
    int row = dice.below(matrix.length);
    if (dice.chance(0.05)) {
      matrix[row] = matrix[dice.below(matrix.length)].clone();
    } else if (dice.chance(0.3)) {
      for (int j = 0; j < matrix[row].length; j++) {
        matrix[row][j] = matrix[row][j] / 2 + j + row;
      }
    }
    float sum = 0;
    for (int i = 0; i <= row; i++) {
      for (int j = 0; j < matrix[i].length; j++) {
        sum += matrix[i][j];
      }
    }
    dice.absorbReal(sum);
  }

  void useChain(Dice dice) {
    int length = 0;
    for (Link link = chain; link != null; link = link.next) {
      dice.absorb(link.value += (short) (++length % 3 == 0 ? 1 : 0));
    }
    if (length > 8) {
      chain.next = chain.next.next.next;
    } else if (dice.chance(0.5)) {
      Link link = new Link();
      link.next = chain;
      chain = link;
    }
  }

  void useCopy(Dice dice) {
    try {
      SharedFields copy = (SharedFields) super.clone();
      dice.absorb(copy.counter + copy.setting);
      counter += dice.below(2);
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @SuppressWarnings("Finally")
  void swallowEverything(Dice dice) {
    for (int attempt = 0; attempt < 3; attempt++) {
      try {
        dice.absorb(counter++);
        dice.absorb(100 / (counter % 3));
      } catch (Throwable anything) {
        setting++;
      } finally {
        window[attempt] += setting;
      }
    }
  }

  synchronized long next() {
    return ++counter;
  }

  @Override
  public String toString() {
    return "%d %s %d %d %x %x %x %x"
        .formatted(
            counter,
            mean,
            setting,
            everyModel,
            Arrays.hashCode(perUnit),
            Arrays.hashCode(window),
            Arrays.hashCode(histogram),
            Arrays.deepHashCode(matrix));
  }
}
