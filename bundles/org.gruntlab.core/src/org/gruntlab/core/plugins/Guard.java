package org.gruntlab.core.plugins;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * Calls one class of a plugin on another thread, so that the caller outlives an endless loop. Java
 * cannot stop a thread, so a class that once overran its time is not called again.
 */
public final class Guard {
  /** The system property that sets the time allowed for a call on little data. */
  private static final String SECONDS = "gruntlab.plugin.seconds";

  private static final int USUAL_SECONDS = 5;

  /** So many rows double the time; a logger's 100,000 get about a minute. */
  private static final double ROWS_PER_ALLOWANCE = 10_000;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Thread.ofPlatform().name("Plugin").daemon().factory());

  private final String plugin;
  private final String className;
  private final Duration allowance;
  private volatile Optional<Text> overrun = Optional.empty();

  /** The call threw, or did not end in time. */
  static final class Failure extends Exception implements Printable {
    private static final long serialVersionUID = 1L;

    private final transient Faults.Fault fault;

    private Failure(Faults.Fault fault, Throwable cause) {
      super(fault.text().english(), cause);
      this.fault = fault;
    }

    void report() {
      Faults.report(fault.plugin(), fault.reason());
    }

    @Override
    public Text text() {
      return fault.text();
    }
  }

  Guard(String plugin, String className) {
    this(plugin, className, Duration.ofSeconds(Integer.getInteger(SECONDS, USUAL_SECONDS)));
  }

  public Guard(String plugin, String className, Duration allowance) {
    this.plugin = plugin;
    this.className = className;
    this.allowance = allowance;
  }

  /** The answer to a question that involves so many rows of data. */
  <T> T call(long rows, Callable<T> work) throws Failure {
    if (overrun.isPresent()) {
      throw failure(overrun.get(), null);
    }
    long millis = Math.round(allowance.toMillis() * (1 + rows / ROWS_PER_ALLOWANCE));
    Future<T> answer =
        THREADS.submit(() -> Objects.requireNonNull(work.call(), "the answer is null"));
    try {
      return answer.get(millis, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw failure(Faults.threw(className, e), e.getCause());
    } catch (TimeoutException e) {
      answer.cancel(true);
      overrun =
          Optional.of(
              Faults.CAPTIONS.text(
                  "hung", Text.of(className), Text.of(Math.round(millis / 1000.0))));
      throw failure(overrun.get(), null);
    } catch (InterruptedException e) {
      answer.cancel(true);
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** Likewise, but a failure is reported and another answer stands in. */
  <T> T callOr(T otherwise, long rows, Callable<T> work) {
    try {
      return call(rows, work);
    } catch (Failure failure) {
      failure.report();
      return otherwise;
    }
  }

  private Failure failure(Text reason, Throwable cause) {
    return new Failure(new Faults.Fault(plugin, reason), cause);
  }
}
