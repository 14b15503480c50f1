package dev.racelint.analysis.pointsto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The worklist that moves objects between pointers until nothing changes. */
final class Propagator {
  private final Deque<Pointer> changed = new ArrayDeque<>();
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Budget budget;

  Propagator(Budget budget) {
    this.budget = budget;
  }

  void add(Pointer pointer, HeapObject object) {
    budget.step();
    if (pointer.add(object) && pointer.announced == pointer.objects.size() - 1) {
      changed.add(pointer);
    }
  }

  /** Calls the listener for each object that the pointer has or comes to have. */
  void forEach(@Nullable Pointer pointer, Consumer<HeapObject> listener) {
    if (pointer != null) {
      pointer.listeners.add(listener);
      for (int i = 0; i < pointer.announced; i++) {
        listener.accept(pointer.objects.get(i));
      }
    }
  }

  void flow(@Nullable Pointer from, Pointer to) {
    forEach(from, object -> add(to, object));
  }

  /** Runs the task from the worklist, which keeps long chains of calls off the stack. */
  void later(Runnable task) {
    tasks.add(task);
  }

  void run() {
    while (!changed.isEmpty() || !tasks.isEmpty()) {
      budget.step();
      if (changed.isEmpty()) {
        tasks.remove().run();
        continue;
      }
      Pointer pointer = changed.remove();
      while (pointer.announced < pointer.objects.size()) {
        HeapObject object = pointer.objects.get(pointer.announced++);
        // A listener added meanwhile has been told of this object already.
        for (int i = 0, count = pointer.listeners.size(); i < count; i++) {
          pointer.listeners.get(i).accept(object);
        }
      }
    }
  }
}
