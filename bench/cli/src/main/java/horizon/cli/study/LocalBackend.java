package horizon.cli.study;

import horizon.cli.study.run.Launcher;
import horizon.cli.study.run.Order;
import horizon.cli.study.run.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Gives each of this machine's cores one run after another. */
public record LocalBackend(int cores) implements Backend {
  @Override
  public void run(Setting setting, Agenda agenda) throws IOException, InterruptedException {
    var launcher = new Launcher(setting.installation(), setting.terms(), agenda.folder().profile());
    // In the study's folder, so that what a kill leaves behind is cleared when it resumes.
    Path work = agenda.folder().work();
    Crew.run(
        () -> Math.min(cores, agenda.size()),
        core -> {
          try (var place = new Workplace(launcher, setting.files(), work.resolve("" + core))) {
            for (List<Order> next = agenda.take(1, cores);
                !next.isEmpty();
                next = agenda.take(1, cores)) {
              int run = next.get(0).run();
              agenda.report(run, place.run(next.get(0), agenda.folder().outputsOf(run)));
            }
          }
        });
  }
}
