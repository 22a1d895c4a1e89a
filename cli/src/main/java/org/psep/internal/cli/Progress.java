package org.psep.internal.cli;

import java.util.Locale;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Meter;
import org.psep.internal.run.Listener;

/** Shows progress on standard error: a bar on a terminal, and plain lines elsewhere. */
final class Progress implements Listener, Meter, AutoCloseable {
  private static final long QUIET_NANOS = 3_000_000_000L;
  private static final int WIDTH = 78;

  private final Terminal terminal;

  private final boolean debug;
  private @Nullable ProgressBar bar;
  private int steps;
  private int done;
  private long walks;
  private long allWalks;
  private int tasksDone;
  private long lastLine = System.nanoTime();

  Progress(Terminal terminal, boolean debug) {
    this.terminal = terminal;

    this.debug = debug;
  }

  synchronized void expectWalks(long count) {
    allWalks = count;
  }

  /** Slow parts are created one after another, and each has a bar of its own. */
  @Override
  public synchronized void report(String task, double share) {
    String name = task + (tasksDone > 0 ? " " + (tasksDone + 1) : "");
    int percent = (int) (100 * share);
    if (share >= 1) {
      tasksDone++;
      close();
      return;
    }
    if (bar == null) {
      stage(name, 100);
    }
    if (bar != null) {
      bar.stepTo(percent);
    } else if (System.nanoTime() - lastLine > QUIET_NANOS) {
      say(name + ": " + percent + "%");
    }
  }

  @Override
  public synchronized void stage(String name, int count) {
    close();
    steps = count;
    done = 0;
    if (terminal.interactive() && count > 0) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(count)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new Line())
              .build();
    }
  }

  @Override
  public synchronized void step(String text) {
    done++;
    if (bar != null) {
      bar.step();
    } else if (!text.isEmpty()) {
      say("[" + done + "/" + steps + "] " + text);
    }
  }

  @Override
  public synchronized void walked(long more) {
    walks += more;
    String share = "walks " + 100 * walks / allWalks + "%";
    if (bar != null) {
      bar.setExtraMessage(share);
    } else if (System.nanoTime() - lastLine > QUIET_NANOS) {
      say(share + String.format(Locale.ROOT, " (%,d of %,d)", walks, allWalks));
    }
  }

  @Override
  public void warn(String message) {
    say("warning: " + message);
  }

  @Override
  public void failed(String id, Throwable cause) {
    if (debug) {
      say(id + " failed:");
      cause.printStackTrace(terminal.err());
    }
  }

  synchronized void say(String line) {
    terminal.err().println((bar != null ? blank() : "") + Terminal.printable(line));
    lastLine = System.nanoTime();
  }

  private static String blank() {
    return "\r" + " ".repeat(WIDTH) + "\r";
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
    bar = null;
  }

  /** One line that is redrawn in place and wiped at the end. */
  private final class Line implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public void accept(String rendered) {
      terminal.err().print("\r" + rendered);
    }

    @Override
    public void close() {
      terminal.err().print(blank());
    }
  }
}
