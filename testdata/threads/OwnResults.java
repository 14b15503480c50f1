// Each worker writes only its own field, and main reads it after joining that worker.
package threads.ownresults;

public class OwnResults {
    static class Counter extends Thread {
        private final String text;
        int vowels;

        Counter(String text) {
            this.text = text;
        }

        @Override
        public void run() {
            for (char c : text.toCharArray()) {
                if ("aeiou".indexOf(c) >= 0) {
                    vowels++;
                }
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Counter[] counters = new Counter[3];
        for (int i = 0; i < counters.length; i++) {
            counters[i] = new Counter("chapter " + i);
            counters[i].start();
        }
        int total = 0;
        for (Counter counter : counters) {
            counter.join();
            total += counter.vowels;
        }
        System.out.println(total);
    }
}
