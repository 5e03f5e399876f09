package horizon.conformance.desmoj.model;

import java.util.List;

/**
 * A constant of an enum whose constants share a JVM, since starting one costs more than they do.
 */
public interface Scenario {
  /** Starts a scenario's output, followed by its name. */
  String HEADER = "=== ";

  void play() throws Exception;

  /** Plays the enum that the first argument names: the constants that follow, or else all. */
  static void main(String[] arguments) throws Exception {
    List<String> chosen = List.of(arguments).subList(1, arguments.length);
    for (Object constant : Class.forName(arguments[0]).getEnumConstants()) {
      if (chosen.isEmpty() || chosen.contains(constant.toString())) {
        System.out.println(HEADER + constant);
        ((Scenario) constant).play();
      }
    }
  }
}
