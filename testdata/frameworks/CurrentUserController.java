// The singleton keeps one request's user in a field, where the next request overwrites it.
package frameworks.currentusercontroller;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
public class CurrentUserController {
    private String user; // expect: data-race (medium)

    @GetMapping("/hello")
    String hello(String name) {
        user = name;
        return greeting();
    }

    private String greeting() {
        return "hello " + user;
    }
}
