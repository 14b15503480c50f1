// Each element is a different object and is given to one thread only.
package executors.parallelelements;

import java.util.ArrayList;
import java.util.List;

public class ParallelElements {
    static class Particle {
        double x;
    }

    public static void main(String[] args) throws Exception {
        List<Particle> particles = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            particles.add(new Particle());
        }
        particles.parallelStream().forEach(particle -> particle.x += 0.5);
        System.out.println(particles.get(0).x);
    }
}
