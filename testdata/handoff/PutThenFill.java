// The profile is put in the map first and filled in afterwards.
package handoff.putthenfill;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class PutThenFill {
    static class Profile {
        String city; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        Map<String, Profile> profiles = new ConcurrentHashMap<>();
        new Thread(() -> {
                    Profile profile = new Profile();
                    profiles.put("ann", profile);
                    profile.city = "Oslo";
                })
                .start();
        Thread.sleep(20);
        Profile seen = profiles.get("ann");
        if (seen != null) {
            System.out.println(seen.city);
        }
    }
}
