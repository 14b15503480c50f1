// Each thread has its own copy, but the copies share the nested object.
package threads.shallowcopy;

public class ShallowCopy {
    static class Limits {
        int used; // expect: data-race
    }

    static class Plan {
        int step;
        Limits limits = new Limits();

        Plan copy() {
            Plan copy = new Plan();
            copy.limits = limits;
            return copy;
        }

        void run() {
            step++;
            limits.used++;
        }
    }

    public static void main(String[] args) throws Exception {
        Plan plan = new Plan();
        new Thread(plan.copy()::run).start();
        new Thread(plan.copy()::run).start();
    }
}
