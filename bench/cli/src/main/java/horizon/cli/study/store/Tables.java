package horizon.cli.study.store;

import horizon.cli.study.file.Study;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A study's CSV files. They hold nothing that depends on where or when its runs were done. */
final class Tables {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final MathContext DIGITS = new MathContext(12);

  private Tables() {}

  static void results(Study study, List<Result> results, Writer out) throws IOException {
    var csv = new CSVPrinter(out, FORMAT);
    List<String> row = new ArrayList<>(List.of("run"));
    study.parameters().forEach(parameter -> row.add(parameter.name()));
    row.addAll(List.of(Study.REPLICATION, Study.SEED));
    study.metrics().forEach(metric -> row.add(metric.name()));
    row.addAll(List.of("status", "problem"));
    print(csv, row);
    for (Result result : results) {
      int run = result.run() - 1;
      row.add("" + result.run());
      row.addAll(study.valuesAt(run / study.replications()));
      row.addAll(List.of("" + study.replicationOf(run), "" + study.seedOf(run)));
      row.addAll(result.values());
      row.addAll(List.of(result.isOk() ? "ok" : "failed", result.problem()));
      print(csv, row);
    }
  }

  static void summary(Study study, Summary summary, Writer out) throws IOException {
    var csv = new CSVPrinter(out, FORMAT);
    List<String> row = new ArrayList<>();
    study.parameters().forEach(parameter -> row.add(parameter.name()));
    row.addAll(List.of("runs_ok", "runs_failed"));
    for (Study.Metric metric : study.metrics()) {
      for (String part : List.of("n", "mean", "sd", "ci95_low", "ci95_high")) {
        row.add(metric.name() + "_" + part);
      }
    }
    print(csv, row);
    for (int point = 0; point < study.points(); point++) {
      long ok = summary.resultsAt(point).stream().filter(Result::isOk).count();
      row.addAll(study.valuesAt(point));
      row.addAll(List.of("" + ok, "" + (summary.resultsAt(point).size() - ok)));
      for (int metric = 0; metric < study.metrics().size(); metric++) {
        Summary.Estimate of = summary.of(point, metric);
        row.addAll(List.of("" + of.count(), number(of.mean()), number(of.deviation())));
        row.addAll(List.of(number(of.mean() - of.margin()), number(of.mean() + of.margin())));
      }
      print(csv, row);
    }
  }

  /** Empties the row for the next. */
  private static void print(CSVPrinter csv, List<String> row) throws IOException {
    csv.printRecord(row.stream().map(Tables::asText).toList());
    row.clear();
  }

  /** A spreadsheet would take such a cell for a formula. */
  private static String asText(String cell) {
    String start = cell.stripLeading();
    boolean isFormula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return isFormula && !Summary.NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? "" + new BigDecimal(value, DIGITS).doubleValue() : "";
  }
}
