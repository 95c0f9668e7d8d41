package faulty;

import java.util.List;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.importing.TestReader;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;

/** What releng/package-test drops into the product: one class for each way to misbehave. */
public abstract class Faulty implements Method {
  private final String id;

  Faulty(String id) {
    this.id = id;
  }

  @Override
  public Declaration declaration() {
    Standard none = new Standard(Text.of("None"), "0", "");
    return new Declaration(id, 1, Text.of(id), none, List.of(), List.of(), List.of(), List.of());
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    System.out.println("chatter");
    throw new AssertionError("broken " + id);
  }

  /** Fails in its calculation. */
  public static final class Throws extends Faulty {
    public Throws() {
      super("throws");
    }
  }

  /** Never ends, and ignores an interruption. */
  public static final class Hangs extends Faulty {
    public Hangs() {
      super("hangs");
    }

    @Override
    public void compute(Sheet sheet, OutcomeBuilder out) {
      while (true) {
        Thread.onSpinWait();
      }
    }
  }

  /** Claims a built-in method's id. */
  public static final class Usurps extends Faulty {
    public Usurps() {
      super("direct-shear");
    }
  }

  /** Fails in its declaration. */
  public static final class Undeclared extends Faulty {
    public Undeclared() {
      super(null);
    }

    @Override
    public Declaration declaration() {
      throw new IllegalStateException("no declaration");
    }
  }

  /** Fails on every file. */
  public static final class Reader implements TestReader {
    @Override
    public List<String> extensions() {
      return List.of(".bad");
    }

    @Override
    public boolean recognises(byte[] content) {
      throw new IllegalStateException("cannot tell");
    }

    @Override
    public List<TestInputs> read(byte[] content) {
      throw new IllegalStateException("cannot read");
    }
  }
}
