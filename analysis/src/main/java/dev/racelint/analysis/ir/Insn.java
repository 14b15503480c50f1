package dev.racelint.analysis.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction, and also the value it produces: operands point straight at their definitions.
 * Instructions are compared by identity and never change once their body is built.
 */
public abstract sealed class Insn {
  int id;
  int line;
  int block;

  /** Its position in {@link Body#values()}; within a block, later instructions have larger ids. */
  public final int id() {
    return id;
  }

  public final int line() {
    return line;
  }

  /** The index of its block in {@link Body#blocks()}. */
  public final int block() {
    return block;
  }

  /** The declared type of the value if points-to tracks it, else null. */
  public @Nullable String trackedType() {
    return null;
  }

  /** A value with a declared type. */
  public abstract static sealed class Typed extends Insn {
    private final @Nullable String trackedType;

    Typed(String descriptor) {
      trackedType = Types.trackedType(descriptor);
    }

    @Override
    public final @Nullable String trackedType() {
      return trackedType;
    }
  }

  /** A parameter; the receiver, if there is one, is number 0. */
  public static final class Param extends Typed {
    public final int index;

    Param(int index, String descriptor) {
      super(descriptor);
      this.index = index;
    }
  }

  /** A literal: a number, a string or null. */
  public static final class Constant extends Insn {
    public final @Nullable Object value;

    public Constant(@Nullable Object value) {
      this.value = value;
    }

    /** Whether it is null, false or 0. */
    public boolean isZero() {
      return value == null || (value instanceof Number number && number.doubleValue() == 0);
    }
  }

  /** The one object of a name: a class literal, or something a model names, like an event queue. */
  public static final class Global extends Insn {
    /** In a model, the class of the receiver. */
    public static final String OWN_CLASS = "@class";

    public final String name;

    public Global(String name) {
      this.name = name;
    }
  }

  /** An allocation. Its constructor or captures follow as separate instructions. */
  public static final class New extends Insn {
    /** In a model, the type of the receiver. */
    public static final String SAME_TYPE = "";

    public final String type;

    /** For a lambda, what calling it does. */
    public final @Nullable Body lambda;

    public New(String type, @Nullable Body lambda) {
      this.type = type;
      this.lambda = lambda;
    }
  }

  /** One of several values, by the path taken. */
  public static final class Phi extends Insn {
    public final List<Insn> inputs = new ArrayList<>(2);
  }

  /** A checked cast of a reference. */
  public static final class Cast extends Insn {
    public final Insn value;
    public final String type;

    public Cast(Insn value, String type) {
      this.value = value;
      this.type = type;
    }
  }

  /** Any calculation of a number or string. */
  public static final class Compute extends Insn {
    public final List<Insn> inputs;

    /** Whether different inputs give different results, as in a sum, unlike a remainder. */
    public final boolean oneToOne;

    public Compute(List<Insn> inputs, boolean oneToOne) {
      this.inputs = inputs;
      this.oneToOne = oneToOne;
    }
  }

  /** Reads a field, a static (no base), an array element (an index) or a slot. */
  public static final class Load extends Typed {
    public final @Nullable Insn base;
    public final FieldRef field;
    public final @Nullable Insn index;

    /** Whether the value is removed and now belongs to the reader, as from a queue. */
    public final boolean takes;

    public Load(@Nullable Insn base, FieldRef field, @Nullable Insn index, boolean takes) {
      super(field.descriptor());
      this.base = base;
      this.field = field;
      this.index = index;
      this.takes = takes;
    }
  }

  /** Writes what a {@link Load} reads. */
  public static final class Store extends Insn {
    public final @Nullable Insn base;
    public final FieldRef field;
    public final @Nullable Insn index;
    public final Insn value;

    public Store(@Nullable Insn base, FieldRef field, @Nullable Insn index, Insn value) {
      this.base = base;
      this.field = field;
      this.index = index;
      this.value = value;
    }
  }

  /** A call; the receiver, if there is one, is argument 0. */
  public static final class Call extends Typed {
    /** As the name of a callback: every method of the owner that is left to implement. */
    public static final String ANY_METHOD = "*";

    public final Kind kind;
    public final MethodRef target;
    public final List<Insn> args;

    /** How the target is chosen. */
    public enum Kind {
      STATIC,
      SPECIAL,
      VIRTUAL,
      /** A model calls user code, which is matched by name alone. */
      CALLBACK,
      /** A callback made once for each element. */
      REPEATED_CALLBACK;

      public boolean isCallback() {
        return this == CALLBACK || this == REPEATED_CALLBACK;
      }
    }

    public Call(Kind kind, MethodRef target, List<Insn> args) {
      super(Types.result(target.descriptor()));
      this.kind = kind;
      this.target = target;
      this.args = args;
    }
  }

  /** A lock operation, a join or a signal. */
  public static final class Sync extends Insn {
    public final SyncKind kind;
    public final Insn operand;

    public Sync(SyncKind kind, Insn operand) {
      this.kind = kind;
      this.operand = operand;
    }
  }

  /** Uses the inner state of a library object. */
  public static final class Touch extends Insn {
    public final Insn operand;
    public final Effect kind;

    /** What happens to the state. */
    public enum Effect {
      READS,
      /** Reads one entry, which is a write in an access-ordered map. */
      LOOKS_UP,
      WRITES,
      /** Adds an element or an amount, whatever a check just before it found. */
      ADDS,
      /** Writes without regard to what is there, so it can undo another thread's update. */
      OVERWRITES
    }

    public Touch(Insn operand, Effect kind) {
      this.operand = operand;
      this.kind = kind;
    }
  }

  /** An object that stands for the operand. */
  public static final class View extends Insn {
    public final Insn operand;
    public final ViewKind kind;

    public View(Insn operand, ViewKind kind) {
      this.operand = operand;
      this.kind = kind;
    }
  }

  /** Marks the operand, if there is no condition or it is the expected constant. */
  public static final class SetMark extends Insn {
    public final Insn operand;
    public final Mark mark;
    public final @Nullable Insn condition;
    public final int expected;

    public SetMark(Insn operand, Mark mark, @Nullable Insn condition, int expected) {
      this.operand = operand;
      this.mark = mark;
      this.condition = condition;
      this.expected = expected;
    }
  }

  /** Runs {@code task} with {@code args} on another thread; joining the handle waits for it. */
  public static final class Spawn extends Insn {
    public final SpawnKind kind;
    public final Body task;
    public final List<Insn> args;
    public final @Nullable Insn executor;
    public final @Nullable Insn handle;

    /** If set, each of its objects gets a thread of its own, as the task's first parameter. */
    public final @Nullable Insn each;

    public Spawn(
        SpawnKind kind,
        Body task,
        List<Insn> args,
        @Nullable Insn executor,
        @Nullable Insn handle,
        @Nullable Insn each) {
      this.kind = kind;
      this.task = task;
      this.args = args;
      this.executor = executor;
      this.handle = handle;
      this.each = each;
    }
  }

  /** Ends a block with a choice. An equality test goes to successor 0 if equal, else to 1. */
  public static final class Branch extends Insn {
    public final Insn left;
    public final Insn right;
    public final boolean testsEquality;

    public Branch(Insn left, Insn right, boolean testsEquality) {
      this.left = left;
      this.right = right;
      this.testsEquality = testsEquality;
    }
  }

  /** Leaves the method normally. */
  public static final class Return extends Insn {
    public final @Nullable Insn value;

    public Return(@Nullable Insn value) {
      this.value = value;
    }
  }
}
