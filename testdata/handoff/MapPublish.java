// The profile is complete before put() and only read after get().
package handoff.mappublish;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class MapPublish {
    static class Profile {
        String city;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Profile> profiles = new ConcurrentHashMap<>();
        new Thread(() -> {
                    Profile profile = new Profile();
                    profile.city = "Oslo";
                    profiles.put("ann", profile);
                })
                .start();
        Thread.sleep(20);
        Profile seen = profiles.get("ann");
        if (seen != null) {
            System.out.println(seen.city);
        }
    }
}
