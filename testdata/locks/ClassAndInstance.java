// A static synchronized method and an instance one hold different monitors.
package locks.classandinstance;

public class ClassAndInstance {
    private static int created; // expect: data-race

    private static synchronized void countStatic() {
        created++;
    }

    private synchronized void countInstance() {
        created++;
    }

    public static void main(String[] args) throws Exception {
        new Thread(ClassAndInstance::countStatic).start();
        new ClassAndInstance().countInstance();
    }
}
