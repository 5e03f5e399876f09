package horizon.cli.scratch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files that java arguments name, and has them put in the view. A relative path then
 * works as it is. An absolute one is redirected to its copy, since the model may write to it.
 */
public final class PathArguments {
  private static final Set<String> TAKES_CODE_PATH =
      Set.of("-cp", "-classpath", "--class-path", "-jar", "-p", "--module-path");

  /** Options that the JVM reads rather than the model. */
  private static final Pattern FOR_THE_JVM = Pattern.compile("@|-(?!D)|-D(java|horizon)\\.");

  /** Where a path may begin in an argument: at its start, or as a value in it. */
  private static final Pattern VALUE_START = Pattern.compile("(?<=^|[=,])(?=[^=,])");

  private static final Pattern VALUE_END = Pattern.compile("[=,]|\\z");
  private static final Pattern CODE_PATH_SEPARATOR =
      Pattern.compile("[=,@" + File.pathSeparator + "]");
  private static final Pattern ARGUMENT_FILE_WORD =
      Pattern.compile("\"[^\"]*\"|'[^']*'|[^\\s\"']+");

  private final ViewPlanner planner;
  private final Path viewRoot;
  private final List<String> redirected = new ArrayList<>();

  public PathArguments(ViewPlanner planner, Path viewRoot) {
    this.planner = planner;
    this.viewRoot = viewRoot;
  }

  /** Returns the arguments to use in the view. */
  public List<String> adapt(List<String> javaArguments) throws IOException {
    List<String> adapted = new ArrayList<>();
    boolean beforeMainClass = true;
    String previous = "";
    for (String argument : javaArguments) {
      boolean namesCode = TAKES_CODE_PATH.contains(previous) || argument.endsWith(".java");
      if (beforeMainClass && (namesCode || FOR_THE_JVM.matcher(argument).lookingAt())) {
        includeRelative(argument);
        if (argument.startsWith("@")) {
          includeFromArgumentFile(planner.workingDirectory().resolve(parse(argument.substring(1))));
        }
        adapted.add(argument);
        beforeMainClass = !previous.equals("-jar") && !argument.endsWith(".java");
      } else {
        adapted.add(redirect(argument));
        // A word after --add-opens and the like is that option's value, not the main class.
        beforeMainClass &= argument.startsWith("-") || previous.matches("--(?!module$)[^=]+");
      }
      previous = argument;
    }
    return adapted;
  }

  /** The arguments that {@link #adapt} has changed, as they were typed. */
  public List<String> redirected() {
    return List.copyOf(redirected);
  }

  /** Includes the relative entries of a class path or a JVM option. Absolute ones work as is. */
  public void includeRelative(String pathList) throws IOException {
    for (String entry : CODE_PATH_SEPARATOR.splitAsStream(pathList).toList()) {
      Path path = parse(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) : entry);
      if (path.isAbsolute() || !path.normalize().startsWith("..")) {
        continue;
      }
      if (entry.endsWith(".jar") && Files.isRegularFile(planner.workingDirectory().resolve(path))) {
        planner.linkOutsideJar(path);
      } else {
        planner.copyIfPresent(path);
      }
    }
  }

  private void includeFromArgumentFile(Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      String text = new String(Files.readAllBytes(file), Charset.defaultCharset());
      for (MatchResult word : ARGUMENT_FILE_WORD.matcher(text).results().toList()) {
        if (word.group().contains("..")) {
          includeRelative(word.group().replaceAll("[\"']", ""));
        }
      }
    }
  }

  private String redirect(String argument) throws IOException {
    var adapted = new StringBuilder();
    Matcher start = VALUE_START.matcher(argument);
    while (start.find()) {
      String rest = argument.substring(start.start());
      boolean absolute = false;
      // A file's name may itself hold a comma or an equals sign, so each ending is tried.
      for (MatchResult end : VALUE_END.matcher(rest).results().toList()) {
        Path path = parse(rest.substring(0, end.start()));
        if (path.isAbsolute() ? isUsersPath(path) : path.normalize().startsWith("..")) {
          planner.copyIfPresent(path);
          absolute = path.isAbsolute();
        }
      }
      start.appendReplacement(
          adapted, absolute ? Matcher.quoteReplacement(viewRoot.toString()) : "");
    }
    String result = start.appendTail(adapted).toString();
    if (!result.equals(argument)) {
      redirected.add(argument);
    }
    return result;
  }

  /** Text that can be no file's name here stands for the working directory, which needs nothing. */
  private static Path parse(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      return Path.of(".");
    }
  }

  /** Tells /home/ada/new.csv from /topic/name and /dev/null. */
  private static boolean isUsersPath(Path absolute) {
    return absolute.normalize().getNameCount() > 0
        && !ViewPlanner.belongsToKernel(absolute)
        && Files.exists(absolute.getRoot().resolve(absolute.getName(0)));
  }
}
