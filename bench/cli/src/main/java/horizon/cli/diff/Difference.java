package horizon.cli.diff;

/** Where two runs first differ, and what each has there, ready to print. */
public record Difference(String place, String expected, String actual) {}
