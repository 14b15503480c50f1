// The enum's constructor and static initializer run once, during class initialization.
package confined.enumlookup;

import java.util.HashMap;
import java.util.Map;

public enum EnumLookup {
    RED("r"),
    GREEN("g");
    private static final Map<String, EnumLookup> BY_CODE = new HashMap<>();
    private String code;

    static {
        for (EnumLookup colour : values()) {
            BY_CODE.put(colour.code, colour);
        }
    }

    EnumLookup(String code) {
        this.code = code;
    }

    public static EnumLookup of(String code) {
        return BY_CODE.get(code);
    }
}
