// Every compiler is joined before the linker starts, and compilers share a monitor.
package threads.twophasebuild;

public class TwoPhaseBuild {
    private int units;
    private synchronized void compile() {
        units++;
    }
    public static void main(String[] args) throws Exception {
        TwoPhaseBuild b = new TwoPhaseBuild();
        Thread[] ts = new Thread[3];
        for (int i = 0; i < ts.length; i++) {
            ts[i] = new Thread(b::compile);
            ts[i].start();
        }
        for (int i = 0; i < ts.length; i++) {
            ts[i].join();
        }
        new Thread(() -> System.out.println(b.units)).start();
    }
}
